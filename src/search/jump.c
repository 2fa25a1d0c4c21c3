#include "search/jump.h"

#include <stdlib.h>

#include "base/bits.h"

enum {
    RIM_LINES = 2,            /* so that the strips diagonally beside any other can be read */
    CELLS_PER_EXPANSION = 32, /* preparing so many takes about as long */
};

/* 64 cells in a line. */
typedef struct {
    uint64_t open;
    uint64_t stop;     /* a wall, a goal, or a jump point: a wall beside the line has just ended */
    uint64_t diagonal; /* the step one cell on and one line on is allowed, and this is no goal */
    uint64_t goal;
} Strip;

/*
 * The grid, with a rim of wall, turned so that straight direction i runs up the bits of plane i
 * and direction i + 1 runs from line to line. One scan then serves for every direction.
 */
typedef struct {
    Strip *strips;
    ptrdiff_t count, stride;        /* strips in all, and in a line */
    ptrdiff_t origin, per_x, per_y; /* these give a cell's bit */
} Plane;

struct JumpMap {
    const Grid *grid;
    Plane planes[STRAIGHTS];
    int done; /* slices of preparation: each pass has one for each row */
    ARRAY_OF(Point) goals;
};

static int turn(int straight, int quarters)
{
    return (straight + quarters) & (STRAIGHTS - 1);
}

static size_t plane_bit(const Plane *plane, Point cell)
{
    return (size_t)(plane->origin + cell.x * plane->per_x + cell.y * plane->per_y);
}

