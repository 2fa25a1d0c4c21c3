/* Text on a canvas, measured in columns and broken between words. */
#ifndef KARST_VIEW_CANVAS_LINE_H
#define KARST_VIEW_CANVAS_LINE_H

#include "view/canvas/canvas.h"

/* Where the next text goes, on a line that ends before `end`. */
typedef struct {
    Canvas *canvas;
    int x, y, end;
} Line;

static inline Line line_at(Canvas *canvas, Rect area, int row)
{
    return (Line){canvas, area.x, area.y + row, area.x + area.width};
}

int line_width(const Canvas *canvas, const char *text);

/* What does not fit is dropped by whole words, and an ellipsis says so. */
void line_write(Line *line, Ink ink, const char *text);
void line_printf(Line *line, Ink ink, const char *format, ...) PRINTF_LIKE(3, 4);

void line_wrap(Canvas *canvas, Rect area, Ink ink, const char *text);
int line_rows(const Canvas *canvas, int width, const char *text);

#endif
