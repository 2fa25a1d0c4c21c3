/*
 * A map for the Tiled editor, in its JSON format. The tileset has a tile for each kind of cell in
 * the level, with its cost as a property, and its picture is a second file beside the map.
 */
#include <string.h>

#include "export/picture/png_encoder.h"
#include "export/picture/render.h"
#include "export/table.h"
#include "export/type.h"
#include "store/safe_write.h"

enum { USUAL_TILE = 16, LARGEST_TILE = 512 };

typedef struct {
    uint8_t glyphs[GLYPH_COUNT];
    int count;
    int side; /* of a tile, in pixels */
    Text path;
} Tileset;

/* Wall and floor always come first, so that their numbers are the same in every map. */
static void list_tiles(const Grid *grid, Tileset *tiles)
{
    tiles->glyphs[tiles->count++] = GLYPH_WALL;
    tiles->glyphs[tiles->count++] = GLYPH_FLOOR;
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        if (grid->census[glyph] && glyph != GLYPH_WALL && glyph != GLYPH_FLOOR)
            tiles->glyphs[tiles->count++] = (uint8_t)glyph;
    }
}

static const char *last_component(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? slash + 1 : path;
}

/* cave.tmj has cave-tiles.png. */
static void name_picture(const char *map_path, Text *path)
{
    const char *ending = strrchr(last_component(map_path), '.');

    text_add(path, map_path, ending ? (size_t)(ending - map_path) : strlen(map_path));
    text_puts(path, "-tiles.png");
}

static bool store_picture(const ExportJob *job, const Tileset *tiles)
{
    Bitmap bitmap;
    Text bytes = {0};
    Theme theme;

    if (tiles->path.failed)
        return error_memory(job->error);
    if (!bitmap_init(&bitmap, tiles->count * tiles->side, tiles->side, job->error))
        return false;
    render_theme(&theme, job->options->theme, &bitmap);
    for (int i = 0; i < tiles->count; i++)
        render_tile(&bitmap, (Rect){i * tiles->side, 0, tiles->side, tiles->side}, &theme,
                    job->level->world.grid.kinds, tiles->glyphs[i]);

    bool stored = png_encoder_write(&bitmap, &bytes, job->error) &&
                  store_write(text_string(&tiles->path), &bytes, job->error);
    text_free(&bytes);
    bitmap_free(&bitmap);
    return stored;
}

static void write_tileset(const Grid *grid, const Tileset *tiles, Text *out)
{
    NumberTable costs = table_of_costs(grid, "", "", "");

    text_puts(out, "{\"firstgid\":1,\"name\":\"karst\",\"image\":");
    text_add_json(out, last_component(text_string(&tiles->path)));
    text_printf(out,
                ",\"imagewidth\":%d,\"imageheight\":%d,\"tilewidth\":%d,\"tileheight\":%d,"
                "\"tilecount\":%d,\"columns\":%d,\"margin\":0,\"spacing\":0,\"tiles\":[",
                tiles->count * tiles->side, tiles->side, tiles->side, tiles->side, tiles->count,
                tiles->count);
    for (int i = 0; i < tiles->count; i++) {
        text_printf(out, "%s\n{\"id\":%d,\"type\":", i ? "," : "", i);
        text_add_json(out, grid->kinds[tiles->glyphs[i]].name);
        text_printf(out, ",\"properties\":[{\"name\":\"cost\",\"type\":\"int\",\"value\":%d}]}",
                    costs.numbers[tiles->glyphs[i]]);
    }
    text_puts(out, "]}");
}

static void write_cells(const Grid *grid, const Tileset *tiles, Text *out)
{
    NumberTable numbers = {.row_start = "\n", .row_end = "", .between_rows = ","};

    for (int i = 0; i < tiles->count; i++)
        numbers.numbers[tiles->glyphs[i]] = i + 1;
    text_printf(out,
                "{\"id\":1,\"name\":\"cells\",\"type\":\"tilelayer\",\"x\":0,\"y\":0,\"width\":%d,"
                "\"height\":%d,\"opacity\":1,\"visible\":true,\"data\":[",
                grid->width, grid->height);
    table_write(&numbers, grid, out);
    text_puts(out, "]}");
}

static void write_ends(const Level *level, int side, Text *out)
{
    Goals goals = level_goals(level);

    text_puts(out, "{\"id\":2,\"name\":\"ends\",\"type\":\"objectgroup\",\"x\":0,\"y\":0,"
                   "\"opacity\":1,\"visible\":true,\"draworder\":\"topdown\",\"objects\":[");
    for (size_t i = 0; i <= goals_count(goals); i++) {
        Point at = grid_point(&level->world.grid, i ? goals_at(goals, i - 1) : level->start);
        const char *name = i ? "goal" : "start";

        text_printf(out,
                    "%s\n{\"id\":%zu,\"name\":\"%s\",\"type\":\"%s\",\"x\":%d,\"y\":%d,"
                    "\"width\":%d,\"height\":%d,\"rotation\":0,\"visible\":true}",
                    i ? "," : "", i + 1, name, name, at.x * side, at.y * side, side, side);
    }
    text_puts(out, "]}");
}

static bool write_tmj(const ExportJob *job)
{
    const Grid *grid = &job->level->world.grid;
    Tileset tiles = {.side = job->options->cell ? job->options->cell : USUAL_TILE};

    if (tiles.side > LARGEST_TILE)
        return error_set(job->error, "a tile is too large: use --cell %d or less", LARGEST_TILE);
    list_tiles(grid, &tiles);
    name_picture(job->path, &tiles.path);
    text_printf(job->out,
                "{\"type\":\"map\",\"version\":\"1.8\",\"orientation\":\"orthogonal\","
                "\"renderorder\":\"right-down\",\"infinite\":false,\"width\":%d,\"height\":%d,"
                "\"tilewidth\":%d,\"tileheight\":%d,\"nextlayerid\":3,\"nextobjectid\":%zu,\n"
                "\"tilesets\":[",
                grid->width, grid->height, tiles.side, tiles.side,
                goals_count(level_goals(job->level)) + 2);
    write_tileset(grid, &tiles, job->out);
    text_puts(job->out, "],\n\"layers\":[");
    write_cells(grid, &tiles, job->out);
    text_puts(job->out, ",\n");
    write_ends(job->level, tiles.side, job->out);
    text_puts(job->out, "]}\n");

    bool stored = store_picture(job, &tiles);
    text_free(&tiles.path);
    return stored;
}

const ExportType export_type_tmj = {
    .ending = ".tmj",
    .holds = HOLDS_TERRAIN | HOLDS_PORTALS | HOLDS_MORE_GOALS,
    .has_tileset = true,
    .missing_library = HAVE_PNG ? NULL : "libpng",
    .write = write_tmj,
};
