#include "formats/image/lattice.h"

#include <math.h>
#include <stdlib.h>

#include "base/number.h"

/* An inexact fit could be chance in a picture with fewer cells, or with more stray edges. */
enum { FEWEST_CELLS = 5, MOST_PERCENT_STRAY = 8 };

/* For each boundary between pixels along one axis, at how many places wall meets floor there. */
typedef struct {
    int start, length;
    int *edges; /* from `start` */
    int64_t total;
} Profile;

static void count_edges(const Raster *raster, Rect box, Profile *x, Profile *y)
{
    for (int row = 0; row < box.height; row++) {
        const uint8_t *at = raster_at(raster, box.x, box.y + row);

        for (int column = 0; column < box.width; column++, at++) {
            x->edges[column] += column > 0 && *at != at[-1];
            y->edges[row] += row > 0 && *at != at[-raster->width];
        }
    }
    for (int i = 0; i < x->length; i++)
        x->total += x->edges[i];
    for (int i = 0; i < y->length; i++)
        y->total += y->edges[i];
}

/* The largest side of block that the length and every edge is a multiple of. */
static int64_t exact_pitch(const Profile *profile)
{
    int64_t pitch = profile->length;

    for (int i = 0; i < profile->length; i++)
        pitch = profile->edges[i] ? number_gcd(pitch, i) : pitch;
    return pitch;
}

/* How far an edge may be from its line, after rounding, blurring or the ruling of a grid. */
static double rim_of(Axis axis)
{
    return MAX(CLAMP(axis.pitch / 4, 0.6, 1.3), axis.pitch / 8);
}

static bool edges_fit(const Profile *profile, Axis axis)
{
    int64_t stray = 0;
    int lines = 0;
    double last_line = -1;

    for (int i = 0; i < profile->length && 100 * stray <= MOST_PERCENT_STRAY * profile->total;
         i++) {
        double cells = (profile->start + i - axis.origin) / axis.pitch;
        double line = round(cells);

        if (fabs(cells - line) * axis.pitch > rim_of(axis)) {
            stray += profile->edges[i];
        } else if (profile->edges[i] && line != last_line) {
            last_line = line;
            lines++;
        }
    }
    return 100 * stray <= MOST_PERCENT_STRAY * profile->total && lines >= FEWEST_CELLS - 1 &&
           2 * lines >= axis.count;
}

static int middle_of(Axis axis, int index, int start, int length)
{
    return CLAMP((int)(axis.origin + (index + 0.5) * axis.pitch), start, start + length - 1);
}

static Point middle_pixel(const Lattice *lattice, int column, int row)
{
    Rect box = lattice->box;

    return (Point){middle_of(lattice->x, column, box.x, box.width),
                   middle_of(lattice->y, row, box.y, box.height)};
}

/* The pixels of a cell that are in the box, less a rim. */
static Rect cell_pixels(const Lattice *lattice, int column, int row, double rim)
{
    Rect box = lattice->box;
    double x = lattice->x.origin + column * lattice->x.pitch;
    double y = lattice->y.origin + row * lattice->y.pitch;
    int left = MAX((int)ceil(x + rim), box.x);
    int top = MAX((int)ceil(y + rim), box.y);
    int right = MIN((int)(x + lattice->x.pitch - rim), box.x + box.width);
    int bottom = MIN((int)(y + lattice->y.pitch - rim), box.y + box.height);

    return (Rect){left, top, MAX(right - left, 0), MAX(bottom - top, 0)};
}

static int count_walls(const Raster *raster, Rect area)
{
    int walls = 0;

    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            walls += raster_is_wall(raster, x, y);
    }
    return walls;
}

bool lattice_is_wall(const Lattice *lattice, const Raster *raster, int column, int row)
{
    if (!lattice->is_blocks)
        return count_walls(raster, cell_pixels(lattice, column, row, 0)) > 0;

    Point middle = middle_pixel(lattice, column, row);
    return raster_is_wall(raster, middle.x, middle.y);
}

/* Pairs of like cells side by side, and how many of them have a line between. */
typedef struct {
    size_t pairs, divided;
} Seams;

static void check_seam(const Raster *raster, Point a, Point b, Seams seams[2])
{
    Rect between = {a.x, a.y, b.x - a.x + 1, b.y - a.y + 1};
    bool is_wall = raster_is_wall(raster, a.x, a.y);

    if (is_wall != raster_is_wall(raster, b.x, b.y))
        return;
    seams[is_wall].pairs++;
    seams[is_wall].divided +=
        count_walls(raster, between) != (is_wall ? between.width * between.height : 0);
}

/*
 * Whether nothing is lost by taking each cell's middle for all of it. A line between all floor
 * cells is the ruling of a grid, but one between only some of them is a thin wall.
 */
