#include "formats/source.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/utf8.h"
#include "formats/encoding.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define NO_BREAK_SPACE "\xc2\xa0"

enum { CHUNK_SIZE = 16384, DOS_END_OF_FILE = 0x1a, ESCAPE = 0x1b };

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static bool check_size(uint64_t size, Error *error)
{
    return size <= (uint64_t)SOURCE_MAX_MIB << 20 ||
           error_set(error, "is larger than the limit of %d MiB", SOURCE_MAX_MIB);
}

static bool read_all(int fd, Source *source, BinaryTest *is_wanted)
{
    Text *bytes = &source->text;
    Error *error = source->error;
    struct stat status;
    char chunk[CHUNK_SIZE];

    if (fstat(fd, &status) != 0)
        return error_set(error, "%s", strerror(errno));
    if (S_ISDIR(status.st_mode))
        return error_set(error, "is a directory, not a file");
    if (S_ISREG(status.st_mode) && !check_size((uint64_t)status.st_size, error))
        return false;
    for (ssize_t got; (got = read(fd, chunk, sizeof chunk)) != 0;) {
        if (got < 0)
            return error_set(error, "%s", strerror(errno));
        text_add(bytes, chunk, (size_t)got);
        if (bytes->failed)
            return error_memory(error);

        /* One early look lets an endless binary stream be refused at once. */
        bool fills_first_chunk =
            bytes->count >= CHUNK_SIZE && bytes->count - (size_t)got < CHUNK_SIZE;
        if (!check_size(bytes->count, error) ||
            (fills_first_chunk && !(is_wanted && is_wanted(source)) &&
             !encoding_check_text(bytes, error)))
            return false;
    }
    return true;
}

static void trim_end(const char *line, char *end)
{
    while (end > line && is_blank(end[-1]))
        *--end = '\0';
}

/* Text copied from a web page has no-break spaces, and DOS ended a file with a Ctrl-Z. */
static void remove_oddities(Text *text)
{
    char *out = text->count ? strstr(text->items, NO_BREAK_SPACE) : NULL;

    if (out) {
        for (const char *in = out; *in; in++) {
            bool space = strncmp(in, NO_BREAK_SPACE, strlen(NO_BREAK_SPACE)) == 0;

            in += space;
            *out++ = space ? ' ' : *in;
        }
        *out = '\0';
        text->count = (size_t)(out - text->items);
    }
    if (text->count && text->items[text->count - 1] == DOS_END_OF_FILE)
        text->items[--text->count] = '\0';
}

/* Ends the line and returns the next. CR CR LF is what CRLF becomes when converted twice. */
static char *cut_line(char *line)
{
    char *end = line + strcspn(line, "\r\n");
    size_t length = *end != '\0';

    if (strncmp(end, "\r\r\n", 3) == 0)
        length = 3;
    else if (strncmp(end, "\r\n", 2) == 0)
        length = 2;
    memset(end, 0, length);
    trim_end(line, end);
    return end + length;
}

static void note_padding(Source *source, const char *line)
{
    SourcePadding *padding = &source->padding;
    size_t width = strcspn(line, "\r\n");
    size_t blanks = strspn(line, BLANKS);

    if (blanks < width)
        padding->lines_below = 0;
    else if (width > 0)
        ++*(source->lines.count ? &padding->lines_below : &padding->lines_above);
    if (width == 0 || line[width - 1] != ' ')
        return;
    padding->is_ragged = padding->is_ragged || (padding->width && padding->width != width);
    padding->width = padding->is_ragged ? 0 : width;
}