/* The last two planes are the first two back to front, bit for bit. */
static bool plane_init(JumpMap *map, int direction)
{
    Plane *plane = &map->planes[direction];
    Point along = grid_directions[direction];
    Point across = grid_directions[turn(direction, 1)];
    int length = along.x ? map->grid->width : map->grid->height;
    int lines = along.x ? map->grid->height : map->grid->width;

    plane->stride = (length + 1) / WORD_BITS + 1;
    plane->count = plane->stride * (lines + 2 * RIM_LINES);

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

JumpMap *jump_map_new(const Grid *grid)
{
    JumpMap *map = calloc(1, sizeof *map);

    if (!map)
        return NULL;
    map->grid = grid;
    for (int i = 0; i < STRAIGHTS; i++) {
        if (!plane_init(map, i)) {
            jump_map_free(map);
            return NULL;
        }
    }
    return map;
}

void jump_map_free(JumpMap *map)
{
    if (!map)
        return;
    for (int i = 0; i < STRAIGHTS; i++)
        free(map->planes[i].strips);
    free(map->goals.items);
    free(map);
}

static void copy_row(Plane plane, const Grid *grid, int y)
{
    const uint8_t *cells = &grid->cells[grid_node(grid, 0, y)];

    for (int x = 0, width = grid->width; x < width; x++) {
        size_t bit = plane_bit(&plane, (Point){x, y});

        plane.strips[bit / WORD_BITS].open |= (uint64_t)(cells[x] != GLYPH_WALL) << bit % WORD_BITS;
    }
}

/* Swaps the halves, then the halves of each half, and so on. */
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

static void mark_strip(Strip *strip, ptrdiff_t stride)
{
    const Strip *left = strip - stride;
    const Strip *right = strip + stride;

    strip->stop = ~strip->open | strip->goal | (left->open & ~open_before(left)) |
                  (right->open & ~open_before(right));
    strip->diagonal = open_after(strip) & right->open & open_after(right) & ~strip->goal;
}

typedef enum { PASS_COPY, PASS_REVERSE, PASS_MARK, PASS_COUNT } Pass;

static void prepare_slice(JumpMap *map, int direction, Pass pass, int slice)
{
    Plane *plane = &map->planes[direction];
    const Strip *opposite = map->planes[turn(direction, 2)].strips;
    ptrdiff_t rim = RIM_LINES * plane->stride;
    ptrdiff_t first = rim + (plane->count - 2 * rim) * slice / map->grid->height;
    ptrdiff_t end = rim + (plane->count - 2 * rim) * (slice + 1) / map->grid->height;

    if (pass == PASS_COPY && direction < STRAIGHTS / 2) {
        copy_row(*plane, map->grid, slice);
    } else if (pass == PASS_REVERSE && direction >= STRAIGHTS / 2) {
        for (ptrdiff_t i = first; i < end; i++)
            plane->strips[i].open = reversed(opposite[plane->count - 1 - i].open);
    } else if (pass == PASS_MARK) {
        for (ptrdiff_t i = first; i < end; i++)
            mark_strip(&plane->strips[i], plane->stride);
    }
}

bool jump_map_prepare(JumpMap *map, uint64_t budget)
{
    int height = map->grid->height;
    uint64_t cells = 0;

    for (; map->done < PASS_COUNT * height && cells / CELLS_PER_EXPANSION < budget; map->done++) {
        for (int i = 0; i < STRAIGHTS; i++)
            prepare_slice(map, i, (Pass)(map->done / height), map->done % height);
        cells += (uint64_t)map->grid->width;
    }
    return map->done == PASS_COUNT * height;
}

static void toggle_goals(JumpMap *map)
{
    for (size_t i = 0; i < map->goals.count; i++) {
        for (Plane *plane = map->planes; plane < map->planes + STRAIGHTS; plane++) {
            size_t bit = plane_bit(plane, map->goals.items[i]);
            Strip *strip = &plane->strips[bit / WORD_BITS];

            strip->goal ^= UINT64_C(1) << bit % WORD_BITS;
            mark_strip(strip, plane->stride);
        }
    }
}

bool jump_map_aim(JumpMap *map, Goals goals)
{
    if (!ARRAY_RESERVE(&map->goals, goals_count(goals)))
        return false;
    toggle_goals(map);
    map->goals.count = 0;
    for (size_t i = 0; i < goals_count(goals); i++) {
        if (!i || goals_at(goals, i) != goals.first)
            map->goals.items[map->goals.count++] = grid_point(map->grid, goals_at(goals, i));
    }
    toggle_goals(map);
    return true;
}

Cost jump_cost(const World *world, Node from, Node to)
{
    Point a = grid_point(&world->grid, from);
    Point b = grid_point(&world->grid, to);
    int dx = abs(a.x - b.x);
    int dy = abs(a.y - b.y);

    return MIN(dx, dy) * world->diagonal + abs(dx - dy) * world->straight;
}

typedef struct {
    size_t bit;
    bool open;
} Stop;

/* The rim makes sure that there is one. */
static inline Stop next_stop(const Plane *plane, size_t from)
{
    size_t strip = from / WORD_BITS;
    uint64_t stops = plane->strips[strip].stop & ~UINT64_C(1) << from % WORD_BITS;

    while (!stops)
        stops = plane->strips[++strip].stop;

    uint64_t first = stops & -stops;
    return (Stop){strip * WORD_BITS + bits_below(stops), first & plane->strips[strip].open};
}

/* How far along the line the next goal or jump point is; 0 if a wall comes first. */
static inline int run_straight(const Plane *plane, size_t from)
{
    Stop stop = next_stop(plane, from);

    return (int)(stop.open * (stop.bit - from));
}

/*
 * The diagonal that follows `straight` clockwise, whose first step is known to be allowed. It
 * stops at the first cell from which a straight run finds something.
 */
static int run_diagonal(const JumpMap *map, Point from, int straight)
{
    const Plane *a = &map->planes[straight];
    const Plane *b = &map->planes[turn(straight, 1)];
    size_t a_bit = plane_bit(a, from);
    size_t b_bit = plane_bit(b, from);
    int length = 0;

    do {
        length++;
        a_bit += (size_t)(1 + a->stride * WORD_BITS);
        b_bit += (size_t)(1 - b->stride * WORD_BITS);
        if (next_stop(a, a_bit).open || next_stop(b, b_bit).open)
            return length;
    } while (a->strips[a_bit / WORD_BITS].diagonal >> a_bit % WORD_BITS & 1);
    return a->strips[a_bit / WORD_BITS].goal >> a_bit % WORD_BITS & 1 ? length : 0;
}

size_t jump_find(const JumpMap *map, Point from, unsigned moves, Jump jumps[DIRECTION_COUNT])
{
    size_t count = 0;

    for (unsigned left = moves & ALL_STRAIGHTS; left; left &= left - 1) {
        int i = (int)bits_below(left);
        const Plane *plane = &map->planes[i];

        jumps[count] = (Jump){i, run_straight(plane, plane_bit(plane, from))};
        count += jumps[count].length > 0;
    }
    for (unsigned left = moves >> STRAIGHTS; left; left &= left - 1) {
        int i = (int)bits_below(left);

        jumps[count] = (Jump){STRAIGHTS + i, run_diagonal(map, from, i)};
        count += jumps[count].length > 0;
    }
    return count;
}
