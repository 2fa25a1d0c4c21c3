/* Where the start, the goal and the portals go: each on the best of a sample of floor cells. */
#include <stdlib.h>
#include <string.h>

#include "generate/draft.h"

enum {
    SAMPLES = 600,
    ROOMY = 2, /* the radius of plain floor that a place should have around it */
    PORTAL_ROOM_WORTH = 9,
    REPORT_EVERY = 1 << 15,
    UNFIT = INT32_MIN,
};

typedef struct {
    Draft *draft;
    int room_worth; /* in steps, of each ring of plain floor around a place */
    const uint32_t *from_goal;
    Node twin; /* the end already placed, of the pair of portals in hand */
} Survey;

/* How good a place is, in steps, or UNFIT. */
typedef int (*Merit)(const Survey *survey, Node cell);

/* The length of the walk between two cells if nothing were in the way, near enough. */
static int beeline(const Grid *grid, Node from, Node to)
{
    Point a = grid_point(grid, from);
    Point b = grid_point(grid, to);
    int across = abs(a.x - b.x);
    int down = abs(a.y - b.y);

    return MAX(across, down) + MIN(across, down) * 2 / 5;
}

/* A floor cell from first..end - 1, or NO_NODE. */
static Node sample(Draft *draft, Node first, Node end)
{
    const uint8_t *cells = draft->grid->cells;
    Node from = first + random_below(&draft->random, end - first);
    const uint8_t *found = memchr(cells + from, GLYPH_FLOOR, end - from);

    if (!found)
        found = memchr(cells + first, GLYPH_FLOOR, from - first);
    return found ? (Node)(found - cells) : NO_NODE;
}

/* NO_NODE if no place is fit. */
static Node choose(const Survey *survey, Merit merit)
{
    Draft *draft = survey->draft;
    const Grid *grid = draft->grid;
    Node size = (Node)grid_size(grid);
    Node stride = size / SAMPLES + 1;
    Node best = NO_NODE;
    int best_score = UNFIT;

    for (Node first = 0; first < size; first += stride) {
        Node cell = sample(draft, first, MIN(first + stride, size));

        if (cell == NO_NODE || cell == draft->start || cell == draft->goal)
            continue;

        int score = merit(survey, cell);
        for (int radius = 1; score != UNFIT && radius <= ROOMY; radius++) {
            if (draft_disc_is(draft, grid_point(grid, cell), radius, GLYPH_FLOOR))
                score += survey->room_worth;
        }
        if (score > best_score) {
            best_score = score;
            best = cell;
        }
    }
    return best;
}

/* Counts the steps to the cells around `at`, and queues those that are new. */
static Node *spread(const Grid *grid, Node at, uint32_t *steps, Node *tail)
{
    const uint8_t *cells = grid->cells;
    Node width = (Node)grid->width;
    const Node sides[] = {at + 1, at + width, at - 1, at - width, at + 1};
    uint32_t further = steps[at] + 1;

    for (int i = 0; i < 4; i++) {
        Node side = sides[i];
        Node corner = side + sides[i + 1] - at;

        if (cells[side] == GLYPH_WALL)
            continue;
        if (!steps[side])
            steps[ *tail++ = side] = further;
        if (!steps[corner] && cells[corner] != GLYPH_WALL && cells[sides[i + 1]] != GLYPH_WALL)
            steps[ *tail++ = corner] = further;
    }
    return tail;
}

/* Sets *steps, for the caller to free, as Draft describes it. The grid must have a rock border. */
static bool flood(Draft *draft, Stage stage, Node from, uint32_t **steps)
{
    size_t size = grid_size(draft->grid);
    Node *queue = malloc(size * sizeof *queue);
    bool going = true;

    *steps = calloc(size, sizeof **steps);
    if (!queue || !*steps) {
        free(queue);
        error_memory(draft->error);
        return false;
    }
    queue[0] = from;
    (*steps)[from] = 1;
    for (Node *head = queue, *tail = queue + 1; going && head < tail; head++) {
        tail = spread(draft->grid, *head, *steps, tail);
        if ((head - queue) % REPORT_EVERY == 0)
            going = draft_report(draft, stage, (size_t)(head - queue), size);
    }
    free(queue);
    return going;
}

