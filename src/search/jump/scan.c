#include "search/jump/scan.h"

#include <stdlib.h>

#include "base/bits.h"
#include "world/moves.h"

enum {
    RIM_LINES = 2,            /* so that the strips diagonally beside any other can be read */
    CELLS_PER_EXPANSION = 32, /* cells that can be prepared in the time of one expansion */
};

/* 64 cells in a line. Each member has a bit for each cell. */
typedef struct {
    uint64_t open;
    uint64_t stop;     /* a wall, a goal, or a jump point: a wall beside the line has just ended */
    uint64_t diagonal; /* not a goal, and a step to the next cell of the next line is allowed */
    uint64_t goal;
} Strip;

/*
 * The grid, with a rim of wall, turned so that straight direction i runs up the bits of plane i
 * and direction i + 1 runs from line to line. One scan then serves for every direction.
 */
typedef struct {
    Strip *strips;
    Point along;
    ptrdiff_t count, stride;        /* strips in all, and in a line */
    ptrdiff_t per_slice;            /* strips to prepare in each slice */
    ptrdiff_t origin, per_x, per_y; /* a cell's bit is origin + x * per_x + y * per_y */
} Plane;

struct ScanMap {
    const Grid *grid;
    Plane planes[STRAIGHTS];
    int done; /* slices of preparation so far; each ScanPass has one for each row of the grid */
    ARRAY_OF(Point) goals;
    bool goals_marked; /* in the planes, which a query that takes one jump does not need */
    Jump found[];      /* room for the most that one scan can find: two for each diagonal step */
};

/* Turns a straight direction clockwise. */
static int turn(int straight, int quarters)
{
    return (straight + quarters) & (STRAIGHTS - 1);
}

static size_t plane_bit(const Plane *plane, Point cell)
{
    return (size_t)(plane->origin + cell.x * plane->per_x + cell.y * plane->per_y);
}

/* The last two planes are the first two back to front, bit for bit. */
static bool plane_init(ScanMap *map, int direction)
{
    Plane *plane = &map->planes[direction];
    Point along = grid_directions[direction];
    Point across = grid_directions[turn(direction, 1)];
    int length = along.x ? map->grid->width : map->grid->height;
    int lines = along.x ? map->grid->height : map->grid->width;

    plane->along = along;
    plane->stride = (length + 1) / WORD_BITS + 1;
    plane->count = plane->stride * (lines + 2 * RIM_LINES);
    plane->per_slice = (plane->stride * lines - 1) / map->grid->height + 1;

    ptrdiff_t line_bits = plane->stride * WORD_BITS;
    plane->per_x = along.x + across.x * line_bits;
    plane->per_y = along.y + across.y * line_bits;
    if (direction < STRAIGHTS / 2)
        plane->origin = 1 + (RIM_LINES + (across.x < 0 ? lines - 1 : 0)) * line_bits;
    else
        plane->origin = plane->count * WORD_BITS - 1 - map->planes[turn(direction, 2)].origin;
    plane->strips = calloc((size_t)plane->count, sizeof(Strip));
    return plane->strips;
}

ScanMap *scan_new(const Grid *grid)
{
    size_t most_jumps = DIRECTION_COUNT + 4 * (size_t)MIN(grid->width, grid->height);
    ScanMap *map = malloc(sizeof *map + most_jumps * sizeof(Jump));

    if (!map)
        return NULL;
    *map = (ScanMap){.grid = grid};
    for (int i = 0; i < STRAIGHTS; i++) {
        if (!plane_init(map, i)) {
            scan_free(map);
            return NULL;
        }
    }
    return map;
}

void scan_free(ScanMap *map)
{
    if (!map)
        return;
    for (int i = 0; i < STRAIGHTS; i++)
        free(map->planes[i].strips);
    free(map->goals.items);
    free(map);
}

