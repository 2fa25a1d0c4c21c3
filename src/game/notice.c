#include "game/notice.h"

void notice_set(Notice *notice, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    error_set_list(&notice->text, format, args);
    va_end(args);
    notice->passing = false;
}

void notice_confirm(Notice *notice, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    error_set_list(&notice->text, format, args);
    va_end(args);
    notice->passing = true;
}
