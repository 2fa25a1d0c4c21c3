/* game_farewell: what is left on the screen when the game ends. */
#include "game/game.h"

/* Returns false for a level that no command can bring back. */
static bool add_command(const Game *game, Text *line)
{
    const Level *level = &game->stage.level;
    const Editor *editor = &game->editor;
    Request request = game->request;
    char from[NODE_NAME_SIZE];
    char to[NODE_NAME_SIZE];

    if (editor->has_saved) {
        request = (Request){.level = editor->target.items, .settings = SETTINGS_DEFAULT};
    } else if (game->stage.origin == ORIGIN_STDIN || game->stage.origin == ORIGIN_DRAWN) {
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
    if (game->stage.settings.method.algorithm != ALGORITHM_ASTAR &&
        !settings_has(&level->settings, SETTING_ALGORITHM)) {
        request.settings.method.algorithm =
            game->stage.settings.method.algorithm; /* which watch may have drawn */
        request.settings.given |= 1U << SETTING_ALGORITHM;
    }
    text_puts(line, game->mode == MODE_EXPLORE ? "karst explore " : "karst ");
    request_describe(&request, line);
    return true;
}

static void add_boast(const Game *game, Text *line)
{
    const World *world = game_world(game);
    const Walker *rival = &game->expedition.rival;
    char number[DECIMAL_SIZE];
    Cost best;

    if (game->launch.daily && game->opened == 1)
        text_printf(line, "Daily cave %s: ", game->launch.daily);
    if (!game_has_arrived(game)) {
        text_puts(line, "I got lost in the dark. Your turn: ");
        return;
    }
    text_printf(line, "I crossed it in the dark in %s, %s",
                world_format_cost(world, game->player.cost, 1, number),
                game->expedition.helped ? "with help" : "unaided");
    if (rival->guided && rival->at == rival->goal && game_optimum(game, &best)) {
        text_printf(line, " (A* %s,", world_format_cost(world, rival->cost, 1, number));
        text_printf(line, " shortest %s)", world_format_cost(world, best, 1, number));
    }
    text_puts(line, ". Your turn: ");
}

void game_farewell(const Game *game, Text *line)
{
    Text command = {0};

    if (add_command(game, &command)) {
        if (game->mode == MODE_EXPLORE)
            add_boast(game, line);
        text_printf(line, "%s\n", text_string(&command));
    }
    text_free(&command);
}
