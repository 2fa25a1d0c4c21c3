#include "view/window.h"

#include <locale.h>
#include <stdlib.h>

#include "base/utf8.h"
#include "check.h"

Window *window_open(Session *session, int columns, int rows)
{
    Window *window = calloc(1, sizeof *window);

    if (!window)
        abort();
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
    window->session = session;
    view_init(&window->view, THEME_DARK, DEPTH_256, false);
    assert_true(view_resize(&window->view, (Point){columns, rows}));
    window_tick(window, 0);
    return window;
}

void window_close(Window *window)
{
    fixture_close(window->session);
    view_free(&window->view);
    text_free(&window->text);
    free(window);
}

void window_tick(Window *window, int ms)
{
    window->now_ms += ms;
    fixture_tick(window->session, ms);
    view_draw(&window->view, window->session, window->now_ms);
}

void window_input(Window *window, Input input)
{
    view_input(&window->view, window->session, input);
    window_tick(window, 0);
}

void window_keys(Window *window, const char *keys)
{
    for (; *keys; keys++)
        window_input(window, (Input){.key = (uint32_t)*keys});
}

const char *window_text(Window *window)
{
    const Canvas *canvas = &window->view.canvas;
    Text *text = &window->text;

    text->count = 0;
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            uint32_t glyph = canvas_cell(canvas, x, y)->glyph;
            char bytes[UTF8_MAX];

            text_add(text, bytes, glyph ? utf8_encode(glyph, bytes) : 0);
        }
        while (text->count && text->items[text->count - 1] == ' ')
            text->count--;
        text_puts(text, "\n");
    }
    return text_string(text);
}
