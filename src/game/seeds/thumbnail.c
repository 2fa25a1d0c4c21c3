#include "game/seeds/thumbnail.h"

#include <stdlib.h>

Point thumbnail_size(Point cave, Point room)
{
    int times = MIN(room.x / cave.x, room.y / cave.y);

    if (times > 0) /* enlarging by a fraction would make some cells wider than others */
        return (Point){times * cave.x, times * cave.y};
    if (room.x * cave.y <= room.y * cave.x) /* the height is rounded up to whole characters */
        return (Point){room.x, MIN(MAX(cave.y * room.x / cave.x + 1, 2) / 2 * 2, room.y)};
    return (Point){MAX(cave.x * room.y / cave.y, 1), room.y};
}

/* Along one axis, the first cell of a pixel's block. */
static int first_cell(int pixel, int pixels, int cells)
{
    return pixel * cells / pixels;
}

static ThumbnailPixel survey(const Grid *grid, Point size, Point at)
{
    int left = first_cell(at.x, size.x, grid->width);
    int top = first_cell(at.y, size.y, grid->height);
    int right = MAX(first_cell(at.x + 1, size.x, grid->width), left + 1);
    int bottom = MAX(first_cell(at.y + 1, size.y, grid->height), top + 1);
    int cells = (right - left) * (bottom - top);
    int counts[GLYPH_COUNT] = {0};
    uint8_t terrain = 0;

    for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
            uint8_t glyph = grid->cells[grid_node(grid, x, y)];

            if (++counts[glyph] > counts[terrain] && glyph_is_terrain(glyph))
                terrain = glyph;
        }
    }

    /* The outer wall is thin, but it must show, or the floor would run into the page. */
    bool outer = left == 0 || top == 0 || right == grid->width || bottom == grid->height;
    if (outer && counts[GLYPH_WALL])
        return (ThumbnailPixel){0};
    return (ThumbnailPixel){.open_percent =
                                (uint8_t)(100 * (int64_t)(cells - counts[GLYPH_WALL]) / cells),
                            .terrain = 2 * counts[terrain] >= cells ? terrain : 0};
}

/* The pixel under the middle of a cell. */
static Point pixel_of(const Grid *grid, Point size, Node cell)
{
    Point at = grid_point(grid, cell);

    return (Point){(2 * at.x + 1) * size.x / (2 * grid->width),
                   (2 * at.y + 1) * size.y / (2 * grid->height)};
}

bool thumbnail_make(Thumbnail *thumbnail, const Level *level, const Path *path, Point room)
{
    const Grid *grid = &level->world.grid;
    Point size = thumbnail_size((Point){grid->width, grid->height}, room);
    ThumbnailPixel *pixels = calloc((size_t)size.x * (size_t)size.y, sizeof *pixels);

    thumbnail_free(thumbnail);
    if (!pixels)
        return false;
    *thumbnail = (Thumbnail){size, pixels, pixel_of(grid, size, level->start),
                             pixel_of(grid, size, level->goal)};
    for (int i = 0; i < size.x * size.y; i++)
        pixels[i] = survey(grid, size, (Point){i % size.x, i / size.x});
    for (size_t i = 0; i < path->count; i++)
        thumbnail_at(thumbnail, pixel_of(grid, size, path->items[i]))->on_path = true;
    return true;
}

void thumbnail_free(Thumbnail *thumbnail)
{
    free(thumbnail->pixels);
    *thumbnail = (Thumbnail){0};
}
