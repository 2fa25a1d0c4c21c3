#include "search/jump.h"

#include <stdlib.h>

#include "search/bits.h"

enum { CELLS_PER_EXPANSION = 32 }; /* preparing so many takes about as long */

/* 64 cells in a line. A run stops at a wall, or where a wall beside it has just ended. */
typedef struct {
    uint64_t open;
    uint64_t stop_rising, stop_falling;
} Strip;

/* The grid, with a rim of wall, as lines that all run the same way: its rows, or its columns. */
typedef struct {
    Strip *strips;
    size_t stride; /* strips in a line */
} Plane;

struct JumpMap {
    const Grid *grid;
    Plane rows, columns;
    int done; /* stages of preparation: copy each row, mark each row, mark each column */
};

static bool plane_init(Plane *plane, int length, int lines)
{
    plane->stride = (size_t)(length + 1) / WORD_BITS + 1;
    plane->strips = calloc(plane->stride * (size_t)(lines + 2), sizeof(Strip));
    return plane->strips;
}

static size_t plane_bit(const Plane *plane, int along, int line)
{
    return (size_t)(line + 1) * plane->stride * WORD_BITS + (size_t)(along + 1);
}

static bool plane_is_open(const Plane *plane, size_t bit)
{
    return plane->strips[bit / WORD_BITS].open >> bit % WORD_BITS & 1;
}

static void plane_set(Plane *plane, size_t bit, bool open)
{
    plane->strips[bit / WORD_BITS].open |= (uint64_t)open << bit % WORD_BITS;
}

JumpMap *jump_map_new(const Grid *grid)
{
    JumpMap *map = calloc(1, sizeof *map);

    if (map && plane_init(&map->rows, grid->width, grid->height) &&
        plane_init(&map->columns, grid->height, grid->width)) {
        map->grid = grid;
        return map;
    }
    jump_map_free(map);
    return NULL;
}

void jump_map_free(JumpMap *map)
{
    if (!map)
        return;
    free(map->rows.strips);
    free(map->columns.strips);
    free(map);
}

static void copy_row(JumpMap *map, int y)
{
    const uint8_t *cells = &map->grid->cells[grid_node(map->grid, 0, y)];

    for (int x = 0; x < map->grid->width; x++) {
        plane_set(&map->rows, plane_bit(&map->rows, x, y), cells[x] != GLYPH_WALL);
        plane_set(&map->columns, plane_bit(&map->columns, y, x), cells[x] != GLYPH_WALL);
    }
}

/* Adds to a line's stops the places where the line beside it opens up. */
static void mark_openings(Strip *line, const Strip *beside, size_t stride)
{
    for (size_t i = 0; i < stride; i++) {
        uint64_t open = beside[i].open;
        uint64_t before = open << 1 | (i ? beside[i - 1].open >> (WORD_BITS - 1) : 0);
        uint64_t after = open >> 1 | (i + 1 < stride ? beside[i + 1].open << (WORD_BITS - 1) : 0);

        line[i].stop_rising |= ~line[i].open | (open & ~before);
        line[i].stop_falling |= ~line[i].open | (open & ~after);
    }
}

static void mark_stops(Plane *plane, int line)
{
    Strip *strips = &plane->strips[(size_t)(line + 1) * plane->stride];

    mark_openings(strips, strips - plane->stride, plane->stride);
    mark_openings(strips, strips + plane->stride, plane->stride);
}

bool jump_map_prepare(JumpMap *map, uint64_t budget)
{
    int width = map->grid->width;
    int height = map->grid->height;
    int stages = 2 * height + width;

    for (uint64_t cells = 0; map->done < stages && cells / CELLS_PER_EXPANSION < budget;
         map->done++) {
        if (map->done < height)
            copy_row(map, map->done);
        else if (map->done < 2 * height)
            mark_stops(&map->rows, map->done - height);
        else
            mark_stops(&map->columns, map->done - 2 * height);
        cells += (uint64_t)(map->done < 2 * height ? width : height);
    }
    return map->done == stages;
}

/* The first stop after a bit, and before one. The rim makes sure that the line has both. */
static inline size_t stop_after(const Plane *plane, size_t bit)
{
    size_t strip = bit / WORD_BITS;
    uint64_t stops = plane->strips[strip].stop_rising & ~UINT64_C(1) << bit % WORD_BITS;

    while (!stops)
        stops = plane->strips[++strip].stop_rising;
    return strip * WORD_BITS + bits_below(stops);
}

static inline size_t stop_before(const Plane *plane, size_t bit)
{
    size_t strip = bit / WORD_BITS;
    uint64_t stops = plane->strips[strip].stop_falling & ~(UINT64_MAX << bit % WORD_BITS);

    while (!stops)
        stops = plane->strips[--strip].stop_falling;
    return strip * WORD_BITS + WORD_BITS - 1 - bits_above(stops);
}