static bool cells_are_blocks(const Raster *raster, const Lattice *lattice)
{
    Seams seams[2] = {{0}};

    for (int row = 0; row < lattice->y.count; row++) {
        for (int column = 0; column < lattice->x.count; column++) {
            Point middle = middle_pixel(lattice, column, row);
            Rect inner = cell_pixels(lattice, column, row, rim_of(lattice->x));
            int walls = count_walls(raster, inner);
            int odd = raster_is_wall(raster, middle.x, middle.y)
                          ? inner.width * inner.height - walls
                          : walls;

            if (odd > 0 && odd >= MIN(inner.width, inner.height))
                return false;
            if (column > 0)
                check_seam(raster, middle_pixel(lattice, column - 1, row), middle, seams);
            if (row > 0)
                check_seam(raster, middle_pixel(lattice, column, row - 1), middle, seams);
        }
    }
    for (int i = 0; i < 2; i++) {
        if (seams[i].divided > 0 && seams[i].divided < seams[i].pairs)
            return false;
    }
    return true;
}

/* The stretch of an axis that is taken to be a whole number of cells. */
typedef struct {
    int first, last;
} Anchors;

/* The outermost boundaries with a fair share of the edges. */
static Anchors outermost_edges(const Profile *profile)
{
    Anchors anchors = {0, 0};

    for (int i = 0; i < profile->length; i++) {
        if ((int64_t)profile->edges[i] * profile->length > profile->total)
            anchors = (Anchors){anchors.first ? anchors.first : i, i};
    }
    return anchors;
}

/* Cells of about that pitch between the anchors, and beyond them any that are half in the box. */
static Axis make_axis(const Profile *profile, Anchors anchors, double pitch)
{
    double span = anchors.last - anchors.first;
    Axis axis = {.pitch = span > pitch ? span / round(span / pitch) : pitch};
    double offset = anchors.first - round(anchors.first / axis.pitch) * axis.pitch;

    axis.origin = profile->start + offset;
    axis.count = (int)round((profile->length - offset) / axis.pitch);
    return axis;
}

/* Tries ever more cells across, so that the largest blocks win. */
static bool fit_blocks(const Raster *raster, const Profile profiles[2], Anchors x, Anchors y,
                       Lattice *lattice)
{
    enum { MOST_CHECKS = 4 };
    int checks = 0;

    for (int count = FEWEST_CELLS - 2; 2 * count <= x.last - x.first && checks < MOST_CHECKS;
         count++) {
        double pitch = (double)(x.last - x.first) / count;
        Lattice tried = {lattice->box, make_axis(&profiles[0], x, pitch),
                         make_axis(&profiles[1], y, pitch), true};

        if (!edges_fit(&profiles[0], tried.x) || !edges_fit(&profiles[1], tried.y))
            continue;
        if (cells_are_blocks(raster, &tried)) {
            *lattice = tried;
            return true;
        }
        checks++;
    }
    return false;
}

static Lattice square_cells(Rect box, int side)
{
    return (Lattice){box,
                     {box.x, side, (box.width + side - 1) / side},
                     {box.y, side, (box.height + side - 1) / side},
                     .is_blocks = true};
}

/* A soft edge makes the box a little more than a whole number of cells, which is no further cell.
 */
static Lattice given_cells(const Raster *raster, Rect box, int side)
{
    Lattice lattice = square_cells(box, side);
    Lattice rounded = lattice;

    rounded.x.count = MAX((box.width + side / 2) / side, 1);
    rounded.y.count = MAX((box.height + side / 2) / side, 1);
    lattice.is_blocks = false;
    return side == 1 || cells_are_blocks(raster, &rounded) ? rounded : lattice;
}

bool lattice_find(const Raster *raster, Rect box, int cell, Lattice *lattice)
{
    if (cell) {
        *lattice = given_cells(raster, box, cell);
        return true;
    }

    int *edges = calloc((size_t)box.width + (size_t)box.height, sizeof *edges);
    if (!edges)
        return false;

    Profile profiles[2] = {{box.x, box.width, edges, 0}, {box.y, box.height, edges + box.width, 0}};
    count_edges(raster, box, &profiles[0], &profiles[1]);

    /* A picture with no edges at all is open ground, not one large block. */
    int pitch = (int)number_gcd(exact_pitch(&profiles[0]), exact_pitch(&profiles[1]));
    *lattice = square_cells(box, profiles[0].total + profiles[1].total ? pitch : 1);
    if (pitch <= 2 &&
        !fit_blocks(raster, profiles, (Anchors){0, box.width}, (Anchors){0, box.height}, lattice))
        fit_blocks(raster, profiles, outermost_edges(&profiles[0]), outermost_edges(&profiles[1]),
                   lattice);
    free(edges);
    return true;
}

static int index_of(Axis axis, int pixel)
{
    return CLAMP((int)((pixel + 0.5 - axis.origin) / axis.pitch), 0, axis.count - 1);
}

Point lattice_cell(const Lattice *lattice, Point pixel)
{
    return (Point){index_of(lattice->x, pixel.x), index_of(lattice->y, pixel.y)};
}
