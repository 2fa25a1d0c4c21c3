/* game_notify and game_mention. */
#include "game/session.h"

#include <stdarg.h>

void session_notify(Session *session, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    error_set_list(&session->notice, format, args);
    va_end(args);
    session->notice_is_slight = false;
}

void session_mention(Session *session, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    error_set_list(&session->notice, format, args);
    va_end(args);
    session->notice_is_slight = true;
}
