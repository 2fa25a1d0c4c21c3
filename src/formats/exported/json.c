/* Reads karst's own JSON. */
#include "formats/exported/exported.h"
#include "formats/exported/import.h"

static bool read_rows(Import *import)
{
    Grid *grid = import->grid;
    uint8_t *cell = grid->cells;
    const JsonValue *rows;
    Lexer lexer;

    if (!import_field(import, import->root, "costs", JSON_ARRAY, &rows))
        return false;
    for (const JsonValue *row = NULL; (row = json_next(rows, row));) {
        if (cell == grid->cells + grid_size(grid) ||
            !json_numbers(row, (size_t)grid->width, &lexer))
            return source_fail(import->source, row->text.text, "expected %d rows of %d costs",
                               grid->height, grid->width);
        for (Token token; lexer_take(&lexer, &token);) {
            if (!import_cost(import, token.span, cell++))
                return false;
        }
    }
    return (cell == grid->cells + grid_size(grid) && rows->length == rows->inside) ||
           source_fail(import->source, rows->text.text, "expected %d rows of %d costs",
                       grid->height, grid->width);
}

static bool read_point(const Import *import, const JsonValue *point, Node *cell)
{
    const Grid *grid = import->grid;
    int64_t x = 0, y = 0;
    Lexer lexer;

    if (!json_numbers(point, 2, &lexer))
        return source_fail(import->source, point->text.text, "expected a cell, as [x,y]");
    if (!json_whole(import->source, lexer_next(&lexer).span, 0, grid->width - 1, &x) ||
        !json_whole(import->source, lexer_next(&lexer).span, 0, grid->height - 1, &y))
        return false;
    *cell = grid_node(grid, (int)x, (int)y);
    return true;
}

static bool read_end(Import *import, bool is_start, const JsonValue *point)
{
    Node cell = 0;

    return point->kind == JSON_ABSENT || (read_point(import, point, &cell) &&
                                          import_end(import, is_start, cell, point->text.text));
}

/* Refuses a field that is there, but is not a list of `length` cells. */
static bool check_points(const Import *import, const JsonValue *points, size_t length)
{
    return points->kind == JSON_ABSENT ||
           (points->kind == JSON_ARRAY && points->length == length && points->inside == length) ||
           source_fail(import->source, points->text.text, "expected %zu cells, each as [x,y]",
                       length);
}

static bool read_ends(Import *import)
{
    const JsonValue *goals = json_field(import->root, "goals");
    bool ok = read_end(import, true, json_field(import->root, "start")) &&
              read_end(import, false, json_field(import->root, "goal")) &&
              check_points(import, goals, goals->length);

    for (const JsonValue *goal = NULL; ok && (goal = json_next(goals, goal));)
        ok = read_end(import, false, goal);
    return ok;
}

static bool read_portals(Import *import)
{
    const JsonValue *pairs = json_field(import->root, "portals");
    int count = 0;

    if (pairs->kind != JSON_ABSENT && (pairs->kind != JSON_ARRAY || pairs->length > PORTAL_COUNT ||
                                       pairs->inside != 3 * pairs->length))
        return source_fail(import->source, pairs->text.text,
                           "expected at most %d portals, each as [[x,y],[x,y]]", PORTAL_COUNT);
    for (const JsonValue *pair = NULL; (pair = json_next(pairs, pair)); count++) {
        if (!check_points(import, pair, 2) ||
            !read_point(import, &pair[1], &import->portals[count][0]) ||
            !read_point(import, &pair[2], &import->portals[count][1]))
            return false;
        import->portal_ends[count] = 2;
    }
    return true;
}

static bool read_json(Import *import)
{
    const JsonValue *rules;
    int64_t version = 0;

    if (!import_whole(import, import->root, "karst", 1, INT_MAX, &version))
        return false;
    if (version > EXPORTED_JSON_VERSION)
        return source_fail(import->source, NULL, "was exported by a newer karst");
    if (!import_field(import, import->root, "rules", JSON_OBJECT, &rules))
        return false;
    for (Setting rule = SETTING_MOVES; rule <= SETTING_LAST_RULE; rule++) {
        if (!import_rule(import, rule, json_field(rules, setting_names[rule])))
            return false;
    }
    import_command(import, json_field(import->root, "command"));
    return import_size(import) && read_rows(import) && read_ends(import) && read_portals(import);
}

Confidence exported_json_detect(const Source *source, const ReadOptions *options)
{
    (void)options;
    return import_detect(source, "\"karst\"", "\"costs\"");
}

bool exported_json_read(const Source *source, const ReadOptions *options, Level *level,
                        Reading *reading)
{
    (void)options;
    if (!import_level(source, read_json, level))
        return false;
    reading_describe_grid(reading, "karst's JSON", &level->world.grid, "with its own rules");
    return true;
}
