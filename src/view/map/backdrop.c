#include "view/map/backdrop.h"

#include <math.h>
#include <stdlib.h>

enum {
    SHADE_DEPTH = 3,        /* cells into the rock that light reaches */
    MAZE_SAMPLE = 48,       /* the side of the square that is examined to recognise a maze */
    MAZE_THIN_PERCENT = 20, /* more of its cells than this are thin walls */
    TORCH_RINGS = 8,
    PLAIN_BLOCK = 8, /* from this many cells a side, a block does not show terrain */
    LARGE_BLOCK = 16,
};

/* Shares of a block that are floor. Below the first it is drawn as rock, then as solid rock. */
static const double open_share = 0.48;
static const double solid_share = 0.08;

static bool is_open_within(const Grid *grid, int x, int y, int reach)
{
    for (int row = MAX(y - reach, 0); row <= MIN(y + reach, grid->height - 1); row++) {
        for (int column = MAX(x - reach, 0); column <= MIN(x + reach, grid->width - 1); column++) {
            if ((column - x) * (column - x) + (row - y) * (row - y) <= reach * reach + 1 &&
                grid_is_open(grid, column, row))
                return true;
        }
    }
    return false;
}

/* The light comes from below, so a wall seems to have a face that looks down on the floor. */
static RockTone rock_tone(const Grid *grid, int x, int y)
{
    if (!is_open_within(grid, x, y, SHADE_DEPTH))
        return ROCK_DEEP;
    if (grid_is_open(grid, x, y + 1))
        return ROCK_LIT;
    if (grid_is_open(grid, x - 1, y) || grid_is_open(grid, x + 1, y) ||
        grid_is_open(grid, x, y - 1))
        return ROCK_RIM;

    bool above_floor = grid_is_open(grid, x - 1, y + 1) || grid_is_open(grid, x + 1, y + 1) ||
                       grid_is_open(grid, x, y + 2);
    return above_floor ? ROCK_INNER : ROCK_FADING;
}

/* Whether much of the grid is walls one cell thick. Lit, they would outshine the search. */
static bool is_maze(const Grid *grid)
{
    int width = MIN(grid->width, MAZE_SAMPLE);
    int height = MIN(grid->height, MAZE_SAMPLE);
    int thin = 0;

    for (int i = 0; i < width * height; i++) {
        int x = (grid->width - width) / 2 + i % width;
        int y = (grid->height - height) / 2 + i / width;

        thin += !grid_is_open(grid, x, y) &&
                ((grid_is_open(grid, x - 1, y) && grid_is_open(grid, x + 1, y)) ||
                 (grid_is_open(grid, x, y - 1) && grid_is_open(grid, x, y + 1)));
    }
    return 100 * thin > MAZE_THIN_PERCENT * width * height;
}

Patch backdrop_outside(const Backdrop *backdrop, const Grid *grid, Point spot)
{
    RockTone tone =
        backdrop->shrink == 1 && !backdrop->maze ? rock_tone(grid, spot.x, spot.y) : ROCK_DEEP;

    return (Patch){PATCH_ROCK, (uint8_t)tone, GLYPH_WALL};
}

static Patch cell_in_the_dark(const Fog *fog, int x, int y)
{
    Node cell = grid_node(&fog->known.grid, x, y);
    uint8_t glyph = fog->known.grid.cells[cell];

    if (!fog->seen[cell])
        return (Patch){PATCH_NOTHING, 0, 0};
    if (!sight_sees(&fog->sight, x, y))
        return (Patch){glyph == GLYPH_WALL ? PATCH_RECALLED_ROCK : PATCH_RECALLED_FLOOR, 0, glyph};

    /* The light fades in a few rings, so that a step recolours only their edges. */
    int ring =
        (int)(hypot(x - fog->sight.eye.x, y - fog->sight.eye.y) * TORCH_RINGS / (SIGHT_RADIUS + 1));
    return (Patch){glyph == GLYPH_WALL ? PATCH_LIT_ROCK : PATCH_LIT_FLOOR,
                   (uint8_t)(ring * RAMP_LAST / (TORCH_RINGS - 1)), glyph};
}

static Patch survey_cell(const Grid *grid, const Fog *fog, bool maze, int x, int y, Node *node)
{
    Node cell = grid_node(grid, x, y);
    uint8_t glyph = grid->cells[cell];

    *node = glyph == GLYPH_WALL ? NO_NODE : cell;
    if (fog)
        return cell_in_the_dark(fog, x, y);
    if (glyph == GLYPH_WALL)
        return (Patch){PATCH_ROCK, (uint8_t)(maze ? ROCK_WALL : rock_tone(grid, x, y)), glyph};
    return (Patch){PATCH_FLOOR, 0, glyph};
}

