#include "base/shell_quote.h"

#include <string.h>

#include "base/utf8.h"

/* No shell gives these a meaning in an argument. */
static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                            "0123456789+,-./:@_";

static bool is_harmless(const char *word)
{
    while (*word) {
        if (!utf8_is_harmless(utf8_next(&word)))
            return false;
    }
    return true;
}

/* fish reads \' and \\ as escapes even inside single quotes, so ' and \ are put outside them. */
static void add_in_single_quotes(Text *out, const char *word)
{
    text_puts(out, "'");
    for (; *word; word++) {
        if (*word == '\'' || *word == '\\')
            text_printf(out, "'\\%c'", *word);
        else
            text_add(out, word, 1);
    }
    text_puts(out, "'");
}

/*
 * A control character must not reach the terminal, and neither dash nor fish has $'\033'. So the
 * word is spelt out for printf. A shell drops the newlines at the end of a command's output, so
 * those alone have to be written as they are.
 */
static void add_through_printf(Text *out, const char *word)
{
    size_t length = strlen(word);

    while (length > 0 && word[length - 1] == '\n')
        length--;
    text_puts(out, "\"$(printf '");
    for (size_t i = 0; i < length; i++) {
        bool looks_like_option = i == 0 && word[i] == '-';

        if (strchr(plain, word[i]) && !looks_like_option)
            text_add(out, &word[i], 1);
        else
            text_printf(out, "\\%03o", (unsigned char)word[i]);
    }
    text_puts(out, "')\"");
    if (word[length])
        add_in_single_quotes(out, word + length);
}

void shell_quote_always(Text *out, const char *word)
{
    if (is_harmless(word))
        add_in_single_quotes(out, word);
    else
        add_through_printf(out, word);
}

void shell_quote(Text *out, const char *word)
{
    if (*word && !word[strspn(word, plain)])
        text_puts(out, word);
    else
        shell_quote_always(out, word);
}
