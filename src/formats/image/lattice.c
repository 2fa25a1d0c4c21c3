#include "formats/image/lattice.h"

#include <math.h>
#include <stdlib.h>

#include "base/number.h"

/*
 * An edge is a place where a wall pixel meets a floor pixel. In an enlargement, edges lie on the
 * lines between cells. A fit that is not exact is believed only with at least this many cells
 * across and at most this share of edges off the lines, since otherwise it could be chance.
 */
enum { FEWEST_CELLS = 5, MOST_PERCENT_STRAY = 8 };

/* An exact fit of blocks this small may be chance, so larger, inexact blocks are looked for too. */
enum { LARGEST_DOUBTFUL_PITCH = 2 };

/* How the edges are spread along one axis of the box. */
typedef struct {
    int start, length;
    int *edges; /* edges[i] counts those between pixel start + i and the one before it */
    int64_t total;
} EdgeProfile;

/* The two profiles share one allocation, which the caller frees through the first. */
static bool profile_edges(const Raster *raster, Rect box, EdgeProfile profiles[2])
{
    int *edges = calloc((size_t)box.width + (size_t)box.height, sizeof *edges);
    EdgeProfile *x = &profiles[0], *y = &profiles[1];

    if (!edges)
        return false;
    *x = (EdgeProfile){box.x, box.width, edges, 0};
    *y = (EdgeProfile){box.y, box.height, edges + box.width, 0};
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
    return true;
}

/* Whether many edges lie just beside a place that has more, as if each block were set by hand. */
static bool has_uneven_edges(const EdgeProfile *profile)
{
    enum { LEAST_PERCENT_BESIDE = 20 };
    const int *edges = profile->edges;
    int64_t beside = 0;

    for (int i = 1; i + 1 < profile->length; i++) {
        if (edges[i] < edges[i - 1] || edges[i] <= edges[i + 1])
            beside += edges[i];
    }
    return 100 * beside >= LEAST_PERCENT_BESIDE * profile->total;
}

static bool are_uneven(const EdgeProfile profiles[2])
{
    return has_uneven_edges(&profiles[0]) && has_uneven_edges(&profiles[1]);
}

/* The largest side of block that the length and every edge is a multiple of. */
static int64_t exact_pitch(const EdgeProfile *profile)
{
    int64_t pitch = profile->length;

    for (int i = 0; i < profile->length; i++)
        pitch = profile->edges[i] ? number_gcd(pitch, i) : pitch;
    return pitch;
}

/*
 * How many pixels an edge may be from the line between two cells, after rounding, blurring or the
 * ruling of a grid: about one, and an eighth of a cell when cells are large.
 */
static double edge_tolerance(LatticeAxis axis)
{
    return MAX(CLAMP(axis.pitch / 4, 0.6, 1.3), axis.pitch / 8);
}

static bool few_edges_stray(const EdgeProfile *profile, int64_t stray)
{
    return 100 * stray <= MOST_PERCENT_STRAY * profile->total;
}

/* Whether nearly all edges lie on the axis's lines, and at least half of those lines have some. */
static bool edges_fit(const EdgeProfile *profile, LatticeAxis axis)
{
    int64_t stray = 0;
    int lines = 0;
    double last_line = -1;

    for (int i = 0; i < profile->length && few_edges_stray(profile, stray); i++) {
        double cells = (profile->start + i - axis.origin) / axis.pitch;
        double line = round(cells);

        if (fabs(cells - line) * axis.pitch > edge_tolerance(axis)) {
            stray += profile->edges[i];
        } else if (profile->edges[i] && line != last_line) {
            last_line = line;
            lines++;
        }
    }
    return few_edges_stray(profile, stray) && lines >= FEWEST_CELLS - 1 && 2 * lines >= axis.count;
}

static int middle_of(LatticeAxis axis, int index, int start, int length)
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

/* Pairs of neighbouring cells of one kind, and how many have a line of the other kind between. */
typedef struct {
    size_t pairs, divided;
} SeamCount;

static void check_seam(const Raster *raster, Point a, Point b, SeamCount seams[2])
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
 * cells is the ruling of a grid, but one between only some of them is a thin wall, unless
 * the blocks are uneven and it is a crack.
 */
static bool cells_are_blocks(const Raster *raster, const Lattice *lattice)
{
    SeamCount seams[2] = {{0}}; /* between floors, and between walls */

    for (int row = 0; row < lattice->y.count; row++) {
        for (int column = 0; column < lattice->x.count; column++) {
            Point middle = middle_pixel(lattice, column, row);
            Rect inner = cell_pixels(lattice, column, row, edge_tolerance(lattice->x));
            int walls = count_walls(raster, inner);
            int odd = raster_is_wall(raster, middle.x, middle.y)
                          ? inner.width * inner.height - walls
                          : walls;

            /* Enough pixels unlike the middle to draw a line across the cell are no mere specks. */
            if (odd > 0 && odd >= MIN(inner.width, inner.height))
                return false;
            if (column > 0)
                check_seam(raster, middle_pixel(lattice, column - 1, row), middle, seams);
            if (row > 0)
                check_seam(raster, middle_pixel(lattice, column, row - 1), middle, seams);
        }
    }
    if (lattice->is_uneven && seams[0].pairs > 0 && seams[1].pairs > 0 &&
        (seams[0].divided == 0 || seams[1].divided == 0))
        return true;
    for (int i = 0; i < 2; i++) {
        if (seams[i].divided > 0 && seams[i].divided < seams[i].pairs)
            return false;
    }
    return true;
}

