#include "game/seeds/figures.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "search/search.h"
#include "world/flood.h"

enum { DETOUR_UNIT = 1000000 };

const char *const figure_names[FIGURE_COUNT + 1] = {"seed",   "cost",     "floor",
                                                    "detour", "expanded", "loops"};

/* Reaches every cell that straight steps over floor can. */
static void flood_region(const Grid *grid, Flood *flood, Node origin)
{
    flood_reach(flood, origin);
    for (Node cell; (cell = flood_next(flood)) != NO_NODE;) {
        Point at = grid_point(grid, cell);

        for (int way = EAST; way <= NORTH; way++) {
            Point next = {at.x + grid_directions[way].x, at.y + grid_directions[way].y};

            if (grid_is_open(grid, next.x, next.y))
                flood_reach(flood, grid_node(grid, next.x, next.y));
        }
    }
}

/*
 * By Euler's formula, a graph in the plane has edges - nodes + regions faces. The graph here is the
 * floor with its straight steps. A square of four floor cells is a face too, but holds no rock.
 */
static bool count_loops(const Grid *grid, int64_t *loops)
{
    Flood flood;
    bool ok = flood_init(&flood, grid_size(grid));

    *loops = 0;
    for (int y = 0; ok && y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++) {
            if (!grid_is_open(grid, x, y))
                continue;

            bool east = grid_is_open(grid, x + 1, y);
            bool south = grid_is_open(grid, x, y + 1);
            *loops += east + south - 1 - (east && south && grid_is_open(grid, x + 1, y + 1));
            if (!flood_has_reached(&flood, grid_node(grid, x, y))) {
                flood_region(grid, &flood, grid_node(grid, x, y));
                ++*loops;
            }
        }
    }
    ok = ok && !flood.failed;
    flood_free(&flood);
    return ok;
}

static Fraction detour_of(const Level *level, Cost cost)
{
    Point start = grid_point(&level->world.grid, level->start);
    Point goal = grid_point(&level->world.grid, level->goal);
    double straight = hypot(goal.x - start.x, goal.y - start.y) * (double)level->world.straight;

    return (Fraction){straight > 0 ? llround(DETOUR_UNIT * (double)cost / straight) : DETOUR_UNIT,
                      DETOUR_UNIT};
}

bool figures_measure(const Level *level, CaveFigures *figures, Path *path, Error *error)
{
    const Grid *grid = &level->world.grid;
    int64_t cells = (int64_t)grid_size(grid);
    Fraction *values = figures->values;
    Search *search = search_new(&level->world, METHOD_DEFAULT, error);

    if (!search)
        return false;
    search_start(search, level->start, level->goal);

    SearchStatus status = search_run(search, UINT64_MAX);
    bool found = status == SEARCH_FOUND;
    values[FIGURE_COST] =
        found ? (Fraction){search_cost(search), level->world.unit} : (Fraction){0};
    values[FIGURE_DETOUR] = found ? detour_of(level, search_cost(search)) : (Fraction){0};
    values[FIGURE_FLOOR] = (Fraction){cells - grid->census[GLYPH_WALL], cells};
    values[FIGURE_EXPANDED] = (Fraction){(int64_t)search_expanded(search), 1};
    values[FIGURE_LOOPS].denominator = 1;

    bool ok = status != SEARCH_NO_MEMORY && (!path || search_path(search, path));
    search_free(search);
    return (ok && count_loops(grid, &values[FIGURE_LOOPS].numerator)) || error_memory(error);
}

static double value_of(Fraction fraction)
{
    return fraction.denominator ? (double)fraction.numerator / (double)fraction.denominator : -1;
}

static int compare_caves(const void *first, const void *second)
{
    const CaveFigures *a = first, *b = second;

    if (a->sort_key != b->sort_key)
        return a->sort_key > b->sort_key ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

void figures_sort(CaveFigures *caves, size_t count, Figure by)
{
    for (size_t i = 0; i < count; i++)
        caves[i].sort_key = by == FIGURE_SEED ? 0 : value_of(caves[i].values[by]);
    if (count > 1)
        qsort(caves, count, sizeof *caves, compare_caves);
}

char *figures_format(const CaveFigures *figures, Figure which, char out[DECIMAL_SIZE])
{
    static const int decimals[FIGURE_COUNT] = {[FIGURE_COST] = 1, [FIGURE_DETOUR] = 2};
    double value = value_of(figures->values[which]);

    if (value < 0)
        snprintf(out, DECIMAL_SIZE, "none");
    else if (which == FIGURE_FLOOR)
        snprintf(out, DECIMAL_SIZE, "%.0f%%", 100 * value);
    else
        snprintf(out, DECIMAL_SIZE, "%.*f", decimals[which], value);
    return out;
}
