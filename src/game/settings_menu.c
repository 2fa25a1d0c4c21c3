#include "game/settings_menu.h"

#include <stdio.h>
#include <string.h>

#include "game/session.h"
#include "game/stage.h"
#include "search/method.h"

static const struct {
    const char *name;
    Setting setting;
    const char *meaning;
} knobs[KNOB_COUNT] = {
    [KNOB_ALGORITHM] = {"algorithm", SETTING_ALGORITHM, NULL},
    [KNOB_HEURISTIC] = {"heuristic", SETTING_HEURISTIC, NULL},
    [KNOB_WEIGHT] = {"weight", SETTING_WEIGHT, "Multiplies h: above 1 is hastier and can be wrong"},
    [KNOB_TIES] = {"ties", SETTING_TIES, "Among equal f: lowest h, oldest or newest"},
    [KNOB_VERSUS] = {"versus", SETTING_VERSUS, "A second search, run beside the first"},
    [KNOB_VERSUS_HEURISTIC] = {"its heuristic", SETTING_VERSUS, "The second search's h"},
    [KNOB_MOVES] = {"moves", SETTING_MOVES, "With diagonal steps, or without"},
    [KNOB_CORNERS] = {"corners", SETTING_CORNERS, "How many walls a diagonal step may brush"},
    [KNOB_COSTS] = {"costs", SETTING_COSTS, "Steps cost 1 and root 2, or 10 and 14"},
    [KNOB_SHADE] = {"shade by", SETTING_SHADE, "g is paid so far, h is the guess, f is their sum"},
    [KNOB_STYLE] = {"cave style", SETTING_COUNT, "How a cave is made from the seed"},
};

static const char *const weights[] = {"0.5", "1", "1.2", "1.5", "2", "5", NULL};
static const char *const rivals[] = {"off",    "dijkstra",      "astar", "bfs",
                                     "greedy", "bidirectional", "jps",   NULL};

const char *knob_name(Knob knob)
{
    return knobs[knob].name;
}

const char *knob_meaning(const Session *session, Knob knob)
{
    static const char *const algorithms[ALGORITHM_COUNT] = {
        [ALGORITHM_ASTAR] = "A* takes the open cell with the lowest g + h",
        [ALGORITHM_DIJKSTRA] = "Dijkstra takes the lowest g, and makes no guess",
        [ALGORITHM_BFS] = "Breadth-first takes the fewest moves, whatever they cost",
        [ALGORITHM_GREEDY] = "Greedy takes the lowest h, and forgets what it has paid",
        [ALGORITHM_BIDIRECTIONAL] = "Two A* searches, one from each end, take turns",
        [ALGORITHM_JPS] = "Jump point search is A* that leaps over open ground"};
    static const char *const heuristics[HEURISTIC_COUNT] = {
        [HEURISTIC_AUTO] = "h is a distance that is safe for this level and these rules",
        [HEURISTIC_OCTILE] = "h is the walk with diagonals, were there no walls",
        [HEURISTIC_EUCLIDEAN] = "h is the straight line",
        [HEURISTIC_MANHATTAN] = "h is the walk without diagonals, were there no walls",
        [HEURISTIC_CHEBYSHEV] = "h is the longer of the distances across and down",
        [HEURISTIC_ZERO] = "h is 0, which turns A* into Dijkstra",
        [HEURISTIC_LANDMARKS] = "h comes from true distances to a few far places"};
    const Method *method = &session->stage.settings.method;

    if (knob == KNOB_ALGORITHM)
        return algorithms[method->algorithm];
    return knob == KNOB_HEURISTIC ? heuristics[method->heuristic] : knobs[knob].meaning;
}

const char *knob_value(const Session *session, Knob knob, char buffer[SETTING_VALUE_SIZE])
{
    const Settings *settings = &session->stage.settings;

    if (knob == KNOB_STYLE)
        return style_names[session->request.recipe.style];
    if (knobs[knob].setting != SETTING_VERSUS)
        return settings_format(settings, knobs[knob].setting, buffer);
    if (!settings_has(settings, SETTING_VERSUS))
        return "off";
    return knob == KNOB_VERSUS ? algorithm_names[settings->versus.algorithm]
                               : heuristic_names[settings->versus.heuristic];
}