/* The stretch of an axis that is taken to be a whole number of cells. */
typedef struct {
    int first, last;
} FitRange;

/* From the first to the last place that has more edges than the average. This skips a margin. */
static FitRange outermost_edges(const EdgeProfile *profile)
{
    FitRange range = {0, 0};

    for (int i = 0; i < profile->length; i++) {
        if ((int64_t)profile->edges[i] * profile->length > profile->total)
            range = (FitRange){range.first ? range.first : i, i};
    }
    return range;
}

/* Fills the range with whole cells of about that pitch. One beyond it counts if half is there. */
static LatticeAxis make_axis(const EdgeProfile *profile, FitRange range, double pitch)
{
    double span = range.last - range.first;
    LatticeAxis axis = {.pitch = span > pitch ? span / round(span / pitch) : pitch};
    double offset = range.first - round(range.first / axis.pitch) * axis.pitch;

    axis.origin = profile->start + offset;
    axis.count = (int)round((profile->length - offset) / axis.pitch);
    return axis;
}

/* Tries ever more cells across, so that the largest blocks win. */
static bool fit_blocks(const Raster *raster, const EdgeProfile profiles[2], FitRange x, FitRange y,
                       Lattice *lattice)
{
    enum { MOST_CHECKS = 4 };        /* cells_are_blocks is slow, as it looks at every pixel */
    enum { LEAST_UNEVEN_PITCH = 5 }; /* in a smaller block, one pixel is no mere crack */
    bool is_uneven = are_uneven(profiles);
    int checks = 0;

    for (int count = FEWEST_CELLS - 2; 2 * count <= x.last - x.first && checks < MOST_CHECKS;
         count++) {
        double pitch = (double)(x.last - x.first) / count;
        Lattice tried = {lattice->box, make_axis(&profiles[0], x, pitch),
                         make_axis(&profiles[1], y, pitch), .is_blocks = true,
                         .is_uneven = is_uneven && pitch >= LEAST_UNEVEN_PITCH};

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

static FitRange inset(FitRange range, int pixels)
{
    return (FitRange){range.first + pixels, range.last - pixels};
}

/* The cells fill the box or lie between the outermost edges. Uneven blocks stick out by a pixel. */
static void fit_inexact_blocks(const Raster *raster, const EdgeProfile profiles[2],
                               Lattice *lattice)
{
    FitRange whole[2] = {{0, profiles[0].length}, {0, profiles[1].length}};
    FitRange edged[2] = {outermost_edges(&profiles[0]), outermost_edges(&profiles[1])};
    int most_inset = are_uneven(profiles);

    for (int pixels = 0; pixels <= most_inset; pixels++) {
        if (fit_blocks(raster, profiles, inset(whole[0], pixels), inset(whole[1], pixels),
                       lattice) ||
            fit_blocks(raster, profiles, inset(edged[0], pixels), inset(edged[1], pixels), lattice))
            return;
    }
}

static Lattice square_cells(Rect box, int side)
{
    return (Lattice){box,
                     {box.x, side, (box.width + side - 1) / side},
                     {box.y, side, (box.height + side - 1) / side},
                     .is_blocks = true};
}

/*
 * The lattice for --cell. A blurred border can make the box a little more than a whole number of
 * cells, so the count is rounded if the cells are then blocks.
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
    EdgeProfile profiles[2];

    if (cell) {
        *lattice = given_cells(raster, box, cell);
        return true;
    }
    if (!profile_edges(raster, box, profiles))
        return false;

    /* A picture with no edges at all is open ground, not one large block. */
    int pitch = (int)number_gcd(exact_pitch(&profiles[0]), exact_pitch(&profiles[1]));
    *lattice = square_cells(box, profiles[0].total + profiles[1].total ? pitch : 1);
    if (pitch <= LARGEST_DOUBTFUL_PITCH)
        fit_inexact_blocks(raster, profiles, lattice);
    free(profiles[0].edges);
    return true;
}

bool lattice_straighten(Raster *raster)
{
    Lattice lattice = {.box = raster_bounds(raster)};
    EdgeProfile profiles[2];

    if (!profile_edges(raster, lattice.box, profiles))
        return false;
    if (are_uneven(profiles))
        fit_inexact_blocks(raster, profiles, &lattice);
    free(profiles[0].edges);
    for (int y = 0; lattice.is_uneven && y < raster->height; y++) {
        for (int x = 0; x < raster->width; x++) {
            Point cell = lattice_cell(&lattice, (Point){x, y});

            *raster_at(raster, x, y) =
                lattice_is_wall(&lattice, raster, cell.x, cell.y) ? PIXEL_WALL : PIXEL_FLOOR;
        }
    }
    return true;
}

static int index_of(LatticeAxis axis, int pixel)
{
    return CLAMP((int)((pixel + 0.5 - axis.origin) / axis.pitch), 0, axis.count - 1);
}

Point lattice_cell(const Lattice *lattice, Point pixel)
{
    return (Point){index_of(lattice->x, pixel.x), index_of(lattice->y, pixel.y)};
}
