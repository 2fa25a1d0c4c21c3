/* Words in a program's output. */
#ifndef KARST_CHECK_WORD_H
#define KARST_CHECK_WORD_H

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"

/* Letters of any script count. From U+2000 to U+2BFF are dashes, quotes, arrows and symbols. */
static inline bool word_continues_at(const char *text)
{
    uint32_t code = *text ? utf8_next(&text) : 0;

    return code < 0x80 ? isalnum((int)code) || code == '_' : code < 0x2000 || code > 0x2bff;
}

/* The end of the word that begins here, or of the one character if it begins no word. */
static inline const char *word_end(const char *text)
{
    bool is_word = word_continues_at(text);

    do
        utf8_next(&text);
    while (is_word && word_continues_at(text));
    return text;
}

/* Whether the word that begins here is in the list, in any letter case. A space ends each entry. */
static inline bool word_is_in(const char *text, const char *list)
{
    size_t length = (size_t)(word_end(text) - text);

    for (; *list; list = strchr(list, ' ') + 1) {
        if (strcspn(list, " ") == length && strncasecmp(text, list, length) == 0)
            return true;
    }
    return false;
}

#endif
