#include "view/box.h"

Rect box_place(const Frame *frame, int width, int height)
{
    const Canvas *canvas = frame->canvas;

    width = MIN(width, canvas->width - 4);
    height = MIN(height, canvas->height - 2);
    return (Rect){(canvas->width - width) / 2, (canvas->height - height) / 2, width, height};
}

void box_draw(const Frame *frame, Rect inside, const char *title, const char *keys)
{
    Canvas *canvas = frame->canvas;
    Ink edge = frame_ink(frame, ROLE_MUTED);
    Rect box = {inside.x - 2, inside.y - 1, inside.width + 4, inside.height + 2};
    int right = box.x + box.width - 1;
    int bottom = box.y + box.height - 1;

    canvas_fill(canvas, box, U'─', edge);
    canvas_fill(canvas, (Rect){box.x, inside.y, box.width, inside.height}, U'│', edge);
    canvas_fill(canvas, (Rect){box.x + 1, inside.y, box.width - 2, inside.height}, ' ', edge);
    canvas_put(canvas, box.x, box.y, U'╭', edge);
    canvas_put(canvas, right, box.y, U'╮', edge);
    canvas_put(canvas, box.x, bottom, U'╰', edge);
    canvas_put(canvas, right, bottom, U'╯', edge);
    draw_textf(&(Line){canvas, inside.x, box.y, right - 1}, ink_bold(frame_ink(frame, ROLE_ACCENT)),
               " %s ", title);
    draw_textf(&(Line){canvas, inside.x, bottom, right - 1}, frame_ink(frame, ROLE_TEXT), " %s ",
               keys);
}
