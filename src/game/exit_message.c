#include "game/exit_message.h"

#include "search/method.h"

static bool only_ends_have_moved(const Journal *journal)
{
    for (size_t i = 0; i < journal->done; i++) {
        if (journal->changes.items[i].kind == CHANGE_CELLS)
            return false;
    }
    return journal->done > 0;
}

/*
 * Makes the options name the algorithm that is in force, since watch may have picked it at random.
 * An algorithm that can no longer search the level, after an edit, is left out.
 */
static void name_methods(const Session *session, Settings *options)
{
    const Settings *in_force = session_settings(session);
    Error why;

    if (in_force->method.algorithm != METHOD_DEFAULT.algorithm &&
        !settings_has(&session_level(session)->settings, SETTING_ALGORITHM)) {
        options->method.algorithm = in_force->method.algorithm;
        options->given |= 1U << SETTING_ALGORITHM;
    }
    if (!method_check(session_world(session), in_force->method, &why))
        options->given &= ~(1U << SETTING_ALGORITHM);
    if (!method_check(session_world(session), in_force->versus, &why))
        options->given &= ~(1U << SETTING_VERSUS);
}

void exit_message_add(const Session *session, const char *preamble, const char *verb, Text *line)
{
    const Launch *launch = session->launch;
    const Document *document = &session->document;
    const Level *level = session_level(session);
    Request request = document->request;
    char from[NODE_NAME_SIZE];
    char to[NODE_NAME_SIZE];

    if (document->has_saved) {
        request = (Request){.level = document->path.items, .settings = SETTINGS_DEFAULT};
    } else if (document->loaded.origin == ORIGIN_STDIN || document->loaded.origin == ORIGIN_DRAWN) {
        return;
    } else if (only_ends_have_moved(&document->journal)) {
        request.from = world_node_name(&level->world, level->start, from);
        if (!level->other_goals.count)
            request.to = world_node_name(&level->world, level->goal, to);
    }
    name_methods(session, &request.settings);
    text_printf(line, "%s%s %s%s", preamble, launch->command ? launch->command : "karst", verb,
                *verb ? " " : "");
    (launch->describe ? launch->describe : request_describe)(&request, line);
    text_puts(line, "\n");
}
