#include "world/settings.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/parse.h"

const char *const setting_names[] = {"moves",     "corners", "costs", "terrain-cost", "algorithm",
                                     "heuristic", "weight",  "ties",  "versus",       "speed",
                                     "paused",    "zoom",    "shade", "reopen",       NULL};
#define ALGORITHM_NAME(value, name) #name,
const char *const algorithm_names[] = {EACH_ALGORITHM(ALGORITHM_NAME) NULL};
const char *const heuristic_names[] = {"auto", "octile",    "euclidean", "manhattan", "chebyshev",
                                       "zero", "landmarks", "given",     NULL};

static const char *const *const choices[SETTING_COUNT] = {
    [SETTING_MOVES] = (const char *const[]){"8", "4", NULL},
    [SETTING_CORNERS] = (const char *const[]){"none", "one", "both", NULL},
    [SETTING_COSTS] = (const char *const[]){"exact", "10-14", NULL},
    [SETTING_TERRAIN_COST] = (const char *const[]){"multiply", "add", NULL},
    [SETTING_ALGORITHM] = algorithm_names,
    [SETTING_HEURISTIC] = heuristic_names,
    [SETTING_TIES] = (const char *const[]){"h", "fifo", "lifo", "straight", "random", NULL},
    [SETTING_PAUSED] = (const char *const[]){"no", "yes", NULL},
    [SETTING_ZOOM] = (const char *const[]){"overview", "tiles", "numbers", NULL},
    [SETTING_SHADE] = (const char *const[]){"g", "h", "f", NULL},
    [SETTING_REOPEN] = (const char *const[]){"auto", "yes", "no", NULL},
};

const char *const *setting_choices(Setting which)
{
    return choices[which];
}

/* Every setting as one number, which lets parsing, printing and copying treat them alike. */
static int64_t get(const Settings *settings, Setting which)
{
    const int64_t values[SETTING_COUNT] = {
        [SETTING_MOVES] = settings->rules.moves,
        [SETTING_CORNERS] = settings->rules.corners,
        [SETTING_COSTS] = settings->rules.costs,
        [SETTING_TERRAIN_COST] = settings->rules.terrain_cost,
        [SETTING_ALGORITHM] = settings->method.algorithm,
        [SETTING_HEURISTIC] = settings->method.heuristic,
        [SETTING_WEIGHT] = settings->method.weight,
        [SETTING_TIES] = settings->method.ties,
        [SETTING_VERSUS] =
            settings->versus.algorithm * HEURISTIC_COUNT + settings->versus.heuristic,
        [SETTING_SPEED] = settings->speed,
        [SETTING_PAUSED] = settings->paused,
        [SETTING_ZOOM] = settings->zoom,
        [SETTING_SHADE] = settings->shade,
        [SETTING_REOPEN] = settings->method.reopen,
    };

    return values[which];
}

static void set(Settings *settings, Setting which, int64_t value)
{
    settings->given |= 1U << which;
    switch (which) {
    case SETTING_MOVES:
        settings->rules.moves = (Moves)value;
        break;
    case SETTING_CORNERS:
        settings->rules.corners = (Corners)value;
        break;
    case SETTING_COSTS:
        settings->rules.costs = (Costs)value;
        break;
    case SETTING_TERRAIN_COST:
        settings->rules.terrain_cost = (TerrainCost)value;
        break;
    case SETTING_ALGORITHM:
        settings->method.algorithm = (Algorithm)value;
        break;
    case SETTING_HEURISTIC:
        settings->method.heuristic = (Heuristic)value;
        break;
    case SETTING_WEIGHT:
        settings->method.weight = (int)value;
        break;
    case SETTING_TIES:
        settings->method.ties = (Ties)value;
        break;
    case SETTING_VERSUS:
        settings->versus.algorithm = (Algorithm)(value / HEURISTIC_COUNT);
        settings->versus.heuristic = (Heuristic)(value % HEURISTIC_COUNT);
        break;
    case SETTING_SPEED:
        settings->speed = value;
        break;
    case SETTING_PAUSED:
        settings->paused = value;
        break;
    case SETTING_ZOOM:
        settings->zoom = (Zoom)value;
        break;
    case SETTING_SHADE:
        settings->shade = (Shade)value;
        break;
    case SETTING_REOPEN:
        settings->method.reopen = (Reopen)value;
        break;
    case SETTING_COUNT:
        break;
    }
}

static bool read_versus(const char *text, int64_t *value, Error *error)
{
    int length = (int)strcspn(text, ":");
    int algorithm;
    int heuristic = HEURISTIC_AUTO;
    char name[80];

    snprintf(name, sizeof name, "%.*s", length, text);
    if (!parse_choice(name, algorithm_names, &algorithm, error) ||
        (text[length] && !parse_choice(text + length + 1, heuristic_names, &heuristic, error)))
        return false;
    *value = algorithm * HEURISTIC_COUNT + heuristic;
    return true;
}

static bool read_value(Setting which, const char *text, int64_t *value, Error *error)
{
    int index;

    switch (which) {
    case SETTING_VERSUS:
        return read_versus(text, value, error);
    case SETTING_WEIGHT:
        return (parse_decimal(text, WEIGHT_UNIT, value) && *value >= 0 && *value <= WEIGHT_MAX) ||
               error_set(error, "'%.80s' is not a number from 0 to %d", text,
                         WEIGHT_MAX / WEIGHT_UNIT);
    case SETTING_SPEED:
        *value = SPEED_MAX;
        return strcasecmp(text, "max") == 0 ||
               (parse_decimal(text, SPEED_UNIT, value) && *value > 0) ||
               error_set(error,
                         "'%.80s' is neither max nor a number of expansions a second above 0",
                         text);
    default:
        if (!parse_choice(text, choices[which], &index, error))
            return false;
        *value = index;
        return true;
    }
}

bool settings_parse(Settings *settings, Setting which, const char *value, Error *error)
{
    int64_t number = 0;

    if (!read_value(which, value, &number, error))
        return false;
    set(settings, which, number);
    return true;
}

char *settings_format(const Settings *settings, Setting which, char out[SETTING_VALUE_SIZE])
{
    int64_t value = get(settings, which);
    const Method *versus = &settings->versus;

    if (choices[which])
        snprintf(out, SETTING_VALUE_SIZE, "%s", choices[which][value]);
    else if (which == SETTING_VERSUS && versus->heuristic == HEURISTIC_AUTO)
        snprintf(out, SETTING_VALUE_SIZE, "%s", algorithm_names[versus->algorithm]);
    else if (which == SETTING_VERSUS)
        snprintf(out, SETTING_VALUE_SIZE, "%s:%s", algorithm_names[versus->algorithm],
                 heuristic_names[versus->heuristic]);
    else if (value == SPEED_MAX)
        snprintf(out, SETTING_VALUE_SIZE, "max");
    else
        format_decimal(value, which == SETTING_SPEED ? SPEED_UNIT : WEIGHT_UNIT, 3, out);
    return out;
}

void settings_overlay(Settings *base, const Settings *over)
{
    for (Setting which = 0; which < SETTING_COUNT; which++) {
        if (settings_has(over, which))
            set(base, which, get(over, which));
    }
}
