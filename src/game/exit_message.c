/* session_exit_message: what is left on the screen when the game ends. */
#include "game/session.h"

/* Returns false for a level that no command can bring back. */
static bool add_command(const Session *session, Text *line)
{
    const Level *level = &session->stage.level;
    const Editor *editor = &session->editor;
    Request request = session->request;
    char from[NODE_NAME_SIZE];
    char to[NODE_NAME_SIZE];

    if (editor->has_saved) {
        request = (Request){.level = editor->target.items, .settings = SETTINGS_DEFAULT};
    } else if (session->stage.origin == ORIGIN_STDIN || session->stage.origin == ORIGIN_DRAWN) {
        return false;
    } else if (editor->journal.done) {
        bool only_ends = true;

        for (size_t i = 0; i < editor->journal.done; i++)
            only_ends &= editor->journal.changes.items[i].kind != CHANGE_CELL;
        if (only_ends) {
            request.from = world_node_name(&level->world, level->start, from);
            request.to = world_node_name(&level->world, level->goal, to);
        }
    }
    if (session->stage.settings.method.algorithm != ALGORITHM_ASTAR &&
        !settings_has(&level->settings, SETTING_ALGORITHM)) {
        request.settings.method.algorithm =
            session->stage.settings.method.algorithm; /* which watch may have drawn */
        request.settings.given |= 1U << SETTING_ALGORITHM;
    }
    text_puts(line, session->mode == MODE_EXPLORE ? "karst explore " : "karst ");
    request_describe(&request, line);
    return true;
}

static void add_boast(const Session *session, Text *line)
{
    const World *world = session_world(session);
    const Walker *rival = &session->expedition.rival;
    char number[DECIMAL_SIZE];
    Cost best;

    if (session->launch.daily && session->opened == 1)
        text_printf(line, "Daily cave %s: ", session->launch.daily);
    if (!session_has_arrived(session)) {
        text_puts(line, "I got lost in the dark. Your turn: ");
        return;
    }
    text_printf(line, "I crossed it in the dark in %s, %s",
                world_format_cost(world, session->player.cost, 1, number),
                session->expedition.helped ? "with help" : "unaided");
    if (rival->guided && rival->at == rival->goal && session_optimum(session, &best)) {
        text_printf(line, " (A* %s,", world_format_cost(world, rival->cost, 1, number));
        text_printf(line, " shortest %s)", world_format_cost(world, best, 1, number));
    }
    text_puts(line, ". Your turn: ");
}

void session_exit_message(const Session *session, Text *line)
{
    Text command = {0};

    if (add_command(session, &command)) {
        if (session->mode == MODE_EXPLORE)
            add_boast(session, line);
        text_printf(line, "%s\n", text_string(&command));
    }
    text_free(&command);
}