/* A row of the grid runs along a line of the first plane, and across every line of the second. */
static void copy_row(ScanMap *map, int y)
{
    const uint8_t *cells = &map->grid->cells[grid_node(map->grid, 0, y)];
    size_t east_bit = plane_bit(&map->planes[EAST], (Point){0, y});
    size_t south_bit = plane_bit(&map->planes[SOUTH], (Point){0, y});
    Strip *east = &map->planes[EAST].strips[east_bit / WORD_BITS];
    Strip *south = &map->planes[SOUTH].strips[south_bit / WORD_BITS];
    ptrdiff_t stride = map->planes[SOUTH].stride;
    uint64_t east_mask = UINT64_C(1) << east_bit % WORD_BITS;
    uint64_t south_mask = UINT64_C(1) << south_bit % WORD_BITS;

    for (int x = 0, width = map->grid->width; x < width; east++, east_mask = 1) {
        uint64_t word = 0;

        for (; east_mask && x < width; x++, east_mask <<= 1, south -= stride) {
            uint64_t open = -(uint64_t)(cells[x] != GLYPH_WALL);

            word |= open & east_mask;
            south->open |= open & south_mask;
        }
        east->open = word;
    }
}

/* Reverses the bits, by swapping the halves, then the halves of each half, and so on. */
static uint64_t reversed(uint64_t word)
{
    uint64_t low = UINT64_MAX;

    for (int half = WORD_BITS / 2; half; half /= 2) {
        low ^= low << half;
        word = (word & low) << half | (word >> half & low);
    }
    return word;
}

/* For each cell of a strip, whether the one before it is open, and the one after it. */
static uint64_t open_before(const Strip *strip)
{
    return strip->open << 1 | strip[-1].open >> (WORD_BITS - 1);
}

static uint64_t open_after(const Strip *strip)
{
    return strip->open >> 1 | strip[1].open << (WORD_BITS - 1);
}

/* Works out `stop` and `diagonal`, once the open cells around the strip are known. */
static void mark_strip(Strip *strip, ptrdiff_t stride)
{
    const Strip *left = strip - stride;
    const Strip *right = strip + stride;

    strip->stop = ~strip->open | strip->goal | (left->open & ~open_before(left)) |
                  (right->open & ~open_before(right));
    strip->diagonal = open_after(strip) & right->open & open_after(right) & ~strip->goal;
}

/* Two planes are copied from the grid and two are their reverses. Then all four are marked. */
typedef enum { PASS_COPY, PASS_REVERSE, PASS_MARK, PASS_COUNT } ScanPass;

static void prepare_slice(ScanMap *map, int direction, ScanPass pass, int slice)
{
    Plane *plane = &map->planes[direction];
    const Strip *opposite = map->planes[turn(direction, 2)].strips;
    ptrdiff_t rim = RIM_LINES * plane->stride;
    ptrdiff_t first = rim + plane->per_slice * slice;
    ptrdiff_t end = MIN(first + plane->per_slice, plane->count - rim);

    if (pass == PASS_REVERSE && direction >= STRAIGHTS / 2) {
        for (ptrdiff_t i = first; i < end; i++)
            plane->strips[i].open = reversed(opposite[plane->count - 1 - i].open);
    } else if (pass == PASS_MARK) {
        for (ptrdiff_t i = first; i < end; i++)
            mark_strip(&plane->strips[i], plane->stride);
    }
}

bool scan_prepare(ScanMap *map, uint64_t budget)
{
    int height = map->grid->height;
    uint64_t cells = 0;

    for (; map->done < PASS_COUNT * height && cells / CELLS_PER_EXPANSION < budget; map->done++) {
        ScanPass pass = (ScanPass)(map->done / height);

        if (pass == PASS_COPY)
            copy_row(map, map->done);
        for (int i = 0; pass != PASS_COPY && i < STRAIGHTS; i++)
            prepare_slice(map, i, pass, map->done % height);
        cells += (uint64_t)map->grid->width;
    }
    return map->done == PASS_COUNT * height;
}

static void mark_goals(ScanMap *map, bool marked)
{
    if (map->goals_marked == marked)
        return;
    map->goals_marked = marked;
    for (size_t i = 0; i < map->goals.count; i++) {
        for (Plane *plane = map->planes; plane < map->planes + STRAIGHTS; plane++) {
            size_t bit = plane_bit(plane, map->goals.items[i]);
            Strip *strip = &plane->strips[bit / WORD_BITS];

            strip->goal = marked ? strip->goal | UINT64_C(1) << bit % WORD_BITS : 0;
            mark_strip(strip, plane->stride);
        }
    }
}

