#include "game/request.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "base/shell_quote.h"
#include "formats/bundled.h"
#include "formats/remark.h"
#include "generate/random.h"
#include "graph_layout/layout.h"
#include "search/method.h"
#include "world/ends.h"

/* A file wins over a bundled level of the same name, but a folder does not. */
static bool is_file(const char *path)
{
    struct stat status;

    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

static LevelOrigin origin_of(const Request *request)
{
    if (!request->level)
        return ORIGIN_GENERATED;
    if (request->bundled_only || (bundled_find(request->level) >= 0 && !is_file(request->level)))
        return ORIGIN_BUNDLED;
    return strcmp(request->level, "-") == 0 ? ORIGIN_STDIN : ORIGIN_FILE;
}

static bool load(const Request *request, const Progress *progress, LoadedLevel *loaded,
                 Error *error)
{
    ReadOptions options = request->read_options;

    options.from = request->from;
    options.to = request->to;
    if (loaded->origin == ORIGIN_GENERATED && request->record)
        return generate_recorded(&request->recipe, progress, &loaded->level, &loaded->recording,
                                 error);
    if (loaded->origin == ORIGIN_GENERATED)
        return generate_level(&request->recipe, progress, &loaded->level, error);
    if (loaded->origin != ORIGIN_BUNDLED)
        return read_level_file(request->level, &options, &loaded->level, &loaded->reading, error);

    loaded->bundled = bundled_find(request->level);
    if (loaded->bundled < 0)
        return error_set(error, "no bundled level is named '%.80s'", request->level);

    const Bundled *bundled = &bundled_levels[loaded->bundled];
    return read_level_bytes(bundled->name, bundled->bytes, bundled->length, &options,
                            &loaded->level, &loaded->reading, error);
}

static bool apply_settings(const Settings *options, LoadedLevel *loaded, Error *error)
{
    World *world = &loaded->level.world;
    Settings *settings = &loaded->settings;

    for (Setting rule = SETTING_MOVES; rule <= SETTING_LAST_RULE; rule++) {
        if (!world_has_rules(world) && settings_has(options, rule))
            return error_set(error, "--%s is for grids: a graph's edges are its moves and costs",
                             setting_names[rule]);
    }
    *settings = loaded->level.settings;
    settings_overlay(settings, options);
    world_set_rules(world, settings->rules);
    return true;
}

static bool choose_methods(LoadedLevel *loaded, Error *error)
{
    const World *world = &loaded->level.world;
    Settings *settings = &loaded->settings;

    if (!settings_has(settings, SETTING_HEURISTIC)) {
        settings->method.heuristic = level_default_heuristic(&loaded->level);
        if (world->graph.has_estimates && settings->method.heuristic != HEURISTIC_GIVEN)
            remark_add(
                &loaded->reading,
                "the table of h is for another goal, so h is %s (--heuristic given uses the table)",
                method_heuristic_name(world, settings->method));
    }
    if (!method_check(world, settings->method, error))
        return false;
    if (settings_has(settings, SETTING_VERSUS) && !method_check(world, settings->versus, error))
        return error_prefix(error, "versus: ");
    return true;
}

static bool place_ends(const Request *request, LoadedLevel *loaded, Error *error)
{
    Level *level = &loaded->level;
    Node read_start = level->start, read_goal = level->goal;

    if (request->from && !world_parse_node(&level->world, request->from, &level->start, error))
        return error_prefix(error, "--from: ");
    if (request->to && !world_parse_node(&level->world, request->to, &level->goal, error))
        return error_prefix(error, "--to: ");
    if (request->to)
        level_set_goal(level, level->goal);
    loaded->start_chosen = level->start == NO_NODE;
    loaded->goal_chosen = level->goal == NO_NODE;
    if (!ends_choose(&level->world, &level->start, &level->goal, error))
        return false;

    /* A graph without positions was laid out between the ends that its file named. */
    return !level->world.graph.laid_out ||
           (level->start == read_start && level->goal == read_goal) ||
           layout_graph(&level->world.graph, level->start, level->goal, error);
}

bool request_open(const Request *request, const Progress *progress, LoadedLevel *loaded,
                  Error *error)
{
    *loaded = (LoadedLevel){.origin = origin_of(request), .bundled = -1};

    bool is_loaded = load(request, progress, loaded, error);
    if (is_loaded && apply_settings(&request->settings, loaded, error) &&
        place_ends(request, loaded, error) && choose_methods(loaded, error))
        return true;
    if (is_loaded)
        level_free(&loaded->level);
    recording_free(&loaded->recording);
    return false;
}

static void add_option(Text *text, const char *name, const char *value)
{
    if (!value)
        return;
    text_printf(text, " --%s ", name);
    shell_quote(text, value);
}

static void describe_settings(const Settings *settings, Text *arguments)
{
    char value[SETTING_VALUE_SIZE];

    for (Setting which = 0; which < SETTING_COUNT; which++) {
        if (!settings_has(settings, which))
            continue;
        if (which == SETTING_PAUSED)
            text_puts(arguments, settings->paused ? " --paused" : " --paused=no");
        else
            add_option(arguments, setting_names[which], settings_format(settings, which, value));
    }
}

static void describe_reading(const ReadOptions *options, Text *arguments)
{
    add_option(arguments, "format", options->format ? format_names[options->format] : NULL);
    add_option(arguments, "wall", options->wall);
    add_option(arguments, "floor", options->floor);
    add_option(arguments, "spacing", options->spacing ? spacing_names[options->spacing] : NULL);
    add_option(arguments, "estimates", options->estimates);
    if (options->cell)
        text_printf(arguments, " --cell %d", options->cell);
    if (options->directed)
        text_puts(arguments, " --directed");
}

bool request_parse_seed(Request *request, const char *text, Error *error)
{
    snprintf(request->seed_text, sizeof request->seed_text, "%s", text);
    return recipe_parse(&request->recipe, RECIPE_SEED, text, error);
}

/*
 * The stored text is checked against the seed, since it may have been cut short, or be left over
 * from an earlier seed.
 */
const char *request_seed_text(const Request *request)
{
    const char *text = request->seed_text;
    uint64_t number;

    return *text && !parse_unsigned(text, &number) &&
                   random_seed_from_text(text) == request->recipe.seed
               ? text
               : NULL;
}

static void describe_recipe(const Request *request, Text *arguments)
{
    if (request_seed_text(request)) {
        text_puts(arguments, "--seed ");
        shell_quote(arguments, request_seed_text(request));
        recipe_describe_shape(&request->recipe, arguments);
    } else {
        recipe_describe(&request->recipe, arguments);
    }
}

void request_describe(const Request *request, Text *arguments)
{
    if (request->level) {
        if (request->level[0] == '-' && request->level[1])
            text_puts(arguments, "./"); /* or it would be taken for an option */
        shell_quote(arguments, request->level);
        describe_reading(&request->read_options, arguments);
    } else {
        describe_recipe(request, arguments);
    }
    add_option(arguments, "from", request->from);
    add_option(arguments, "to", request->to);
    describe_settings(&request->settings, arguments);
}
