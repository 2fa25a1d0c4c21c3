/* Text on a canvas, measured in columns and broken between words. */
#ifndef KARST_TUI_PROSE_H
#define KARST_TUI_PROSE_H

#include "tui/canvas.h"

/* Where the next text goes, on a line that ends before `end`. */
typedef struct {
    Canvas *canvas;
    int x, y, end;
} Line;

static inline Line prose_line(Canvas *canvas, Rect area, int row)
{
    return (Line){canvas, area.x, area.y + row, area.x + area.width};
}

int prose_width(const Canvas *canvas, const char *text);

/* What does not fit is dropped by whole words, and an ellipsis says so. */
void prose_write(Line *line, Ink ink, const char *text);
void prose_printf(Line *line, Ink ink, const char *format, ...) PRINTF_LIKE(3, 4);

void prose_wrap(Canvas *canvas, Rect area, Ink ink, const char *text);
int prose_rows(const Canvas *canvas, int width, const char *text);

#endif