bool scan_aim(ScanMap *map, Goals goals)
{
    if (!ARRAY_RESERVE(&map->goals, goals_count(goals)))
        return false;
    mark_goals(map, false);
    map->goals.count = 0;
    for (size_t i = 0; i < goals_count(goals); i++) {
        if (!i || goals_at(goals, i) != goals.first)
            map->goals.items[map->goals.count++] = grid_point(map->grid, goals_at(goals, i));
    }
    return true;
}

/* The work of finding the jumps from one cell. */
typedef struct {
    const Plane *planes;
    Jump *next; /* where to write the next jump found */
    CellBox extent;
} JumpScanner;

static inline const Strip *strip_at(const Plane *plane, size_t bit)
{
    return &plane->strips[bit / WORD_BITS];
}

static inline bool bit_of(uint64_t word, size_t bit)
{
    return word >> bit % WORD_BITS & 1;
}

/* Always writes the jump and then decides whether to keep it, which saves a branch. */
SPECIALISED void end_run(JumpScanner *scan, Point end, int diagonals, int straights, bool keep)
{
    *scan->next = (Jump){(int16_t)end.x, (int16_t)end.y, (int16_t)diagonals, (int16_t)straights, 0};
    scan->next += keep;
    scan->extent = cell_box_with(scan->extent, end);
}

/* How far it is to the next stop. There always is one, because of the rim. */
typedef struct {
    int length;
    bool lands; /* the stop is an open cell, so the run counts as a jump */
} StraightRun;

SPECIALISED StraightRun next_stop(const Strip *strips, size_t from)
{
    const Strip *strip = &strips[from / WORD_BITS];
    uint64_t stops = strip->stop & ~UINT64_C(1) << from % WORD_BITS;
    int passed = -(int)(from % WORD_BITS);

    for (; !stops; passed += WORD_BITS)
        stops = (++strip)->stop;
    return (StraightRun){passed + (int)bits_below(stops), stops & -stops & strip->open};
}

/* The cell that is `a` steps from another along one plane, and `b` along a second. */
static inline Point moved(Point from, const Plane *first, int a, const Plane *second, int b)
{
    return (Point){from.x + a * first->along.x + b * second->along.x,
                   from.y + a * first->along.y + b * second->along.y};
}

SPECIALISED void run_straight(JumpScanner *scan, const Plane *plane, size_t bit, Point from)
{
    StraightRun run = next_stop(plane->strips, bit);

    end_run(scan, moved(from, plane, run.length, plane, 0), 0, run.length, run.lands);
}

static inline void add_jump(JumpScanner *scan, Point end, int diagonals, int straights)
{
    *scan->next++ =
        (Jump){(int16_t)end.x, (int16_t)end.y, (int16_t)diagonals, (int16_t)straights, 0};
}

/* Follows the diagonal clockwise of `straight`, and runs straight on from each of its cells. */
SPECIALISED void run_diagonal(JumpScanner *scan, Point from, int straight)
{
    const Plane *a = &scan->planes[straight];
    const Plane *b = &scan->planes[turn(straight, 1)];
    size_t a_bit = plane_bit(a, from);
    size_t b_bit = plane_bit(b, from);
    int length = 0;
    int a_reach = 0, b_reach = 0; /* how far it has looked along each plane */

    while (bit_of(strip_at(a, a_bit)->diagonal, a_bit)) {
        length++;
        a_bit += (size_t)(1 + a->stride * WORD_BITS);
        b_bit += (size_t)(1 - b->stride * WORD_BITS);

        StraightRun run = next_stop(a->strips, a_bit);
        a_reach = MAX(a_reach, length + run.length);
        if (run.lands)
            add_jump(scan, moved(from, a, length + run.length, b, length), length, run.length);

        run = next_stop(b->strips, b_bit);
        b_reach = MAX(b_reach, length + run.length);
        if (run.lands)
            add_jump(scan, moved(from, a, length, b, length + run.length), length, run.length);
    }
    if (bit_of(strip_at(a, a_bit)->goal, a_bit))
        add_jump(scan, moved(from, a, length, b, length), length, 0);
    scan->extent = cell_box_with(scan->extent, moved(from, a, a_reach, b, b_reach));
}

