/*
 * A text file as lines of UTF-8, whatever its encoding and line ends were. Parsers keep pointers
 * into it, and a pointer is all that an error needs to name the line and column.
 */
#ifndef KARST_FORMATS_SOURCE_H
#define KARST_FORMATS_SOURCE_H

#include <string.h>

#include "base/array.h"
#include "base/error.h"
#include "base/text.h"
#include "formats/hint.h"

enum { SOURCE_MAX_MIB = 256, SOURCE_MAX_LINES = 2000000 };

#define BLANKS " \t"

/* What is known of the blanks at the ends of lines, which in a drawing may be cells. */
typedef struct {
    size_t width; /* in bytes, of every line that had any; 0 if none had, or their widths differ */
    bool is_ragged;
    size_t lines_above, lines_below; /* of nothing but blanks, before and after all the others */
} SourcePadding;

typedef struct {
    const char *name;
    Text text;              /* with NULs over every line end and the blanks before it */
    ARRAY_OF(char *) lines; /* the first and the last are never blank */
    size_t blank_lines;     /* how many blank ones came before the first */
    SourcePadding padding;
    bool guessed_encoding; /* it was not Unicode, so a code page was assumed */
    OptionHints *hints;    /* where a reader suggests options before it fails, or NULL */
    Error *error;          /* where source_fail reports */
} Source;

/* The lines from `first` up to, but without, `end`. */
typedef struct {
    size_t first, end;
} LineRange;

/* The text from `text` up to, but without, `end`. It may span lines. */
typedef struct {
    const char *text, *end;
} Substring;

static inline size_t substring_length(Substring substring)
{
    return (size_t)(substring.end - substring.text);
}

static inline bool substring_equals(Substring a, Substring b)
{
    return substring_length(a) == substring_length(b) &&
           memcmp(a.text, b.text, substring_length(a)) == 0;
}

/* All of a NUL-terminated string. */
static inline Substring substring_of(const char *text)
{
    return (Substring){text, text + strlen(text)};
}

/* Both refuse an empty or binary file, and leave nothing to free when they fail. */
bool source_from_bytes(Source *source, const char *name, const char *bytes, size_t length,
                       Error *error);
bool source_from_file(Source *source, const char *path, Error *error); /* "-" is standard input */
void source_free(Source *source);

/*
 * The same in two steps, for a caller that looks at the raw bytes in `text` first. Loading stops
 * early at a file that begins as binary, unless `is_wanted` accepts that beginning.
 */
typedef bool BinaryTest(const Source *source);
bool source_load(Source *source, const char *path, BinaryTest *is_wanted, Error *error);
bool source_copy(Source *source, const char *name, const char *bytes, size_t length, Error *error);
bool source_decode(Source *source);

/* A copy of a decoded source, for a reader to cut up. It takes no hints. False without memory. */
bool source_clone(Source *copy, const Source *source, Error *error);

/* Removes the escape sequences that set a terminal's colours. False if nothing else is left. */
bool source_strip_colours(Source *source);

/* How many blanks and bytes of line end were cut off at `end`, the end of a line. */
size_t source_trimmed_after(const Source *source, const char *end);

/* The number of the line that holds this place, counted from 1. */
size_t source_line_number(const Source *source, const char *at);

/* Sets the error to "name:line:column: cause", or "name: cause" if `at` is NULL. Returns false. */
bool source_fail(const Source *source, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);

/* Puts the name and place before a cause that is in the error already. Returns false. */
bool source_blame(const Source *source, const char *at);

/* Names the character at `at` for an error: 'x', or U+200B if it would not show. Returns `out`. */
enum { QUOTED_SIZE = 24 };
char *source_quote(const char *at, char out[QUOTED_SIZE]);

static inline const char *source_end(const Source *source)
{
    return source->text.items + source->text.count;
}

char *source_skip_blanks(char *text);

/* What follows `word`, in any letter case, and the blanks after it; NULL if it is not there. */
char *source_after_word(char *text, const char *word);

/* Cuts the first word off a line, in place, and moves `*text` on. Empty if there is none. */
char *source_take_word(char **text);

/* Cuts the last word off a line, in place. Empty if the line has fewer than two words. */
char *source_take_last_word(char *text);

#endif