static const char *const *values_of(Knob knob)
{
    switch (knob) {
    case KNOB_WEIGHT:
        return weights;
    case KNOB_VERSUS:
        return rivals;
    case KNOB_VERSUS_HEURISTIC:
        return heuristic_names;
    case KNOB_STYLE:
        return style_names;
    default:
        return setting_choices(knobs[knob].setting);
    }
}

static bool methods_fit(const Session *session, const Settings *settings, Error *error)
{
    World world = *session_world(session); /* a view of the same cells under other rules */

    world_set_rules(&world, settings->rules);
    return method_check(&world, settings->method, error) &&
           (!settings_has(settings, SETTING_VERSUS) ||
            method_check(&world, settings->versus, error));
}

/* Writes into `change` just the settings that the value calls for. */
static void describe_change(const Session *session, Knob knob, const char *value, Settings *change)
{
    const Settings *now = &session->stage.settings;
    char versus[2 * SETTING_VALUE_SIZE];
    Error error;

    if (knob == KNOB_VERSUS_HEURISTIC) {
        snprintf(versus, sizeof versus, "%s:%s", algorithm_names[now->versus.algorithm], value);
        value = versus;
    }
    settings_parse(change, knobs[knob].setting, value, &error);
}

static bool try_value(Session *session, Knob knob, const char *value, Error *error)
{
    if (knob == KNOB_STYLE) {
        Request request = stage_cave_request(session, session->request.recipe.seed, MODE_PLAY);

        return recipe_parse(&request.recipe, RECIPE_STYLE, value, error) &&
               stage_open(session, &request, MODE_PLAY, error);
    }

    Settings change = SETTINGS_DEFAULT;
    Settings trial = session->stage.settings;
    unsigned dropped = knob == KNOB_VERSUS && strcmp(value, "off") == 0 ? 1U << SETTING_VERSUS : 0;

    if (!dropped)
        describe_change(session, knob, value, &change);
    settings_overlay(&trial, &change);
    trial.given &= ~dropped;
    if (!methods_fit(session, &trial, error))
        return false;

    session->stage.settings = trial;
    settings_overlay(&session->request.settings, &change);
    session->request.settings.given &= ~dropped;
    if (knob != KNOB_SHADE)
        stage_restart(session, false);
    if (session->mode == MODE_EDIT) /* the rules are saved with the drawing */
        session->editor.journal.saved = SIZE_MAX;
    return true;
}

static const char *why_fixed(const Session *session, Knob knob)
{
    const Settings *settings = &session->stage.settings;

    if (session_world(session)->is_graph &&
        (knob == KNOB_MOVES || knob == KNOB_CORNERS || knob == KNOB_COSTS))
        return "A graph's edges say which moves there are, and what they cost";
    if (knob == KNOB_STYLE && session->stage.origin != ORIGIN_GENERATED)
        return "Only a generated cave has a style";
    if (knob == KNOB_VERSUS_HEURISTIC && !settings_has(settings, SETTING_VERSUS))
        return "There is no second search yet";
    return NULL;
}

/* These change the search's title, and a message would only hide what is said about it. */
static bool shows_itself(Knob knob)
{
    return knob <= KNOB_VERSUS_HEURISTIC;
}

void knob_turn(Session *session, Knob knob, int direction)
{
    const char *const *values = values_of(knob);
    char buffer[SETTING_VALUE_SIZE];
    const char *current = knob_value(session, knob, buffer);
    Error first_refusal = {""};
    int count = 0;
    int index = 0;

    if (why_fixed(session, knob)) {
        session_notify(session, "%s", why_fixed(session, knob));
        return;
    }
    for (; values[count]; count++) {
        if (strcmp(values[count], current) == 0)
            index = count;
    }
    for (int tries = 1; tries < count; tries++) {
        const char *value = values[(index + count + tries * direction) % count];
        Error error;

        if (try_value(session, knob, value, &error)) {
            if (tries > 1)
                session_notify(session, "%s: %s, since %s", knobs[knob].name, value,
                               first_refusal.message);
            else if (session->dialog.kind == DIALOG_NONE && !shows_itself(knob))
                session_mention(session, "%s: %s", knobs[knob].name, value);
            return;
        }
        if (tries == 1)
            first_refusal = error;
    }
    session->notice = first_refusal;
}
