/* game_notify and game_mention. */
#include "game/game.h"

#include <stdarg.h>

void game_notify(Game *game, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    error_set_list(&game->notice, format, args);
    va_end(args);
    game->notice_is_slight = false;
}

void game_mention(Game *game, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    error_set_list(&game->notice, format, args);
    va_end(args);
    game->notice_is_slight = true;
}
