/* Text on a canvas, measured in columns and broken between words. */
#ifndef KARST_VIEW_CANVAS_DRAW_TEXT_H
#define KARST_VIEW_CANVAS_DRAW_TEXT_H

#include "view/canvas/canvas.h"

/* Where the next text goes, on a line that ends before `end`. */
typedef struct {
    Canvas *canvas;
    int x, y, end;
} TextLine;

static inline TextLine text_line(Canvas *canvas, Rect area, int row)
{
    return (TextLine){canvas, area.x, area.y + row, area.x + area.width};
}

int text_columns(const Canvas *canvas, const char *text);

/* What does not fit is dropped by whole words, and an ellipsis says so. */
void draw_text(TextLine *line, Ink ink, const char *text);
void draw_textf(TextLine *line, Ink ink, const char *format, ...) PRINTF_LIKE(3, 4);

/* Wraps the text over the rows of `area`. text_rows says how many it would need. */
void draw_wrapped(Canvas *canvas, Rect area, Ink ink, const char *text);
int text_rows(const Canvas *canvas, int width, const char *text);

#endif
