#include "student.h"

#include <math.h>
#include <stdlib.h>

#include "check.h"

enum { BY_AGE, BY_YOUTH, BY_H, BY_G, BY_X_THEN_Y, BY_THE_HEAP, TIE_RULES };
enum { EUCLIDEAN, OCTILE, MANHATTAN, CHEBYSHEV };

typedef struct {
    double g, f;
    Node parent;
    bool seen, closed;
} Cell;

typedef struct {
    double f, tie;
    Node node;
} Item;

typedef struct {
    const Level *level;
    Bug bug;

    /* Habits. */
    unsigned distance, tie_rule;
    bool reopens;
    bool second_form; /* of a bug that is written in two ways */
    double weight;    /* 0 to square h */
    Point steps[DIRECTION_COUNT];

    Cell *cells;
    ARRAY_OF(Item) heap;
    int clock;
} Student;

static Position position(const Student *student, Node node)
{
    const World *world = &student->level->world;
    Position at = world_position(world, node);

    return world->is_graph ? (Position){at.x / GRAPH_UNIT, at.y / GRAPH_UNIT} : at;
}

static double estimate(const Student *student, Node node)
{
    const Level *level = student->level;
    Position at = position(student, node);
    Position to =
        position(student, student->bug == BUG_H_TO_THE_START ? level->start : level->goal);

    if (student->bug == BUG_H_SWAPS_AXES)
        to = (Position){to.y, to.x};

    double dx = fabs(at.x - to.x);
    double dy = fabs(at.y - to.y);
    const double distances[] = {hypot(dx, dy), fmax(dx, dy) + (M_SQRT2 - 1) * fmin(dx, dy), dx + dy,
                                fmax(dx, dy)};
    return student->weight ? student->weight * distances[student->distance] : dx * dx + dy * dy;
}

static bool precedes(Item a, Item b)
{
    return a.f < b.f || (a.f == b.f && a.tie < b.tie);
}

static void swap(Item *a, Item *b)
{
    Item kept = *a;

    *a = *b;
    *b = kept;
}

static void heap_push(Student *student, Item item)
{
    assert_true(ARRAY_PUSH(&student->heap, item));

    Item *items = student->heap.items;
    for (size_t i = student->heap.count - 1; i && precedes(items[i], items[(i - 1) / 2]);
         i = (i - 1) / 2)
        swap(&items[i], &items[(i - 1) / 2]);
}

static Item heap_pop(Student *student)
{
    Item *items = student->heap.items;
    size_t count = --student->heap.count;

    swap(&items[0], &items[count]);
    for (size_t i = 0, least = 0;; i = least) {
        for (size_t child = 2 * i + 1; child <= 2 * i + 2 && child < count; child++)
            least = precedes(items[child], items[least]) ? child : least;
        if (least == i)
            return items[count];
        swap(&items[i], &items[least]);
    }
}

static double priority(const Student *student, double g, double h)
{
    switch (student->bug) {
    case BUG_GREEDY:
        return h;
    case BUG_MAX_HEAP:
        return -(g + h);
    case BUG_DEPTH_FIRST:
        return -student->clock;
    case BUG_SORTS_AS_TEXT: /* 100 comes before 20 */
        return (g + h) / pow(10, floor(log10(fmax(g + h, 1))));
    default:
        return g + h;
    }
}

static bool takes_way(const Student *student, const Cell *cell, double g)
{
    if (!cell->seen)
        return true;
    if (student->bug == BUG_NEVER_IMPROVES || (cell->closed && !student->reopens))
        return false;
    return student->bug == BUG_OVERWRITES_G || g < cell->g;
}

static void reach(Student *student, Node node, Node parent, double step)
{
    Bug bug = student->bug;
    Cell *cell = &student->cells[node];
    const Cell *from = &student->cells[parent];
    double g = step + (bug == BUG_G_IS_THE_STEP      ? 0
                       : bug == BUG_G_FROM_PARENTS_F ? from->f
                                                     : from->g);

    if (bug == BUG_G_IS_WHOLE)
        g = round(g);
    if (!takes_way(student, cell, g))
        return;

    bool was_open = cell->seen && !cell->closed;
    double h = estimate(student, bug == BUG_H_OF_THE_PARENT ? parent : node);
    Position at = position(student, node);
    int now = student->clock++;
    const double ties[] = {now, -now, h, g, at.x * 1e4 + at.y, 0};
    *cell = (Cell){g, priority(student, g, h),
                   bug == BUG_KEEPS_OLD_PARENT && cell->seen ? cell->parent : parent, true, false};
    if (!was_open || bug != BUG_STALE_PRIORITY) {
        heap_push(student, (Item){cell->f, ties[student->tie_rule], node});
        return;
    }

    /* Either the entry keeps its old f, or it is an object whose f changes where it lies. */
    for (size_t i = 0; student->second_form && i < student->heap.count; i++) {
        if (student->heap.items[i].node == node)
            student->heap.items[i].f = cell->f;
    }
}