/* Whether a wall has just ended beside a cell, on its left (-1) or its right (1). */
static inline bool has_turning(const Plane *plane, size_t bit, int side)
{
    size_t beside = bit + (size_t)(side * plane->stride * WORD_BITS);

    return bit_of(strip_at(plane, beside)->open & ~open_before(strip_at(plane, beside)), beside);
}

/* Whether one jump leads from the start to the only goal. No other jump can then do better. */
static bool jumps_to_goal(const ScanMap *map, Point from)
{
    Point goal = map->goals.items[0];
    int heading = jump_heading(from, goal);
    const Plane *plane = &map->planes[heading];
    Point across = grid_directions[turn(heading, 1)];
    int aside = (goal.x - from.x) * across.x + (goal.y - from.y) * across.y;
    const Plane *slant = aside < 0 ? &map->planes[turn(heading, -1)] : plane;
    size_t bit = plane_bit(slant, from);

    for (int i = abs(aside); i--; bit += (size_t)(1 + slant->stride * WORD_BITS)) {
        if (!bit_of(strip_at(slant, bit)->diagonal, bit))
            return false;
    }
    bit = plane_bit(plane, from) + (size_t)(abs(aside) + aside * plane->stride * WORD_BITS);
    for (size_t end = plane_bit(plane, goal); bit < end; bit++) {
        if (!bit_of(strip_at(plane, bit)->open, bit))
            return false;
    }
    return true;
}

/* After a jump, the only ways worth trying are straight on, and round the end of a wall. */
Scan scan_from(ScanMap *map, Point from, int heading)
{
    JumpScanner scan = {map->planes, map->found, cell_box_with(CELL_BOX_EMPTY, from)};
    unsigned straights = ALL_STRAIGHTS;

    if (heading == EVERY_WAY && map->goals.count == 1 && jumps_to_goal(map, from)) {
        Point goal = map->goals.items[0];
        int dx = abs(goal.x - from.x);
        int dy = abs(goal.y - from.y);

        end_run(&scan, goal, MIN(dx, dy), abs(dx - dy), true);
        return (Scan){map->found, 1, scan.extent};
    }
    mark_goals(map, true);
    if (heading != EVERY_WAY) {
        const Plane *plane = &map->planes[heading];
        size_t bit = plane_bit(plane, from);

        straights = 1U << heading | (unsigned)has_turning(plane, bit, 1) << turn(heading, 1) |
                    (unsigned)has_turning(plane, bit, -1) << turn(heading, -1);
    }
    for (unsigned left = straights; left; left &= left - 1) {
        const Plane *plane = &map->planes[bits_below(left)];

        run_straight(&scan, plane, plane_bit(plane, from), from);
    }
    for (unsigned left = straights & moves_anticlockwise(straights); left; left &= left - 1)
        run_diagonal(&scan, from, (int)bits_below(left));
    return (Scan){map->found, (size_t)(scan.next - map->found), scan.extent};
}

Cost jump_cost(const World *world, Point from, Point to)
{
    int dx = abs(from.x - to.x);
    int dy = abs(from.y - to.y);

    return MIN(dx, dy) * world->diagonal + abs(dx - dy) * world->straight;
}

bool jump_add_reversed(const Grid *grid, Point from, Point to, Path *path)
{
    int dx = abs(from.x - to.x);
    int dy = abs(from.y - to.y);
    Node across = grid_node(grid, from.x < to.x ? -1 : 1, 0);
    Node down = grid_node(grid, 0, from.y < to.y ? -1 : 1);
    Node straight = dx > dy ? across : down;
    Node cell = grid_node(grid, to.x, to.y);
    size_t length = (size_t)MAX(dx, dy);

    if (!ARRAY_RESERVE(path, path->count + length))
        return false;
    for (size_t i = 0; i < length; i++) {
        path->items[path->count + i] = cell;
        cell += i < (size_t)abs(dx - dy) ? straight : across + down;
    }
    path->count += length;
    return true;
}
