/*
 * A map for the Tiled editor, in its JSON format. Each tile has its cost as a property, and the
 * tileset's picture is a second file beside the map.
 */
#include <string.h>

#include "base/json_writer.h"
#include "export/number_table.h"
#include "export/picture/png_encoder.h"
#include "export/picture/render.h"
#include "export/writers.h"
#include "store/safe_write.h"

enum { USUAL_TILE = 16, LARGEST_TILE = 512 }; /* pixels along a side */
enum { FIRST_TILE_NUMBER = 1 };               /* Tiled keeps 0 for an empty cell */
enum { CELLS_LAYER = 1, ENDS_LAYER, NEXT_LAYER };

typedef struct {
    uint8_t glyphs[GLYPH_COUNT]; /* by the tile's id; 0 for an id that this level does not use */
    int count;
    int side; /* of a tile, in pixels */
    Text path;
} Tileset;

/*
 * A glyph has the same id in every map, and games rely on that. The built-in ones are always there.
 * After them is a place for each printable character, up to the last that the level defines.
 */
static void list_tiles(const Grid *grid, Tileset *tiles)
{
    static const char built_in[] = "#.,~&^123456789";
    const int first_custom = (int)strlen(built_in);

    memcpy(tiles->glyphs, built_in, sizeof built_in);
    tiles->count = first_custom;
    for (int glyph = '!'; glyph <= '~'; glyph++) {
        if (grid->kinds[glyph].custom && !strchr(built_in, glyph)) {
            tiles->count = first_custom + glyph - '!' + 1;
            tiles->glyphs[tiles->count - 1] = (uint8_t)glyph;
        }
    }
}

static const char *last_component(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? slash + 1 : path;
}

/* The tileset's picture is named after the map: cave.tmj gets cave-tiles.png. */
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
    for (int i = 0; i < tiles->count; i++) {
        if (tiles->glyphs[i])
            render_tile(&bitmap, (Rect){i * tiles->side, 0, tiles->side, tiles->side}, &theme,
                        job->level->world.grid.kinds, tiles->glyphs[i]);
    }

    bool stored = png_encoder_write(&bitmap, NULL, &bytes, job->error) &&
                  store_write(text_string(&tiles->path), &bytes, job->error);
    text_free(&bytes);
    bitmap_free(&bitmap);
    return stored;
}

static void write_tile(JsonWriter *json, const Grid *grid, int id, uint8_t glyph)
{
    json_break_line(json);
    json_open_object(json, NULL);
    json_put_integer(json, "id", id);
    json_put_string(json, "type", grid->kinds[glyph].name);
    json_open_array(json, "properties");
    json_open_object(json, NULL);
    json_put_string(json, "name", "cost");
    json_put_string(json, "type", "int");
    json_put_integer(json, "value", exported_cost(grid, glyph));
    json_close_object(json);
    json_close_array(json);
    json_close_object(json);
}

static void write_tileset(JsonWriter *json, const Grid *grid, const Tileset *tiles)
{
    json_open_object(json, NULL);
    json_put_integer(json, "firstgid", FIRST_TILE_NUMBER);
    json_put_string(json, "name", "karst");
    json_put_string(json, "image", last_component(text_string(&tiles->path)));
    json_put_integer(json, "imagewidth", (int64_t)tiles->count * tiles->side);
    json_put_integer(json, "imageheight", tiles->side);
    json_put_integer(json, "tilewidth", tiles->side);
    json_put_integer(json, "tileheight", tiles->side);
    json_put_integer(json, "tilecount", tiles->count);
    json_put_integer(json, "columns", tiles->count);
    json_put_integer(json, "margin", 0);
    json_put_integer(json, "spacing", 0);
    json_open_array(json, "tiles");
    for (int i = 0; i < tiles->count; i++) {
        if (tiles->glyphs[i])
            write_tile(json, grid, i, tiles->glyphs[i]);
    }
    json_close_array(json);
    json_close_object(json);
}

/* Opens a layer or an object, both of which begin with these fields. */
static void open_item(JsonWriter *json, int64_t id, const char *name, const char *type, Point at)
{
    json_open_object(json, NULL);
    json_put_integer(json, "id", id);
    json_put_string(json, "name", name);
    json_put_string(json, "type", type);
    json_put_integer(json, "x", at.x);
    json_put_integer(json, "y", at.y);
}