/* Towards an edge, but not always the same corner. */
static int as_start(const Survey *survey, Node cell)
{
    const Grid *grid = survey->draft->grid;
    int out = beeline(grid, cell, grid_node(grid, grid->width / 2, grid->height / 2));

    return out + (int)random_below(&survey->draft->random, (uint32_t)out / 2 + 1);
}

/* A long walk from the start, and longer than it looks. */
static int as_goal(const Survey *survey, Node cell)
{
    const Draft *draft = survey->draft;
    int direct = beeline(draft->grid, draft->start, cell);

    if (!draft->steps)
        return direct;
    return draft->steps[cell] ? (int)draft->steps[cell] - direct / 2 : UNFIT;
}

bool places_choose_ends(Draft *draft)
{
    /* Room comes first, except in a tiny cave, where it would put both ends in the middle. */
    int spare = shorter_side(draft->grid) - RECIPE_MIN_SIDE;
    Survey survey = {.draft = draft, .room_worth = spare * spare / 16};

    draft->start = choose(&survey, as_start);
    if (draft->start != NO_NODE && draft->recipe->style != STYLE_RAW &&
        !flood(draft, STAGE_FLOOD, draft->start, &draft->steps))
        return false;
    draft->goal = choose(&survey, as_goal);
    return draft->goal != NO_NODE ||
           error_set(draft->error, "this noise leaves no room for a start and a goal: "
                                   "try a lower threshold or a larger scale");
}

/* A quarter of the journey from one of its ends, and as far from the other as can be. */
static int as_short_cut(const Draft *draft, uint32_t near, uint32_t far)
{
    int off = abs((int)near - (int)draft->steps[draft->goal] / 4);

    return (int)far - 4 * off;
}

static int as_way_in(const Survey *survey, Node cell)
{
    return as_short_cut(survey->draft, survey->draft->steps[cell], survey->from_goal[cell]);
}

static int as_way_out(const Survey *survey, Node cell)
{
    return as_short_cut(survey->draft, survey->from_goal[cell], survey->draft->steps[cell]);
}

/* Away from both ends and from every other portal, above all its twin. */
static int as_byway(const Survey *survey, Node cell)
{
    const Grid *grid = survey->draft->grid;
    int gap = (int)MIN(survey->draft->steps[cell], survey->from_goal[cell]);

    for (int i = 0; i < 2 * PORTAL_COUNT; i++) {
        Node portal = grid->portals[i / 2][i % 2];

        if (portal != NO_NODE)
            gap = MIN(gap, beeline(grid, cell, portal));
    }
    return survey->twin == NO_NODE ? gap : gap + beeline(grid, cell, survey->twin) / 3;
}

static void add_pair(Survey *survey, uint8_t glyph, Merit first, Merit second)
{
    Grid *grid = survey->draft->grid;

    survey->twin = NO_NODE;
    survey->twin = choose(survey, first);
    if (survey->twin == NO_NODE)
        return;
    grid_set(grid, survey->twin, glyph);

    Node other = choose(survey, second);
    if (other == NO_NODE)
        grid_set(grid, survey->twin, GLYPH_FLOOR);
    else
        grid_set(grid, other, glyph);
}

/* One pair, which may bear any digit, is placed as a short cut. The rest are scattered. */
static void add_pairs(Survey *survey)
{
    const Grid *grid = survey->draft->grid;
    uint32_t pairs = (uint32_t)CLAMP((grid->width + grid->height) / 40, 1, PORTAL_COUNT);
    uint32_t digit = random_below(&survey->draft->random, pairs);

    add_pair(survey, (uint8_t)('1' + digit), as_way_in, as_way_out);
    for (uint32_t i = 1; i < pairs; i++)
        add_pair(survey, (uint8_t)('1' + (digit + i) % pairs), as_byway, as_byway);
}

bool places_add_portals(Draft *draft)
{
    uint32_t *from_goal;
    bool flooded = flood(draft, STAGE_PORTALS, draft->goal, &from_goal);

    if (flooded)
        add_pairs(
            &(Survey){.draft = draft, .room_worth = PORTAL_ROOM_WORTH, .from_goal = from_goal});
    free(from_goal);
    return flooded;
}