/* How far along the line the goal or the next jump point is; 0 if a wall comes first. */
SPECIALISED int run(const Plane *plane, size_t from, size_t goal, int sign)
{
    size_t stop = sign > 0 ? stop_after(plane, from) : stop_before(plane, from);
    size_t to_stop = sign > 0 ? stop - from : from - stop;
    size_t to_goal = sign > 0 ? goal - from : from - goal; /* huge if it lies behind */

    if (to_goal < to_stop)
        return (int)to_goal;
    return plane_is_open(plane, stop) ? (int)to_stop : 0;
}

/* One cell's bit in each plane. */
typedef struct {
    size_t row, column;
} Spot;

static Spot spot_at(const JumpMap *map, Point cell)
{
    return (Spot){plane_bit(&map->rows, cell.x, cell.y), plane_bit(&map->columns, cell.y, cell.x)};
}

SPECIALISED Spot spot_beside(const JumpMap *map, Spot spot, int dx, int dy)
{
    return (Spot){spot.row + (size_t)dx + (size_t)dy * map->rows.stride * WORD_BITS,
                  spot.column + (size_t)dy + (size_t)dx * map->columns.stride * WORD_BITS};
}

SPECIALISED bool is_open_beside(const JumpMap *map, Spot spot, int dx, int dy)
{
    return plane_is_open(&map->rows, spot_beside(map, spot, dx, dy).row);
}

/* A diagonal stops at the first cell from which a straight run finds something. */
SPECIALISED int run_diagonal(const JumpMap *map, Spot at, Spot goal, Point step)
{
    for (int length = 1;; length++) {
        if (!is_open_beside(map, at, step.x, 0) || !is_open_beside(map, at, 0, step.y) ||
            !is_open_beside(map, at, step.x, step.y))
            return 0;
        at = spot_beside(map, at, step.x, step.y);
        if (at.row == goal.row || run(&map->rows, at.row, goal.row, step.x) ||
            run(&map->columns, at.column, goal.column, step.y))
            return length;
    }
}

typedef struct {
    const JumpMap *map;
    Spot from, goal;
    Jump *jumps;
    size_t count;
} Finder;

SPECIALISED void try_jump(Finder *finder, int dx, int dy)
{
    const JumpMap *map = finder->map;
    Jump jump = {.step = {dx, dy}};

    if (!dy)
        jump.length = run(&map->rows, finder->from.row, finder->goal.row, dx);
    else if (!dx)
        jump.length = run(&map->columns, finder->from.column, finder->goal.column, dy);
    else
        jump.length = run_diagonal(map, finder->from, finder->goal, jump.step);
    finder->jumps[finder->count] = jump;
    finder->count += jump.length > 0;
}

/* A straight run turns only round the end of a wall: elsewhere a diagonal got there sooner. */
SPECIALISED void try_turn(Finder *finder, Point ahead, Point side)
{
    if (is_open_beside(finder->map, finder->from, side.x, side.y) &&
        !is_open_beside(finder->map, finder->from, side.x - ahead.x, side.y - ahead.y)) {
        try_jump(finder, side.x, side.y);
        try_jump(finder, side.x + ahead.x, side.y + ahead.y);
    }
}

SPECIALISED void try_onwards(Finder *finder, int dx, int dy)
{
    try_jump(finder, dx, dy);
    if (dx && dy) {
        try_jump(finder, dx, 0);
        try_jump(finder, 0, dy);
    } else {
        try_turn(finder, (Point){dx, dy}, (Point){dy, dx});
        try_turn(finder, (Point){dx, dy}, (Point){-dy, -dx});
    }
}

/* Each heading gets its own copy of the code, with no test of direction left in its loops. */
SPECIALISED void try_heading(Finder *finder, int dx, int dy)
{
    if (dy > 0)
        try_onwards(finder, dx, 1);
    else if (dy < 0)
        try_onwards(finder, dx, -1);
    else
        try_onwards(finder, dx, 0);
}

size_t jump_find(const JumpMap *map, Point from, Point parent, Point goal,
                 Jump jumps[DIRECTION_COUNT])
{
    Finder finder = {map, spot_at(map, from), spot_at(map, goal), jumps, 0};
    Point heading = jump_heading(parent, from);

    if (heading.x > 0) {
        try_heading(&finder, 1, heading.y);
    } else if (heading.x < 0) {
        try_heading(&finder, -1, heading.y);
    } else if (heading.y) {
        try_heading(&finder, 0, heading.y);
    } else {
        for (int i = 0; i < DIRECTION_COUNT; i++)
            try_jump(&finder, grid_directions[i].x, grid_directions[i].y);
    }
    return finder.count;
}