static void write_cells(JsonWriter *json, const Grid *grid, const Tileset *tiles)
{
    NumberTable numbers = {0};

    for (int i = 0; i < tiles->count; i++)
        number_table_set(&numbers, tiles->glyphs[i], FIRST_TILE_NUMBER + i);
    open_item(json, CELLS_LAYER, "cells", "tilelayer", (Point){0, 0});
    json_put_integer(json, "width", grid->width);
    json_put_integer(json, "height", grid->height);
    json_put_integer(json, "opacity", 1);
    json_put_bool(json, "visible", true);
    json_open_array(json, "data");
    for (int y = 0; y < grid->height; y++) {
        json_break_line(json);
        number_table_write_row(&numbers, grid, y, json_begin_value(json, NULL));
    }
    json_close_array(json);
    json_close_object(json);
}

/* The start is object 1 and the goals follow it. Tiled places objects in pixels, not in cells. */
static void write_ends(JsonWriter *json, const Level *level, int side)
{
    Goals goals = level_goals(level);

    open_item(json, ENDS_LAYER, "ends", "objectgroup", (Point){0, 0});
    json_put_integer(json, "opacity", 1);
    json_put_bool(json, "visible", true);
    json_put_string(json, "draworder", "topdown");
    json_open_array(json, "objects");
    for (size_t i = 0; i <= goals_count(goals); i++) {
        Point at = grid_point(&level->world.grid, i ? goals_at(goals, i - 1) : level->start);
        const char *name = i ? "goal" : "start";

        json_break_line(json);
        open_item(json, (int64_t)i + 1, name, name, (Point){at.x * side, at.y * side});
        json_put_integer(json, "width", side);
        json_put_integer(json, "height", side);
        json_put_integer(json, "rotation", 0);
        json_put_bool(json, "visible", true);
        json_close_object(json);
    }
    json_close_array(json);
    json_close_object(json);
}

static void write_property(JsonWriter *json, const char *name, const char *value)
{
    json_break_line(json);
    json_open_object(json, NULL);
    json_put_string(json, "name", name);
    json_put_string(json, "type", "string");
    json_put_string(json, "value", value);
    json_close_object(json);
}

static void write_properties(JsonWriter *json, const ExportJob *job)
{
    char value[SETTING_VALUE_SIZE];

    json_open_array(json, "properties");
    if (job->command)
        write_property(json, "command", job->command);
    for (Setting rule = SETTING_MOVES; rule <= SETTING_LAST_RULE; rule++)
        write_property(json, setting_names[rule],
                       settings_format(&job->level->settings, rule, value));
    json_close_array(json);
}

static void write_map(JsonWriter *json, const ExportJob *job, const Tileset *tiles)
{
    const Level *level = job->level;
    const Grid *grid = &level->world.grid;
    int64_t objects = 1 + (int64_t)goals_count(level_goals(level));

    json_open_object(json, NULL);
    json_put_string(json, "type", "map");
    json_put_string(json, "version", "1.8");
    json_put_string(json, "orientation", "orthogonal");
    json_put_string(json, "renderorder", "right-down");
    json_put_bool(json, "infinite", false);
    json_put_integer(json, "width", grid->width);
    json_put_integer(json, "height", grid->height);
    json_put_integer(json, "tilewidth", tiles->side);
    json_put_integer(json, "tileheight", tiles->side);
    json_put_integer(json, "nextlayerid", NEXT_LAYER);
    json_put_integer(json, "nextobjectid", objects + 1);
    write_properties(json, job);

    json_break_line(json);
    json_open_array(json, "tilesets");
    write_tileset(json, grid, tiles);
    json_close_array(json);

    json_break_line(json);
    json_open_array(json, "layers");
    write_cells(json, grid, tiles);
    json_break_line(json);
    write_ends(json, level, tiles->side);
    json_close_array(json);
    json_close_object(json);
}

bool export_write_tmj(const ExportJob *job)
{
    Tileset tiles = {.side = job->options->cell ? job->options->cell : USUAL_TILE};

    if (tiles.side > LARGEST_TILE)
        return error_set(job->error, "a tile is too large: use --cell %d or less", LARGEST_TILE);
    list_tiles(&job->level->world.grid, &tiles);
    name_picture(job->path, &tiles.path);
    write_map(&(JsonWriter){.out = job->out}, job, &tiles);
    text_puts(job->out, "\n");

    bool stored = store_picture(job, &tiles);
    text_free(&tiles.path);
    return stored;
}
