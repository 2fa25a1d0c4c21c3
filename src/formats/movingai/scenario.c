#include "formats/movingai/scenario.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/parse.h"

/* The whole numbers of a query, in the order of the file. Those along x and along y alternate. */
enum { WIDTH, HEIGHT, START_X, START_Y, GOAL_X, GOAL_Y, NUMBER_COUNT };
enum { LENGTH_UNIT = 1000000000, MAX_DECIMALS = 9 };
enum { PRINTF_DIGITS = 6 }; /* the significant digits of %g, which wrote the older files */

/*
 * The published lengths were slightly wrong even before they were rounded. Those of six digits were
 * summed in a float, and the longer ones took sqrt 2 as 1.414213562. Both errors are relative.
 */
static const double short_slack = FLT_EPSILON;
static const double long_slack = 1e-9;

/* The most digits that any length in the file has. */
typedef struct {
    int decimals, significant;
} LengthDigits;

static int whole_digits(double length)
{
    return length < 1 ? 0 : (int)log10(length) + 1;
}

static bool read_length(const Source *source, const char *text, double *length,
                        LengthDigits *precision)
{
    const char *point = strchr(text, '.');
    int decimals = point ? (int)MIN(strlen(point + 1), (size_t)MAX_DECIMALS) : 0;
    int64_t value;

    if (!parse_decimal(text, LENGTH_UNIT, &value) || value < 0)
        return source_fail(source, text, "'%.80s' is not a path's length", text);
    *length = (double)value / LENGTH_UNIT;
    precision->decimals = MAX(precision->decimals, decimals);
    precision->significant = MAX(precision->significant, whole_digits(*length) + decimals);
    return true;
}

/*
 * Half a unit in the last place, plus the slack. Writers drop trailing zeros, so "4" is taken to
 * have as many digits as the other lengths in its file.
 */
static double tolerance_of(double length, LengthDigits precision)
{
    double slack = precision.significant > PRINTF_DIGITS ? long_slack : short_slack;
    int decimals = precision.significant - whole_digits(length);

    if (precision.decimals > 0)
        decimals = MIN(decimals, precision.decimals);
    return pow(10, -decimals) / 2 + length * slack;
}

static bool read_numbers(const Source *source, const char *const *words, int *numbers)
{
    static const char *const names[] = {"width",   "height", "start x",
                                        "start y", "goal x", "goal y"};

    for (int i = 0; i < NUMBER_COUNT; i++) {
        int limit = i < START_X ? GRID_MAX_SIDE : numbers[i % 2 ? HEIGHT : WIDTH] - 1;
        uint64_t value;

        if (!parse_unsigned(words[i], &value) || value > GRID_MAX_SIDE || (int)value > limit)
            return source_fail(source, words[i], "%s must be a whole number up to %d, not '%.80s'",
                               names[i], limit, words[i]);
        numbers[i] = (int)value;
    }
    return true;
}

static bool read_map(const Source *source, const char *map, const int *numbers, Scenario *scenario)
{
    if (scenario->queries.count == 0) {
        text_puts(&scenario->map, map);
        scenario->width = numbers[WIDTH];
        scenario->height = numbers[HEIGHT];
        return !scenario->map.failed || error_memory(source->error);
    }
    return (strcmp(map, text_string(&scenario->map)) == 0 && scenario->width == numbers[WIDTH] &&
            scenario->height == numbers[HEIGHT]) ||
           source_fail(source, map, "a second map or size; a scenario must keep to one");
}

/* Fields are taken from the back, since the map's name may have spaces in it. */
static bool read_query(const Source *source, size_t index, Scenario *scenario,
                       LengthDigits *precision)
{
    char *line = source_skip_blanks(source->lines.items[index]);
    const char *length = source_take_last_word(line);
    const char *words[NUMBER_COUNT];
    int numbers[NUMBER_COUNT] = {0};
    ScenarioQuery query = {.line = source->blank_lines + index + 1};

    for (int i = NUMBER_COUNT - 1; i >= 0; i--)
        words[i] = source_take_last_word(line);

    const char *bucket = source_take_word(&line);
    if (!*line)
        return source_fail(source, bucket,
                           "expected bucket, map, width, height, start x and y, goal x and y, "
                           "and length");
    if (!read_numbers(source, words, numbers) || !read_map(source, line, numbers, scenario) ||
        !read_length(source, length, &query.length, precision))
        return false;
    query.start = (Point){numbers[START_X], numbers[START_Y]};
    query.goal = (Point){numbers[GOAL_X], numbers[GOAL_Y]};
    return ARRAY_PUSH(&scenario->queries, query) || error_memory(source->error);
}

bool scenario_detect(const Source *source)
{
    return source_after_word(source->lines.items[0], "version") && source->lines.count > 1 &&
           strstr(source->lines.items[1], ".map");
}

