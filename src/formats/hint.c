#include "formats/hint.h"

#include <string.h>

#include "base/shell_quote.h"

enum { MAX_SHOWN = 3 };

void hints_add(OptionHints *hints, OptionHint hint)
{
    if (hints && hints->count < HINTS_MAX)
        hints->items[hints->count++] = hint;
}

void hints_clear(OptionHints *hints)
{
    if (hints)
        hints->count = 0;
}

static ReadOptions add_to_options(const OptionHint *hint, ReadOptions options)
{
    options.format = hint->format ? hint->format : options.format;
    options.wall = *hint->wall ? hint->wall : options.wall;
    options.floor = *hint->floor ? hint->floor : options.floor;
    options.from = hint->from && !options.from ? HINT_ANY_PLACE : options.from;
    options.to = hint->to && !options.to ? HINT_ANY_PLACE : options.to;
    return options;
}

/* Prints an option and its glyphs, quoted for the shell unless they are plain numbers. */
static void print_glyphs(const char *option, const char *glyphs, Text *out)
{
    bool are_numbers = strpbrk(glyphs, "0123456789") && !glyphs[strspn(glyphs, "-0123456789,")];

    if (!*glyphs)
        return;
    text_printf(out, " %s ", option);
    if (are_numbers)
        text_puts(out, glyphs);
    else
        shell_quote_always(out, glyphs);
}

static void print_hint(const OptionHint *hint, const ReadOptions *given, const char *const *formats,
                       Text *out)
{
    if (hint->format)
        text_printf(out, " --format %s", formats[hint->format]);
    print_glyphs("--wall", hint->wall, out);
    print_glyphs("--floor", hint->floor, out);
    if (hint->from && !given->from)
        text_puts(out, " --from " HINT_ANY_PLACE);
    if (hint->to && !given->to)
        text_puts(out, " --to " HINT_ANY_PLACE);
}

void hints_explain(const OptionHints *hints, const ReadOptions *given, HintTrial *works,
                   const void *file, const char *const *formats, Error *error)
{
    Text words = {0};
    int shown = 0;

    /* If no hint is enough by itself, each is tried again with --from and --to added. */
    for (int with_ends = 0; with_ends <= 1 && shown == 0; with_ends++) {
        for (size_t i = 0; i < hints->count && shown < MAX_SHOWN; i++) {
            OptionHint hint = hints->items[i];

            hint.from = hint.from || with_ends;
            hint.to = hint.to || with_ends;

            ReadOptions options = add_to_options(&hint, *given);
            if (works(file, &options)) {
                text_puts(&words, shown++ ? " or" : "; give");
                print_hint(&hint, given, formats, &words);
            }
        }
    }

    Error cause = *error;
    error_set(error, "%s%s", cause.message, text_string(&words));
    text_free(&words);
}
