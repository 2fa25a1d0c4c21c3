/* A line for the player, shown until the next key. */
#ifndef KARST_GAME_NOTICE_H
#define KARST_GAME_NOTICE_H

#include "base/error.h"

typedef struct {
    Error text;
    bool passing; /* it only confirms a key, so it also goes once nothing is moving */
} Notice;

/* notice_confirm makes a passing notice, and notice_set one that stays. */
void notice_set(Notice *notice, const char *format, ...) PRINTF_LIKE(2, 3);
void notice_confirm(Notice *notice, const char *format, ...) PRINTF_LIKE(2, 3);

static inline void notice_clear(Notice *notice)
{
    notice->text.message[0] = '\0';
    notice->passing = false;
}

/* Clears the notice if it only confirms a key. */
static inline void notice_expire(Notice *notice)
{
    if (notice->passing)
        notice_clear(notice);
}

/* NULL if there is none. */
static inline const char *notice_text(const Notice *notice)
{
    return *notice->text.message ? notice->text.message : NULL;
}

#endif