/* Counts a block's open cells. `node` gets one of them, near the centre if it can, or NO_NODE. */
static int count_open(const Grid *grid, const Fog *fog, Rect block, Node *node)
{
    int open = 0;

    /* Rows and columns are taken from the middle on, and then wrap round. */
    *node = NO_NODE;
    for (int row = 0; row < block.height; row++) {
        Node first = grid_node(grid, block.x, block.y + (row + block.height / 2) % block.height);
        const uint8_t *cells = &grid->cells[first];

        for (int x = 0; x < block.width; x++)
            open += cells[x] != GLYPH_WALL && (!fog || fog->seen[first + (Node)x]);
        for (int i = 0; open && *node == NO_NODE; i++) {
            Node cell = first + (Node)((i + block.width / 2) % block.width);

            if (grid->cells[cell] != GLYPH_WALL && (!fog || fog->seen[cell]))
                *node = cell;
        }
    }
    return open;
}

/* Any floor at all keeps a block from looking solid, so that thin passages stay visible. */
static Patch survey_block(const Grid *grid, const Fog *fog, Rect block, Node *node)
{
    int open = count_open(grid, fog, block, node);

    if (fog)
        return (Patch){open ? PATCH_RECALLED_ROCK : PATCH_NOTHING, 0, 0};
    if (!open)
        return (Patch){PATCH_ROCK, ROCK_DEEP, GLYPH_WALL};

    /* Large blocks are all much alike, so they are told apart by whether they beat the average. */
    double share = (double)open / (block.width * block.height);
    double average = 1 - (double)grid->census[GLYPH_WALL] / (double)grid_size(grid);
    if (share < (block.width < LARGE_BLOCK ? open_share : average))
        return (Patch){PATCH_ROCK, share < solid_share ? ROCK_INNER : ROCK_FADING, GLYPH_WALL};
    return (Patch){PATCH_FLOOR, 0, block.width < PLAIN_BLOCK ? grid->cells[*node] : GLYPH_FLOOR};
}

static bool same_point(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

bool backdrop_update(Backdrop *backdrop, const Camera *camera, const Grid *grid, const Fog *fog,
                     const Revision *revision)
{
    size_t count = (size_t)camera->span.x * (size_t)camera->span.y;
    int shrink = camera->shrink;
    bool maze = !fog && is_maze(grid);
    bool same_view = backdrop->maze == maze && backdrop->shrink == shrink &&
                     same_point(backdrop->origin, camera->origin) &&
                     same_point(backdrop->span, camera->span);
    Rect stale = same_view ? revision_since(revision, backdrop->revision) : EVERYWHERE;

    backdrop->revision = revision->number;
    if (!stale.width)
        return true;
    backdrop->shrink = 0; /* which matches no camera, so a failure here is tried again */
    if (!ARRAY_RESERVE(&backdrop->patches, count + 1) ||
        !ARRAY_RESERVE(&backdrop->nodes, count + 1) ||
        !ARRAY_RESERVE(&backdrop->overlay, count + 1))
        return false;

    /* A change also affects the rest of its block, and the shading of the rock around it. */
    int reach = 2 * shrink + SHADE_DEPTH;
    stale =
        (Rect){stale.x - reach, stale.y - reach, stale.width + 2 * reach, stale.height + 2 * reach};
    if (fog)
        grid = &fog->known.grid;
    for (size_t i = 0; i < count; i++) {
        Point spot = camera_spot_at(camera, (int)i);
        int x = spot.x * shrink;
        int y = spot.y * shrink;
        Rect block = {x, y, MIN(shrink, grid->width - x), MIN(shrink, grid->height - y)};
        Node *node = &backdrop->nodes.items[i];

        if (rect_contains(stale, x, y))
            backdrop->patches.items[i] = shrink == 1 ? survey_cell(grid, fog, maze, x, y, node)
                                                     : survey_block(grid, fog, block, node);
    }
    backdrop->patches.count = count;
    backdrop->maze = maze;
    backdrop->shrink = shrink;
    backdrop->origin = camera->origin;
    backdrop->span = camera->span;
    return true;
}

void backdrop_free(Backdrop *backdrop)
{
    free(backdrop->patches.items);
    free(backdrop->nodes.items);
    free(backdrop->overlay.items);
    free(backdrop->crossings.items);
    *backdrop = (Backdrop){0};
}
