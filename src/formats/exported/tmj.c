/* Reads a Tiled map that has karst's tileset. */
#include "formats/exported/exported.h"
#include "formats/exported/import.h"

enum { MOST_TILES = 1024 };
enum { TILE_NUMBER_BITS = 0x0fffffff }; /* Tiled keeps the others for flipping and turning */

/* What each tile of karst's tileset means, by its id. */
typedef struct {
    int64_t first_number; /* what the layer of cells has for the tile whose id is 0 */
    struct {
        bool known;
        uint8_t cost;
        int pair; /* counting from 1, or 0 if it is not a portal */
    } items[MOST_TILES];
} TileMeanings;

/* The item of a list that has this name: a layer, a tileset or a property. */
static const JsonValue *find_named(const JsonValue *owner, const char *list_key, const char *name)
{
    const JsonValue *list = json_field(owner, list_key);

    for (const JsonValue *item = NULL; (item = json_next(list, item));) {
        if (json_is_string(json_field(item, "name"), name))
            return item;
    }
    return NULL;
}

static const JsonValue *property(const JsonValue *owner, const char *name)
{
    static const JsonValue absent = {.kind = JSON_ABSENT};
    const JsonValue *item = find_named(owner, "properties", name);

    return item ? json_field(item, "value") : &absent;
}

/* Version 1.9 of Tiled saves the field `type` as `class`. */
static bool has_type(const JsonValue *item, const char *type)
{
    return json_is_string(json_field(item, "type"), type) ||
           json_is_string(json_field(item, "class"), type);
}

/* The portals' tiles are numbered in the order in which they are listed. */
static bool read_tiles(const Import *import, TileMeanings *meanings)
{
    const JsonValue *tileset = find_named(import->root, "tilesets", "karst");
    const JsonValue *tiles;
    int pairs = 0;

    if (!tileset)
        return source_fail(import->source, NULL, "has no embedded tileset named 'karst'");
    if (!import_whole(import, tileset, "firstgid", 1, TILE_NUMBER_BITS, &meanings->first_number) ||
        !import_field(import, tileset, "tiles", JSON_ARRAY, &tiles))
        return false;
    for (const JsonValue *tile = NULL; (tile = json_next(tiles, tile));) {
        const JsonValue *cost = property(tile, "cost");
        int64_t id = 0;

        if (cost->kind != JSON_NUMBER)
            continue;
        if (!import_whole(import, tile, "id", 0, MOST_TILES - 1, &id) ||
            !import_cost(import, cost->text, &meanings->items[id].cost))
            return false;
        meanings->items[id].known = true;
        if (has_type(tile, "portal") && meanings->items[id].cost == 1 && pairs < PORTAL_COUNT)
            meanings->items[id].pair = ++pairs;
    }
    return true;
}

static bool add_portal_end(Import *import, int pair, Node cell, const char *at)
{
    if (import->portal_ends[pair] == 2)
        return source_fail(import->source, at, "a third portal %d; portals come in pairs",
                           pair + 1);
    import->portals[pair][import->portal_ends[pair]++] = cell;
    return true;
}

static bool read_cells(Import *import, const TileMeanings *meanings)
{
    const JsonValue *layer = find_named(import->root, "layers", "cells");
    Lexer lexer;
    Token token;

    if (!layer)
        return source_fail(import->source, NULL, "has no layer named 'cells'");
    if (!json_numbers(json_field(layer, "data"), grid_size(import->grid), &lexer))
        return source_fail(import->source, layer->text.text,
                           "this layer's 'data' must list %zu tiles; in Tiled, set the tile layer "
                           "format to CSV",
                           grid_size(import->grid));
    for (Node cell = 0; lexer_take(&lexer, &token); cell++) {
        int64_t number;

        if (!json_whole(import->source, token.span, 0, UINT32_MAX, &number))
            return false;

        int64_t id = (number & TILE_NUMBER_BITS) - meanings->first_number;
        if (id < 0 || id >= MOST_TILES || !meanings->items[id].known)
            return source_fail(import->source, token.span.text, "this tile has no cost");
        import->grid->cells[cell] = meanings->items[id].cost;
        if (meanings->items[id].pair &&
            !add_portal_end(import, meanings->items[id].pair - 1, cell, token.span.text))
            return false;
    }
    return true;
}

/* Along one axis, the cell under the middle of an object. Tiled places objects in pixels. */
static bool read_place(const Import *import, const JsonValue *object, bool across, int *place)
{
    int cells = across ? import->grid->width : import->grid->height;
    const JsonValue *extent = json_field(object, across ? "width" : "height");
    const JsonValue *corner;
    int64_t side = 1;

    if (!import_whole(import, import->root, across ? "tilewidth" : "tileheight", 1, INT_MAX,
                      &side) ||
        !import_field(import, object, across ? "x" : "y", JSON_NUMBER, &corner))
        return false;

    Number at = {0}, size = {0};
    number_scan(corner->text.text, NUMBER_MINUS, &at);
    if (extent->kind == JSON_NUMBER)
        number_scan(extent->text.text, NUMBER_MINUS, &size);

    int64_t middle = (int64_t)at.whole + size.whole / 2;
    if (middle < 0 || middle / side >= cells)
        return source_fail(import->source, corner->text.text, "this object is off the map");
    *place = (int)(middle / side);
    return true;
}

static bool read_objects(Import *import, const JsonValue *objects)
{
    for (const JsonValue *object = NULL; (object = json_next(objects, object));) {
        bool is_start = has_type(object, "start");
        Point at = {0};

        if ((is_start || has_type(object, "goal")) &&
            !(read_place(import, object, true, &at.x) && read_place(import, object, false, &at.y) &&
              import_end(import, is_start, grid_node(import->grid, at.x, at.y), object->text.text)))
            return false;
    }
    return true;
}

static bool read_tmj(Import *import)
{
    const JsonValue *layers = json_field(import->root, "layers");
    TileMeanings meanings = {0};
    bool ok = import_size(import) && read_tiles(import, &meanings) && read_cells(import, &meanings);

    for (const JsonValue *layer = NULL; ok && (layer = json_next(layers, layer));)
        ok = read_objects(import, json_field(layer, "objects"));
    for (Setting rule = SETTING_MOVES; ok && rule <= SETTING_LAST_RULE; rule++)
        ok = import_rule(import, rule, property(import->root, setting_names[rule]));
    import_command(import, property(import->root, "command"));
    return ok;
}

Confidence exported_tmj_detect(const Source *source, const ReadOptions *options)
{
    (void)options;
    return import_detect(source, "\"tilesets\"", "\"karst\"");
}

bool exported_tmj_read(const Source *source, const ReadOptions *options, Level *level,
                       Reading *reading)
{
    (void)options;
    if (!import_level(source, read_tmj, level))
        return false;
    reading_describe_grid(reading, "a Tiled map", &level->world.grid,
                          level->settings.given ? "with its own rules" : "it names no rules");
    return true;
}