static bool read_queries(const Source *source, Scenario *scenario)
{
    const char *version = source_after_word(source->lines.items[0], "version");
    LengthDigits precision = {0, PRINTF_DIGITS};

    if (!version)
        return source_fail(source, source->lines.items[0],
                           "not a Moving AI scenario, which begins with 'version 1'");
    if (strcmp(version, "1") != 0 && strcmp(version, "1.0") != 0)
        return source_fail(source, version, "scenario version '%.80s' is not supported, only 1",
                           version);
    for (size_t i = 1; i < source->lines.count; i++) {
        if (*source->lines.items[i] && !read_query(source, i, scenario, &precision))
            return false;
    }
    for (size_t i = 0; i < scenario->queries.count; i++) {
        ScenarioQuery *query = &scenario->queries.items[i];

        query->tolerance = tolerance_of(query->length, precision);
    }
    return scenario->queries.count > 0 || source_fail(source, NULL, "has no queries");
}

static bool read_and_free(Source *source, Scenario *scenario)
{
    bool ok = read_queries(source, scenario);

    source_free(source);
    if (!ok)
        scenario_free(scenario);
    return ok;
}

bool scenario_read_bytes(const char *name, const char *bytes, size_t length, Scenario *scenario,
                         Error *error)
{
    Source source;

    *scenario = (Scenario){0};
    return source_from_bytes(&source, name, bytes, length, error) &&
           read_and_free(&source, scenario);
}

bool scenario_read_file(const char *path, Scenario *scenario, Error *error)
{
    Source source;

    *scenario = (Scenario){0};
    return source_from_file(&source, path, error) && read_and_free(&source, scenario);
}

void scenario_free(Scenario *scenario)
{
    text_free(&scenario->map);
    free(scenario->queries.items);
    *scenario = (Scenario){0};
}

static const char *base_name(const char *path)
{
    const char *base = path + strlen(path);

    while (base > path && base[-1] != '/' && base[-1] != '\\')
        base--;
    return base;
}

/* Joins `head` and `tail` in `found`, and keeps the result only if it is the path of a file. */
static bool try_path(Text *found, const char *head, size_t head_length, const char *tail)
{
    struct stat status;

    text_add(found, head, head_length);
    text_puts(found, tail);
    if (!found->failed && stat(text_string(found), &status) == 0 && S_ISREG(status.st_mode))
        return true;
    text_free(found);
    return false;
}

/*
 * Tries the map's path from the scenario's folder, its bare name in that folder, its path from the
 * working directory, and last the scenario's own name: a.map for a.map.scen.
 */
bool scenario_find_map(const Scenario *scenario, const char *path, Text *map_path, Error *error)
{
    const char *map = text_string(&scenario->map);
    size_t folder = (size_t)(base_name(path) - path);
    const char *suffix = strstr(path + folder, ".map.");

    *map_path = (Text){0};
    if (try_path(map_path, path, folder, map) || try_path(map_path, path, folder, base_name(map)) ||
        try_path(map_path, "", 0, map) ||
        (suffix && try_path(map_path, path, (size_t)(suffix - path), ".map")))
        return true;
    return error_set(error, "%s: cannot find its map '%s', even beside it; name it with --map",
                     path, map);
}

bool scenario_agrees(const ScenarioQuery *query, bool found, double length)
{
    bool moves = query->start.x != query->goal.x || query->start.y != query->goal.y;

    if (moves && query->length == 0)
        return !found;
    return found && fabs(length - query->length) <= query->tolerance;
}

/* Each new cell copies the old cell that its top left corner falls in. */
static bool scale_map(Level *map, int width, int height, Error *error)
{
    Grid *old = &map->world.grid;
    Grid scaled;

    if (!grid_init(&scaled, width, height, error))
        return false;
    memcpy(scaled.kinds, old->kinds, sizeof scaled.kinds);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++)
            scaled.cells[grid_node(&scaled, x, y)] =
                old->cells[grid_node(old, x * old->width / width, y * old->height / height)];
    }
    grid_survey(&scaled);
    grid_free(old);
    *old = scaled;
    map->start = NO_NODE;
    level_set_goal(map, NO_NODE);
    return true;
}

bool scenario_fit_map(const Scenario *scenario, const char *name, Level *map, const char *map_name,
                      Error *error)
{
    const Grid *grid = &map->world.grid;
    bool differs = grid->width != scenario->width || grid->height != scenario->height;

    if (differs && (!world_has_cells(&map->world) || grid_has_portals(grid)))
        return error_set(error, "%s is for a map of %dx%d, which %s is not", name, scenario->width,
                         scenario->height, map_name);
    if (differs && !scale_map(map, scenario->width, scenario->height, error))
        return false;
    for (size_t i = 0; i < scenario->queries.count; i++) {
        const ScenarioQuery *query = &scenario->queries.items[i];

        if (query->length == 0 || (grid_is_open(grid, query->start.x, query->start.y) &&
                                   grid_is_open(grid, query->goal.x, query->goal.y)))
            continue;
        if (differs)
            return error_set(error,
                             "%s is for a map of %dx%d, which %s is not; scaled to that, it has a "
                             "wall at an end of line %zu",
                             name, grid->width, grid->height, map_name, query->line);
        return error_set(error,
                         "%s:%zu: an end is inside a wall of %s, or in water (W), which bench does "
                         "not search",
                         name, query->line, map_name);
    }
    return true;
}
