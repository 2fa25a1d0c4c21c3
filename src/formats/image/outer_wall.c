#include "formats/image/outer_wall.h"

#include <limits.h>
#include <stdlib.h>

#include "formats/image/blob.h"
#include "world/line.h"

enum {
    LEAST_PERCENT_WALLED = 80, /* of a hull's outline, for it to be an outer wall */
    LEAST_PERCENT_FLOOR = 15,  /* of a hull's area, for it to hold a maze */
    STRAY_WALL_PERCENT = 2,    /* of the wall inside a hull: so little outside it is ignored */
    LINE_ASPECT = 5,           /* a blob is a line if it is over this many times as long as wide */
    SIDE_PER_SLACK = 80,       /* a hull may have a pixel of slack for this many of its side */
    MOST_SLACK = 8,
    MOST_GAPS = 16, /* that are remembered; further ones are only counted */
};

typedef struct {
    int left, right; /* both included; left > right in a row with nothing */
} RowExtent;

/* The convex hull of some of the walls. A gap is a stretch of its outline with no wall near. */
typedef struct {
    RowExtent *rows; /* one for each row of the picture */
    Rect box;
    ARRAY_OF(Point) outline; /* every pixel along the hull, in order */
    int slack;               /* how many pixels from the outline the wall may be */
    int percent_walled;
    int gap_count;
    Point gaps[MOST_GAPS];
} Hull;

/*
 * A straight line may be one side of the maze or a rule under its title, and a short blob may be a
 * wall or a word. Each of these recipes makes a hull, and the one with the most wall along it wins.
 */
static const struct {
    int least_percent; /* of the length of the largest blob */
    bool takes_lines;
} hull_recipes[] = {{0, true}, {25, true}, {25, false}, {60, false}};
enum { HULL_COUNT = COUNT_OF(hull_recipes) };

typedef struct {
    Hull hulls[HULL_COUNT];
    Rect largest; /* the box of the largest blob */
} HullCandidates;

static void widen(RowExtent *extent, int left, int right)
{
    *extent = (RowExtent){MIN(extent->left, left), MAX(extent->right, right)};
}

static void add_if_long(const Blob *blob, void *context)
{
    HullCandidates *candidates = context;
    int length = MAX(blob->box.width, blob->box.height);
    int longest = MAX(candidates->largest.width, candidates->largest.height);
    bool is_line =
        LINE_ASPECT * MIN(blob->box.width, blob->box.height) < length && length != longest;

    for (int i = 0; i < HULL_COUNT; i++) {
        Hull *hull = &candidates->hulls[i];

        if (100 * length < hull_recipes[i].least_percent * longest ||
            (is_line && !hull_recipes[i].takes_lines))
            continue;
        hull->box = rect_union(hull->box, blob->box);
        for (const PixelRun *run = blob->runs.items; run < blob->runs.items + blob->runs.count;
             run++)
            widen(&hull->rows[run->y], run->left, run->right);
    }
}

static void keep_largest(const Blob *blob, void *context)
{
    Rect *largest = context;

    if (blob->box.width * blob->box.height > largest->width * largest->height)
        *largest = blob->box;
}

static bool turns_left(Point a, Point b, Point c)
{
    return (int64_t)(b.x - a.x) * (c.y - a.y) < (int64_t)(b.y - a.y) * (c.x - a.x);
}

/* Andrew's monotone chain: down the left ends of the rows, then up the right ends. */
static size_t find_corners(const Hull *hull, Point *corners)
{
    size_t count = 0;

    for (int side = 0; side < 2; side++) {
        size_t first = count;

        for (int i = 0; i < hull->box.height; i++) {
            int y = hull->box.y + (side ? hull->box.height - 1 - i : i);
            Point next = {side ? hull->rows[y].right : hull->rows[y].left, y};

            if (hull->rows[y].left > hull->rows[y].right)
                continue;
            while (count >= first + 2 && !turns_left(corners[count - 2], corners[count - 1], next))
                count--;
            corners[count++] = next;
        }
    }
    return count;
}

/* Lists the outline, and widens each row out to it. It starts at a corner, so never in a gap. */
static bool trace_outline(Hull *hull)
{
    Point *corners = calloc(2 * (size_t)hull->box.height + 1, sizeof *corners);
    size_t count = corners ? find_corners(hull, corners) : 0;
    bool ok = corners != NULL;

    for (size_t i = 0; i < count; i++) {
        Point from = corners[i], to = corners[(i + 1) % count];

        for (int step = 0; ok && step < line_steps(from, to); step++) {
            Point at = line_point(from, to, step);

            widen(&hull->rows[at.y], at.x, at.x);
            ok = ARRAY_PUSH(&hull->outline, at);
        }
    }
    free(corners);
    return ok;
}

