#include "student.h"

#include <math.h>
#include <stdlib.h>

#include "check.h"

enum { BY_AGE, BY_YOUTH, BY_H, BY_X_THEN_Y, BY_CHANCE, TIE_RULES };
enum { OCTILE, EUCLIDEAN, CHEBYSHEV, MANHATTAN };

typedef struct {
    double g, f, tie;
    Node parent;
    bool seen, open;
} Cell;

typedef struct {
    const Grid *grid;
    Point goal;
    Mistake bug;
    Random *random;
    unsigned distance, tie_rule;
    bool reopens;
    Point steps[DIRECTION_COUNT];
    Cell *cells;
    Path open;
    int clock;
} Student;

static double estimate(const Student *student, Point at)
{
    double dx = abs(at.x - student->goal.x);
    double dy = abs(at.y - student->goal.y);
    const double distances[] = {fmax(dx, dy) + (M_SQRT2 - 1) * fmin(dx, dy), hypot(dx, dy),
                                fmax(dx, dy), dx + dy};

    return distances[student->distance];
}

static void reach(Student *student, Point at, Node parent, double g)
{
    Node node = grid_node(student->grid, at.x, at.y);
    Cell *cell = &student->cells[node];
    bool may_improve = student->bug != MISTAKE_NEVER_IMPROVES && (cell->open || student->reopens);

    if (cell->seen && !(may_improve && g < cell->g))
        return;

    double h = estimate(student, at);
    int now = student->clock++;
    const double ties[] = {now, -now, h, at.x * 1e4 + at.y,
                           (double)random_below(student->random, 999)};
    if (!cell->open)
        assert_true(ARRAY_PUSH(&student->open, node));
    *cell = (Cell){
        g, student->bug == MISTAKE_GREEDY ? h : g + h, ties[student->tie_rule], parent, true, true};
}

static Node take_best(Student *student)
{
    Node *open = student->open.items;
    size_t best = 0;

    for (size_t i = 1; i < student->open.count; i++) {
        const Cell *a = &student->cells[open[i]];
        const Cell *b = &student->cells[open[best]];

        if (a->f < b->f || (a->f == b->f && a->tie < b->tie))
            best = i;
    }

    Node node = open[best];
    open[best] = open[--student->open.count];
    student->cells[node].open = false;
    return node;
}

static void expand(Student *student, Node node)
{
    const Grid *grid = student->grid;
    Point at = grid_point(grid, node);

    for (int i = 0; i < DIRECTION_COUNT; i++) {
        Point to = {at.x + student->steps[i].x, at.y + student->steps[i].y};
        bool clear = grid_is_open(grid, at.x, to.y) && grid_is_open(grid, to.x, at.y);
        bool diagonal = to.x != at.x && to.y != at.y;

        if (!grid_is_open(grid, to.x, to.y) || (!clear && student->bug != MISTAKE_CUTS_CORNERS) ||
            (diagonal && student->bug == MISTAKE_NO_DIAGONALS))
            continue;

        double cost = diagonal && student->bug != MISTAKE_DIAGONALS_COST_ONE ? M_SQRT2 : 1;
        if (student->bug != MISTAKE_IGNORES_TERRAIN)
            cost *= grid->kinds[grid->cells[grid_node(grid, to.x, to.y)]].cost;
        reach(student, to, node, student->cells[node].g + cost);
    }
}

static void pick_habits(Student *student)
{
    Random *random = student->random;
    Mistake bug = student->bug;

    student->tie_rule = (unsigned)random_below(random, TIE_RULES);
    student->reopens = bug != MISTAKE_GREEDY && random_below(random, 2);
    student->distance = bug == MISTAKE_MANHATTAN ? MANHATTAN
                        : bug == MISTAKE_DIAGONALS_COST_ONE
                            ? CHEBYSHEV
                            : (unsigned)random_below(random, bug == MISTAKE_GREEDY ? 4 : 3);
    for (unsigned i = 0; i < DIRECTION_COUNT; i++) {
        unsigned other = (unsigned)random_below(random, i + 1);

        student->steps[i] = student->steps[other];
        student->steps[other] = grid_directions[i];
    }
}

Answer student_solve(const Level *level, Mistake bug, Random *random)
{
    const Grid *grid = &level->world.grid;
    Student student = {.grid = grid,
                       .goal = grid_point(grid, level->goal),
                       .bug = bug,
                       .random = random,
                       .cells = test_calloc(grid_size(grid), sizeof(Cell))};
    Answer answer = {0};

    pick_habits(&student);
    reach(&student, grid_point(grid, level->start), NO_NODE, 0);
    for (Node node; student.open.count && (node = take_best(&student)) != level->goal;)
        expand(&student, node);

    for (Node node = level->goal; node != NO_NODE; node = student.cells[node].parent)
        answer.cells.count++;
    answer.cells.items = calloc(answer.cells.count + 1, sizeof(Point));

    size_t index = answer.cells.count;
    for (Node node = level->goal; index; node = student.cells[node].parent) {
        Point at = grid_point(grid, node);

        answer.cells.items[--index] = bug == MISTAKE_ROW_COLUMN ? (Point){at.y, at.x} : at;
    }
    test_free(student.cells);
    free(student.open.items);
    return answer;
}
