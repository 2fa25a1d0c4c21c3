#include "view/canvas/draw_text.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/utf8.h"

static const char blanks[] = " \t\n";

static uint32_t next_glyph(const char **text)
{
    uint32_t glyph = utf8_next(text);

    return glyph == '\t' || glyph == '\n' ? ' ' : glyph;
}

int text_columns(const Canvas *canvas, const char *text)
{
    int width = 0;

    while (*text && width < INT_MAX / 2)
        width += canvas_glyph_width(canvas, next_glyph(&text));
    return width;
}

/* Where a line of `width` columns ends: after a word, unless one word alone is too long. */
static const char *line_end(const Canvas *canvas, const char *text, int width)
{
    const char *word_end = NULL;

    for (const char *at = text; *at;) {
        const char *before = at;
        uint32_t glyph = next_glyph(&at);

        if (glyph == ' ' && before > text)
            word_end = before;
        width -= canvas_glyph_width(canvas, glyph);
        if (width < 0)
            return word_end ? word_end : before;
    }
    return text + strlen(text);
}

static void write_span(TextLine *line, Ink ink, const char *text, const char *end)
{
    while (text < end)
        line->x += canvas_put(line->canvas, line->x, line->y, next_glyph(&text), ink);
}

void draw_text(TextLine *line, Ink ink, const char *text)
{
    int room = line->end - line->x;
    const char *end = line_end(line->canvas, text, room);

    if (!end[strspn(end, blanks)]) { /* nothing but blanks is left over */
        write_span(line, ink, text, end);
    } else if (room > 0) {
        write_span(line, ink, text, line_end(line->canvas, text, room - 1));
        canvas_put(line->canvas, line->x, line->y, U'…', ink);
        line->x = line->end;
    }
}

void draw_textf(TextLine *line, Ink ink, const char *format, ...)
{
    char text[512];
    va_list args;

    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    draw_text(line, ink, text);
}

/* Counting stops here, taller than any window, so that a huge note takes no time to measure. */
enum { MOST_ROWS = 500 };

static const char *next_row(const Canvas *canvas, const char *text, int width)
{
    text = line_end(canvas, text, MAX(width, 2));
    return text + strspn(text, blanks);
}

int text_rows(const Canvas *canvas, int width, const char *text)
{
    int rows = 0;

    for (; *text && rows < MOST_ROWS; rows++)
        text = next_row(canvas, text, width);
    return rows;
}

void draw_wrapped(Canvas *canvas, Rect area, Ink ink, const char *text)
{
    int rows = text_rows(canvas, area.width, text);

    for (int row = 0; row < MIN(rows, area.height); row++) {
        TextLine line = text_line(canvas, area, row);

        if (row == area.height - 1)
            draw_text(&line, ink, text);
        else
            write_span(&line, ink, text, line_end(canvas, text, area.width));
        text = next_row(canvas, text, area.width);
    }
}