static bool split_lines(Source *source)
{
    char *next = source->text.items;

    remove_oddities(&source->text);
    while (next && strncmp(next, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        next += strlen(BYTE_ORDER_MARK);
    while (next && *next) {
        char *line = next;

        if (source->blank_lines + source->lines.count == SOURCE_MAX_LINES)
            return error_set(source->error, "has more than the limit of %d lines",
                             SOURCE_MAX_LINES);
        note_padding(source, line);
        next = cut_line(line);
        if (!*line && source->lines.count == 0)
            source->blank_lines++;
        else if (!ARRAY_PUSH(&source->lines, line))
            return error_memory(source->error);
    }
    while (source->lines.count > 0 && !*source->lines.items[source->lines.count - 1])
        source->lines.count--;
    return source->lines.count > 0 || error_set(source->error, "is empty");
}

/* After a failure, frees the source and puts its name before the error. */
static bool finish(Source *source, bool loaded)
{
    if (loaded)
        return true;
    source_free(source);
    return source_blame(source, NULL);
}

bool source_copy(Source *source, const char *name, const char *bytes, size_t length, Error *error)
{
    *source = (Source){.name = name, .error = error};
    if (!check_size(length, error))
        return finish(source, false);
    text_add(&source->text, bytes, length);
    return finish(source, !source->text.failed || error_memory(error));
}

bool source_load(Source *source, const char *path, BinaryTest *is_wanted, Error *error)
{
    bool is_stdin = strcmp(path, "-") == 0;
    int fd = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);

    *source = (Source){.name = is_stdin ? "standard input" : path, .error = error};
    if (fd < 0)
        return finish(source, error_set(error, "%s", strerror(errno)));

    bool loaded = read_all(fd, source, is_wanted);
    if (!is_stdin)
        close(fd);
    return finish(source, loaded);
}

bool source_decode(Source *source)
{
    return finish(source,
                  encoding_to_utf8(&source->text, &source->guessed_encoding, source->error) &&
                      split_lines(source));
}

bool source_from_bytes(Source *source, const char *name, const char *bytes, size_t length,
                       Error *error)
{
    return source_copy(source, name, bytes, length, error) && source_decode(source);
}

bool source_from_file(Source *source, const char *path, Error *error)
{
    return source_load(source, path, NULL, error) && source_decode(source);
}

bool source_clone(Source *copy, const Source *source, Error *error)
{
    *copy = (Source){.name = source->name,
                     .blank_lines = source->blank_lines,
                     .padding = source->padding,
                     .error = error};
    text_add(&copy->text, source->text.items, source->text.count);
    if (copy->text.failed || !ARRAY_RESERVE(&copy->lines, source->lines.count))
        return finish(copy, error_memory(error));
    for (size_t i = 0; i < source->lines.count; i++)
        copy->lines.items[i] = copy->text.items + (source->lines.items[i] - source->text.items);
    copy->lines.count = source->lines.count;
    return true;
}

/* An escape sequence is ESC [, then numbers parted by semicolons, then a letter. */
static void strip_line(char *line)
{
    char *out = line;
    const char *in = line;

    while (*in) {
        const char *last =
            in[0] == ESCAPE && in[1] == '[' ? in + 2 + strspn(in + 2, "0123456789;:?") : "";

        if (isalpha((uint8_t)*last))
            in = last + 1;
        else
            *out++ = *in++;
    }
    memset(out, 0, (size_t)(in - out));
    trim_end(line, out);
}

bool source_strip_colours(Source *source)
{
    char **lines = source->lines.items;
    size_t first = 0;

    if (!memchr(source->text.items, ESCAPE, source->text.count))
        return true;
    for (size_t i = 0; i < source->lines.count; i++)
        strip_line(lines[i]);
    while (source->lines.count > 0 && !*lines[source->lines.count - 1])
        source->lines.count--;
    while (first < source->lines.count && !*lines[first])
        first++;
    source->blank_lines += first;
    source->lines.count -= first;
    memmove(lines, lines + first, source->lines.count * sizeof *lines);
    return source->lines.count > 0 || source_fail(source, NULL, "has nothing but colours");
}

size_t source_trimmed_after(const Source *source, const char *end)
{
    size_t count = 0;

    while (end + count < source_end(source) && !end[count])
        count++;
    return count;
}

void source_free(Source *source)
{
    text_free(&source->text);
    free(source->lines.items);
    source->lines.items = NULL;
}

size_t source_line_number(const Source *source, const char *at)
{
    size_t index = 0;

    while (index + 1 < source->lines.count && source->lines.items[index + 1] <= at)
        index++;
    return source->blank_lines + index + 1;
}

bool source_blame(const Source *source, const char *at)
{
    if (!at)
        return error_prefix(source->error, "%s: ", source->name);

    size_t line = source_line_number(source, at);
    size_t column = 1;
    for (const char *c = source->lines.items[line - 1 - source->blank_lines]; c < at; column++)
        utf8_next(&c);
    return error_prefix(source->error, "%s:%zu:%zu: ", source->name, line, column);
}

bool source_fail(const Source *source, const char *at, const char *format, ...)
{
    va_list args;

    va_start(args, format);
    error_set_list(source->error, format, args);
    va_end(args);
    return source_blame(source, at);
}

char *source_quote(const char *at, char out[QUOTED_SIZE])
{
    const char *end = at;
    uint32_t code = utf8_next(&end);

    if (!utf8_is_harmless(code))
        snprintf(out, QUOTED_SIZE, "U+%04X", (unsigned)code);
    else if (code < 0x80)
        snprintf(out, QUOTED_SIZE, "'%c'", *at);
    else
        snprintf(out, QUOTED_SIZE, "'%.*s' (U+%04X)", (int)(end - at), at, (unsigned)code);
    return out;
}

char *source_skip_blanks(char *text)
{
    return text + strspn(text, BLANKS);
}

char *source_after_word(char *text, const char *word)
{
    size_t length = strlen(word);

    text = source_skip_blanks(text);
    if (strncasecmp(text, word, length) != 0 || isalnum((uint8_t)text[length]))
        return NULL;
    return source_skip_blanks(text + length);
}

char *source_take_word(char **text)
{
    char *word = source_skip_blanks(*text);
    char *end = word + strcspn(word, BLANKS);

    *text = source_skip_blanks(end);
    *end = '\0';
    return word;
}

char *source_take_last_word(char *text)
{
    char *end = text + strlen(text);
    char *word = end;

    while (word > text && !is_blank(word[-1]))
        word--;
    if (word == text)
        return end;
    trim_end(text, word);
    return word;
}