static void expand_cell(Student *student, Node node)
{
    const World *world = &student->level->world;
    const Grid *grid = &world->grid;
    Point at = grid_point(grid, node);
    Bug bug = student->bug;
    bool misses = bug == BUG_MISSES_A_DIAGONAL;

    for (int i = 0; i < DIRECTION_COUNT; i++) {
        Point to = {at.x + student->steps[i].x, at.y + student->steps[i].y};
        bool clear = grid_is_open(grid, at.x, to.y) && grid_is_open(grid, to.x, at.y);
        bool diagonal = to.x != at.x && to.y != at.y;

        if (diagonal && (misses || bug == BUG_NO_DIAGONALS || world->rules.moves == MOVES_4)) {
            misses = false;
            continue;
        }
        if (!grid_is_open(grid, to.x, to.y) || (!clear && bug != BUG_CUTS_CORNERS))
            continue;

        Node next = grid_node(grid, to.x, to.y);
        double length = diagonal && bug != BUG_DIAGONALS_COST_ONE ? M_SQRT2 : 1;
        int terrain = grid->kinds[grid->cells[bug == BUG_PAYS_FOR_CELL_LEFT ? node : next]].cost;
        if (bug == BUG_ADDS_TERRAIN)
            reach(student, next, node, length + terrain - student->second_form);
        else
            reach(student, next, node, bug == BUG_IGNORES_TERRAIN ? length : length * terrain);
    }
}

static void expand_vertex(Student *student, Node node)
{
    const GraphNode *vertex = &student->level->world.graph.nodes.items[node];

    for (size_t i = 0; i < vertex->edges.count; i++) {
        Edge edge = vertex->edges.items[i];

        reach(student, edge.to, node,
              student->bug == BUG_IGNORES_TERRAIN ? 1 : (double)edge.cost / GRAPH_UNIT);
    }
}

static unsigned pick_distance(const Student *student, Random *random)
{
    const World *world = &student->level->world;
    Bug bug = student->bug;

    if (world->is_graph)
        return EUCLIDEAN;
    if (world->rules.moves == MOVES_4)
        return random_below(random, 4) ? MANHATTAN : EUCLIDEAN;
    if (bug == BUG_MANHATTAN || bug == BUG_DIAGONALS_COST_ONE)
        return bug == BUG_MANHATTAN ? MANHATTAN : CHEBYSHEV;
    return random_below(random, bug == BUG_GREEDY ? 3 : 2);
}

static void pick_habits(Student *student, Random *random)
{
    static const double weights[] = {1.3, 1.5, 2, 2, 2.5, 3, 4, 10, 0};
    Bug bug = student->bug;

    student->tie_rule = random_below(random, TIE_RULES);
    student->second_form = random_below(random, 2);
    student->distance = pick_distance(student, random);
    student->weight = bug == BUG_INFLATES_H ? weights[random_below(random, COUNT_OF(weights))] : 1;
    if (bug == BUG_IGNORES_TERRAIN && student->level->world.is_graph)
        student->weight = 1e-9; /* it is breadth-first search */

    /* With the other bugs, a search that reopens might never end. */
    student->reopens = random_below(random, 2) && (bug <= BUG_MANHATTAN || bug == BUG_INFLATES_H);
    for (unsigned i = 0; i < DIRECTION_COUNT; i++) {
        unsigned other = random_below(random, i + 1);

        student->steps[i] = student->steps[other];
        student->steps[other] = grid_directions[i];
    }
}

static void search(Student *student)
{
    const Level *level = student->level;

    student->cells[level->start] = (Cell){.parent = NO_NODE, .seen = true};
    heap_push(student, (Item){0, 0, level->start});
    while (student->heap.count) {
        Item item = heap_pop(student);
        Cell *cell = &student->cells[item.node];
        bool was_removed =
            student->bug == BUG_OVERWRITES_G && student->second_form && item.f != cell->f;

        if (cell->closed || was_removed)
            continue;
        if (item.node == level->goal)
            return;
        cell->closed = true;
        (level->world.is_graph ? expand_vertex : expand_cell)(student, item.node);
        if (student->bug == BUG_STOPS_EARLY && student->cells[level->goal].seen)
            return;
    }
}

Answer student_solve(const Level *level, Bug bug, Random *random)
{
    const World *world = &level->world;
    Student student = {
        .level = level, .bug = bug, .cells = test_calloc(world_size(world), sizeof(Cell))};
    Answer answer = {.form = world->is_graph ? ANSWER_NAMES : ANSWER_PAIRS};
    size_t count = 0;

    pick_habits(&student, random);
    search(&student);
    for (Node node = level->goal; node != NO_NODE && student.cells[node].seen;
         node = student.cells[node].parent)
        count++;
    assert_true(ARRAY_RESERVE(&answer.places, count));
    answer.places.count = count;
    for (Node node = level->goal; count; node = student.cells[node].parent) {
        Point at = world->is_graph ? (Point){0} : grid_point(&world->grid, node);

        answer.places.items[--count] =
            (AnswerPlace){.cell = bug == BUG_ROWS_FIRST ? (Point){at.y, at.x} : at, .node = node};
    }
    test_free(student.cells);
    free(student.heap.items);
    return answer;
}
