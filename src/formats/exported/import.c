#include "formats/exported/import.h"

#include <stdlib.h>

enum { WALL_COST = -1, MOST_COST = UINT8_MAX };

bool import_field(const Import *import, const JsonValue *object, const char *key, JsonKind kind,
                  const JsonValue **field)
{
    static const char *const kinds[] = {
        [JSON_ARRAY] = "a list", [JSON_OBJECT] = "an object", [JSON_NUMBER] = "a number"};

    *field = json_field(object, key);
    if ((*field)->kind == JSON_ABSENT)
        return source_fail(import->source, object->text.text, "the field '%s' is missing", key);
    return (*field)->kind == kind ||
           source_fail(import->source, (*field)->text.text, "'%s' must be %s", key, kinds[kind]);
}

bool import_whole(const Import *import, const JsonValue *object, const char *key, int least,
                  int most, int64_t *value)
{
    const JsonValue *field;

    return import_field(import, object, key, JSON_NUMBER, &field) &&
           json_whole(import->source, field->text, least, most, value);
}

bool import_size(Import *import)
{
    int64_t width = 0, height = 0;

    return import_whole(import, import->root, "width", 1, GRID_MAX_SIDE, &width) &&
           import_whole(import, import->root, "height", 1, GRID_MAX_SIDE, &height) &&
           grid_init(import->grid, (int)width, (int)height, import->source->error);
}

bool import_cost(const Import *import, Substring number, uint8_t *cell)
{
    int64_t cost;

    if (!json_whole(import->source, number, WALL_COST, MOST_COST, &cost))
        return false;
    *cell = (uint8_t)MAX(cost, 0);
    return true;
}

bool import_rule(Import *import, Setting rule, const JsonValue *value)
{
    Text text = {0};

    json_unescape(value->text, &text);

    bool ok =
        value->kind == JSON_ABSENT ||
        settings_parse(&import->level->settings, rule, text_string(&text), import->source->error) ||
        source_fail(import->source, value->text.text, "%s: %s", setting_names[rule],
                    import->source->error->message);
    text_free(&text);
    return ok;
}

void import_command(Import *import, const JsonValue *value)
{
    Text *comments = &import->level->comments;

    if (value->kind != JSON_STRING)
        return;
    text_puts(comments, " ");
    json_unescape(value->text, comments);

    /* A level's file keeps no space at the end of a line. */
    while (comments->count && comments->items[comments->count - 1] == ' ')
        comments->count--;
    text_puts(comments, "\n");
}

bool import_end(Import *import, bool is_start, Node cell, const char *at)
{
    if (!import->grid->cells[cell])
        return source_fail(import->source, at, "the %s is inside a wall",
                           is_start ? "start" : "goal");
    if (!is_start)
        return level_add_goal(import->level, cell, import->source->error);
    if (import->level->start != NO_NODE)
        return source_fail(import->source, at, "a second start");
    import->level->start = cell;
    return true;
}

/* Defines a grey terrain of this cost, under a glyph that is not yet `taken`. 0 if none is left. */
static uint8_t invent_terrain(Grid *grid, int cost, bool taken[GLYPH_COUNT])
{
    char colour[sizeof "#rrggbb"];
    unsigned grey = (unsigned)MIN(0x50 + 8 * cost, 0xe0);

    snprintf(colour, sizeof colour, "#%06x", grey * 0x010101U & 0xffffffU);
    for (int i = 0; i < GLYPH_COUNT; i++) {
        uint8_t glyph = (uint8_t)(('a' + i) % GLYPH_COUNT); /* letters look best, so come first */

        if (!taken[glyph] &&
            terrain_define(grid->kinds, glyph, "ground", cost, colour, &(Error){0})) {
            taken[glyph] = true;
            return glyph;
        }
    }
    return 0;
}

/* Turns each cell's cost into a glyph: that of a built-in terrain, if one has that cost. */
static bool lay_terrain(const Import *import)
{
    Grid *grid = import->grid;
    bool used[MOST_COST + 1] = {0};
    bool taken[GLYPH_COUNT] = {0};
    uint8_t glyphs[MOST_COST + 1] = {GLYPH_WALL};

    for (size_t cell = 0; cell < grid_size(grid); cell++)
        used[grid->cells[cell]] = true;
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        uint8_t cost = grid->kinds[glyph].cost;

        taken[glyph] = cost && used[cost] && !glyph_is_portal(glyph);
        if (taken[glyph])
            glyphs[cost] = (uint8_t)glyph;
    }
    for (int cost = 1; cost <= MOST_COST; cost++) {
        if (used[cost] && !glyphs[cost] && !(glyphs[cost] = invent_terrain(grid, cost, taken)))
            return source_fail(import->source, NULL, "has more costs than a level can hold");
    }
    for (size_t cell = 0; cell < grid_size(grid); cell++)
        grid->cells[cell] = glyphs[grid->cells[cell]];
    grid_survey(grid);
    return true;
}

static bool lay_portals(const Import *import)
{
    for (int pair = 0; pair < PORTAL_COUNT; pair++) {
        if (import->portal_ends[pair] == 1)
            return source_fail(import->source, NULL, "portal %d has only one end", pair + 1);
        for (int end = 0; end < import->portal_ends[pair]; end++) {
            Node cell = import->portals[pair][end];

            if (import->grid->cells[cell] != GLYPH_FLOOR)
                return source_fail(import->source, NULL, "portal %d is not on plain floor",
                                   pair + 1);
            grid_set(import->grid, cell, (uint8_t)('1' + pair));
        }
    }
    return true;
}

bool import_level(const Source *source, bool (*read)(Import *), Level *level)
{
    JsonTree tree;
    bool ok = json_parse(source, &tree);
    Import import = {
        .source = source, .root = tree.items, .level = level, .grid = &level->world.grid};

    ok = ok && read(&import) && lay_terrain(&import) && lay_portals(&import) &&
         (!level->comments.failed || error_memory(source->error));
    free(tree.items);
    world_set_rules(&level->world, level->settings.rules);
    return ok;
}

/* Some programs write a space before the colon. */
static bool line_has_field(const char *line, const char *quoted_key)
{
    while ((line = strstr(line, quoted_key))) {
        line += strlen(quoted_key);
        if (line[strspn(line, BLANKS)] == ':')
            return true;
    }
    return false;
}

Confidence import_detect(const Source *source, const char *quoted_key, const char *text)
{
    bool has_field = false, has_text = false;

    if (*source_skip_blanks(source->lines.items[0]) != '{')
        return CONFIDENCE_NONE;
    for (size_t i = 0; i < source->lines.count; i++) {
        has_field = has_field || line_has_field(source->lines.items[i], quoted_key);
        has_text = has_text || strstr(source->lines.items[i], text);
    }
    return has_field && has_text ? CONFIDENCE_CERTAIN : CONFIDENCE_NONE;
}
