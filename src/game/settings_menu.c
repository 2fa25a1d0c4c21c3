#include "game/settings_menu.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "search/method.h"

enum { MOST_VALUES = 32 };

static const char off[] = "off";
static const char *const weights[] = {"0.5", "1", "1.2", "1.5", "2", "5", NULL};
static const char *const bandwidths[] = {"auto", "64000", "16000", "8000", "4000", "2000", NULL};

static const struct {
    const char *name;
    Setting setting;           /* SETTING_COUNT for an item that is not a Setting */
    const char *const *values; /* NULL for the setting's own choices */
    const char *meaning;
} items[MENU_COUNT] = {
    [MENU_ALGORITHM] = {"algorithm", SETTING_ALGORITHM, NULL, NULL},
    [MENU_HEURISTIC] = {"heuristic", SETTING_HEURISTIC, NULL, NULL},
    [MENU_WEIGHT] = {"weight", SETTING_WEIGHT, weights,
                     "Multiplies h: above 1 is hastier and can be wrong"},
    [MENU_TIES] = {"ties", SETTING_TIES, NULL,
                   "Among equal f: lowest h, oldest, newest, nearest the straight line, or any"},
    [MENU_REOPEN] = {"reopen", SETTING_REOPEN, NULL,
                     "Whether a cheaper way to a closed node opens it again"},
    [MENU_VERSUS] = {"versus", SETTING_VERSUS, algorithm_names,
                     "A second search, run beside the first"},
    [MENU_VERSUS_HEURISTIC] = {"its heuristic", SETTING_VERSUS, heuristic_names,
                               "The second search's h"},
    [MENU_MOVES] = {"moves", SETTING_MOVES, NULL, "With diagonal steps, or without"},
    [MENU_CORNERS] = {"corners", SETTING_CORNERS, NULL, "How many walls a diagonal step may brush"},
    [MENU_COSTS] = {"costs", SETTING_COSTS, NULL, "Steps cost 1 and root 2, or 10 and 14"},
    [MENU_TERRAIN_COST] = {"terrain cost", SETTING_TERRAIN_COST, NULL,
                           "A cell's cost multiplies a step into it, or is added, less 1"},
    [MENU_SHADE] = {"shade by", SETTING_SHADE, NULL,
                    "g is paid so far, h is the guess, f is their sum"},
    [MENU_STYLE] = {"cave style", SETTING_COUNT, style_names, "How a cave is made from the seed"},
    [MENU_BANDWIDTH] =
        {"bandwidth", SETTING_COUNT, bandwidths,
         "Bytes a second to send at most. Lower it if keys lag inside tmux or screen."},
};

static const char *meaning_of(const Session *session, int item)
{
    const Method *method = &session_settings(session)->method;

    if (item == MENU_ALGORITHM)
        return algorithm_info(method->algorithm)->meaning;
    return item == MENU_HEURISTIC ? heuristic_info(method->heuristic)->meaning
                                  : items[item].meaning;
}

static const char *value_of(const Session *session, MenuItem item, char out[SETTING_VALUE_SIZE])
{
    const Settings *settings = session_settings(session);

    if (item == MENU_STYLE)
        return style_names[session->document.request.recipe.style];
    if (item == MENU_BANDWIDTH) {
        snprintf(out, SETTING_VALUE_SIZE, "%d", session->preferences.bandwidth);
        return session->preferences.bandwidth ? out : bandwidths[0];
    }
    if (items[item].setting != SETTING_VERSUS)
        return settings_format(settings, items[item].setting, out);
    if (!settings_has(settings, SETTING_VERSUS))
        return off;
    return item == MENU_VERSUS ? algorithm_names[settings->versus.algorithm]
                               : heuristic_names[settings->versus.heuristic];
}

/* Lists the values of an item in the order that the menu offers them, and returns their number. */
static int list_values(MenuItem item, const char *values[MOST_VALUES])
{
    const char *const *names =
        items[item].values ? items[item].values : setting_choices(items[item].setting);
    int count = 0;

    if (item == MENU_VERSUS)
        values[count++] = off;
    while (*names && count < MOST_VALUES)
        values[count++] = *names++;
    if (item == MENU_VERSUS) { /* A* is usually the first search, so offer Dijkstra before it */
        values[1] = algorithm_names[1];
        values[2] = algorithm_names[0];
    }
    return count;
}