static FoundPixel nearest_wall(const Raster *raster, Point at, int reach)
{
    FoundPixel nearest = {0};

    for (int y = MAX(at.y - reach, 0); y <= MIN(at.y + reach, raster->height - 1); y++) {
        for (int x = MAX(at.x - reach, 0); x <= MIN(at.x + reach, raster->width - 1); x++) {
            if (raster_is_wall(raster, x, y) &&
                (!nearest.found ||
                 squared_distance(at, (Point){x, y}) < squared_distance(at, nearest.at)))
                nearest = (FoundPixel){true, {x, y}};
        }
    }
    return nearest;
}

static void find_gaps(const Raster *raster, Hull *hull)
{
    size_t count = hull->outline.count;
    size_t open = 0, run = 0;

    hull->gap_count = 0;
    for (size_t i = 0; i <= count; i++) {
        if (i < count && !nearest_wall(raster, hull->outline.items[i], hull->slack).found) {
            run++;
            continue;
        }
        if (run > 0 && hull->gap_count++ < MOST_GAPS)
            hull->gaps[hull->gap_count - 1] = hull->outline.items[i - 1 - run / 2];
        open += run;
        run = 0;
    }
    hull->percent_walled = count ? (int)(100 * (count - open) / count) : 0;
}

static bool is_rectangle(const Hull *hull)
{
    return hull->outline.count > 0 &&
           hull->outline.count == 2 * (size_t)(hull->box.width + hull->box.height - 2) &&
           hull->rows[hull->box.y].right - hull->rows[hull->box.y].left + 1 == hull->box.width;
}

/* A curved or ragged wall strays from its hull, so it gets just enough slack for two gaps. */
static void choose_slack(const Raster *raster, Hull *hull)
{
    int side = MIN(hull->box.width, hull->box.height);
    int most_slack =
        is_rectangle(hull) ? 0 : MIN((side + SIDE_PER_SLACK / 2) / SIDE_PER_SLACK, MOST_SLACK);

    for (find_gaps(raster, hull); hull->slack < most_slack; find_gaps(raster, hull)) {
        if (hull->gap_count <= 2 && hull->percent_walled >= LEAST_PERCENT_WALLED)
            return;
        hull->slack++;
    }
}

static bool contains(const Hull *hull, Point at)
{
    return at.x >= hull->rows[at.y].left && at.x <= hull->rows[at.y].right;
}

/*
 * A solid obstacle on open ground has wall all round it too, but no floor inside. A hull that cuts
 * through a dense maze is never far from a wall, but has as many walls outside it as inside.
 */
static bool encloses_maze(const Raster *raster, const Hull *hull, const FoundPixel marks[2])
{
    uint64_t area[2] = {0}, walls[2] = {0}; /* outside and inside */

    if (hull->percent_walled < LEAST_PERCENT_WALLED)
        return false;
    for (int i = 0; i < 2; i++) {
        if (marks[i].found && !contains(hull, marks[i].at) && hull->gap_count == 0)
            return false;
    }
    for (int y = 0; y < raster->height; y++) {
        for (int x = 0; x < raster->width; x++) {
            bool inside = contains(hull, (Point){x, y});

            area[inside]++;
            walls[inside] += raster_is_wall(raster, x, y);
        }
    }

    bool has_floor = 100 * (area[1] - walls[1]) >= LEAST_PERCENT_FLOOR * area[1];
    bool outside_is_clear = 100 * walls[0] < STRAY_WALL_PERCENT * walls[1];
    bool inside_is_twice_as_dense = 2 * walls[0] * area[1] <= walls[1] * area[0];
    return has_floor && (outside_is_clear || inside_is_twice_as_dense);
}

/* Fills the outside, and the slivers between outline and wall that would lead from gap to gap. */
static void fill_outside(Raster *raster, const Hull *hull)
{
    for (size_t i = 0; i < hull->outline.count; i++) {
        Point at = hull->outline.items[i];
        FoundPixel wall = nearest_wall(raster, at, hull->slack);

        /* New wall must not count as the nearest, or it would creep across the gaps. */
        for (int step = 0; wall.found && step < line_steps(at, wall.at); step++) {
            Point between = line_point(at, wall.at, step);

            *raster_at(raster, between.x, between.y) = PIXEL_VISITED;
        }
    }
    for (int y = 0; y < raster->height; y++) {
        for (int x = 0; x < raster->width; x++) {
            if (*raster_at(raster, x, y) == PIXEL_VISITED || !contains(hull, (Point){x, y}))
                *raster_at(raster, x, y) = PIXEL_WALL;
        }
    }
}