static bool methods_fit(const Session *session, const Settings *settings, Error *error)
{
    World world = *session_world(session); /* the same cells, to be tried under other rules */

    world_set_rules(&world, settings->rules);
    return method_check(&world, settings->method, error) &&
           (!settings_has(settings, SETTING_VERSUS) ||
            method_check(&world, settings->versus, error));
}

/* Asks for the cave of the same seed and size in another style. */
static bool try_style(Session *session, const char *value, Error *error)
{
    Request request = session->document.request;

    request.from = request.to = NULL;
    request.record = session->launch->dig;
    return recipe_parse(&request.recipe, RECIPE_STYLE, value, error) &&
           session_ask_level(session, &request, session->mode, error);
}

static bool try_setting(Session *session, MenuItem item, const char *value, Error *error)
{
    Document *document = &session->document;
    Settings change = SETTINGS_DEFAULT;
    Settings trial = document->loaded.settings;
    unsigned dropped = value == off ? 1U << SETTING_VERSUS : 0;
    char versus[2 * SETTING_VALUE_SIZE];

    if (item == MENU_VERSUS_HEURISTIC) {
        snprintf(versus, sizeof versus, "%s:%s", algorithm_names[trial.versus.algorithm], value);
        value = versus;
    }
    if (!dropped && !settings_parse(&change, items[item].setting, value, error))
        return false;
    settings_overlay(&trial, &change);
    trial.given &= ~dropped;
    if (session->ops->shows_search && !methods_fit(session, &trial, error))
        return false;

    document->loaded.settings = trial;
    settings_overlay(&document->request.settings, &change);
    document->request.settings.given &= ~dropped;
    world_set_rules(&document->loaded.level.world, trial.rules);
    if (item != MENU_SHADE)
        session_ask(session, NEXT_RESTART, session->mode);
    return true;
}

static bool try_value(Session *session, MenuItem item, const char *value, Error *error)
{
    if (item != MENU_BANDWIDTH)
        return item == MENU_STYLE ? try_style(session, value, error)
                                  : try_setting(session, item, value, error);
    session->preferences.bandwidth = (int)strtol(value, NULL, 10);
    return true;
}

/* Why the item cannot be changed on this level, or NULL if it can. */
static const char *why_fixed(const Session *session, MenuItem item)
{
    if (item >= MENU_MOVES && item <= MENU_TERRAIN_COST && !world_has_rules(session_world(session)))
        return "A graph's edges say which moves there are, and what they cost";
    if (item == MENU_STYLE && !session_is_generated(session))
        return "Only a generated cave has a style";
    if (item == MENU_VERSUS_HEURISTIC && !settings_has(session_settings(session), SETTING_VERSUS))
        return "There is no second search yet";
    return NULL;
}

void settings_menu_change(Session *session, int row, int direction)
{
    MenuItem item = (MenuItem)row;
    const char *values[MOST_VALUES];
    char buffer[SETTING_VALUE_SIZE];
    const char *current = value_of(session, item, buffer);
    bool in_title = item <= MENU_VERSUS_HEURISTIC; /* the top line shows these already */
    int count = list_values(item, values);
    int index = 0;
    Error first_refusal = {""};

    if (why_fixed(session, item)) {
        notice_set(&session->notice, "%s", why_fixed(session, item));
        return;
    }
    for (int i = 0; i < count; i++)
        index = strcmp(values[i], current) == 0 ? i : index;
    for (int tries = 1; tries < count; tries++) {
        const char *value = values[(index + count + tries * direction) % count];

        if (!try_value(session, item, value, tries == 1 ? &first_refusal : &(Error){0}))
            continue;
        if (tries > 1)
            notice_set(&session->notice, "%s: %s, since %s", items[item].name, value,
                       first_refusal.message);
        else if (session->dialog.kind == DIALOG_NONE && !in_title)
            notice_confirm(&session->notice, "%s: %s", items[item].name, value);
        return;
    }
    notice_set(&session->notice, "%s", first_refusal.message);
}

static int count_items(const Session *session)
{
    (void)session;
    return MENU_COUNT;
}

static void describe_item(const Session *session, int item, ListRow *row)
{
    char value[SETTING_VALUE_SIZE];

    row->shortcut = (Action){ACT_SETTING, item, NO_NODE};
    snprintf(row->text, sizeof row->text, "%-16s%s", items[item].name,
             value_of(session, (MenuItem)item, value));
}

const ListDialog settings_menu_list = {
    .title = "Settings",
    .keys = "↑↓ choose  ←→ change  Enter done",
    .count = count_items,
    .describe = describe_item,
    .change = settings_menu_change,
    .explain = meaning_of,
};