static void move_to_nearest_gap(const Hull *hull, FoundPixel *mark)
{
    const Point *nearest = hull->gaps;

    for (const Point *gap = hull->gaps; gap < hull->gaps + MIN(hull->gap_count, MOST_GAPS); gap++) {
        if (squared_distance(*gap, mark->at) < squared_distance(*nearest, mark->at))
            nearest = gap;
    }
    mark->at = *nearest;
}

static void report_gaps(const Hull *hull, OuterWall *wall)
{
    Point a = hull->gaps[0], b = hull->gaps[1];
    bool swap = hull->gap_count == 2 && (b.y < a.y || (b.y == a.y && b.x < a.x));

    *wall = (OuterWall){hull->box, hull->gap_count, {swap ? b : a, swap ? a : b}};
}

/* If a picture is cropped so that one side has no wall, the gaps in the other sides count. */
static bool find_gaps_in_sides(const Raster *raster, OuterWall *wall)
{
    Point corners[] = {{0, 0},
                       {raster->width - 1, 0},
                       {raster->width - 1, raster->height - 1},
                       {0, raster->height - 1}};
    Hull side = {0}, found = {.box = raster_bounds(raster)};
    bool ok = true;

    for (size_t i = 0; ok && i < COUNT_OF(corners); i++) {
        Point from = corners[i], to = corners[(i + 1) % COUNT_OF(corners)];

        side.outline.count = 0;
        for (int step = 1; ok && step < line_steps(from, to); step++)
            ok = ARRAY_PUSH(&side.outline, line_point(from, to, step));
        find_gaps(raster, &side);
        for (int gap = 0; side.percent_walled >= LEAST_PERCENT_WALLED && gap < side.gap_count;
             gap++) {
            if (found.gap_count++ < 2)
                found.gaps[found.gap_count - 1] = side.gaps[gap];
        }
    }
    free(side.outline.items);
    if (found.gap_count == 2)
        report_gaps(&found, wall);
    return ok;
}

static void close_hull(Raster *raster, const Hull *hull, FoundPixel marks[2], OuterWall *wall)
{
    report_gaps(hull, wall);
    fill_outside(raster, hull);
    for (int i = 0; i < 2; i++) {
        if (marks[i].found && !contains(hull, marks[i].at))
            move_to_nearest_gap(hull, &marks[i]);
    }
}

static bool find_hulls(Raster *raster, HullCandidates *candidates)
{
    for (Hull *hull = candidates->hulls; hull < candidates->hulls + HULL_COUNT; hull++) {
        hull->rows = calloc((size_t)raster->height, sizeof *hull->rows);
        if (!hull->rows)
            return false;
        for (int y = 0; y < raster->height; y++)
            hull->rows[y] = (RowExtent){INT_MAX, -1};
    }
    if (!blob_for_each(raster, PIXEL_WALL, keep_largest, &candidates->largest) ||
        !blob_for_each(raster, PIXEL_WALL, add_if_long, candidates))
        return false;
    for (Hull *hull = candidates->hulls; hull < candidates->hulls + HULL_COUNT; hull++) {
        if (!trace_outline(hull))
            return false;
        choose_slack(raster, hull);
    }
    return true;
}

/* A rectangle gets a bonus, because it is allowed none of the slack that flatters other hulls. */
static int hull_score(const Hull *hull)
{
    return hull->percent_walled + (is_rectangle(hull) ? 100 - LEAST_PERCENT_WALLED : 0);
}

bool outer_wall_close(Raster *raster, FoundPixel marks[2], OuterWall *wall)
{
    HullCandidates candidates = {0};
    Hull *hulls = candidates.hulls;
    bool ok = find_hulls(raster, &candidates);
    const Hull *best = NULL;

    for (const Hull *hull = hulls; ok && hull < hulls + HULL_COUNT; hull++) {
        if ((!best || hull_score(hull) > hull_score(best)) && encloses_maze(raster, hull, marks))
            best = hull;
    }
    *wall = (OuterWall){.box = raster_bounds(raster)};
    if (best)
        close_hull(raster, best, marks, wall);
    if (ok && wall->gap_count != 2 && wall->box.width == raster->width &&
        wall->box.height == raster->height)
        ok = find_gaps_in_sides(raster, wall);
    for (int i = 0; i < HULL_COUNT; i++) {
        free(hulls[i].rows);
        free(hulls[i].outline.items);
    }
    return ok;
}
