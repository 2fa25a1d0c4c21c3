#include "tui/stand.h"

#include <locale.h>
#include <stdlib.h>

#include "base/utf8.h"
#include "check.h"

Stand *stand_open(Game *game, int columns, int rows)
{
    Stand *stand = calloc(1, sizeof *stand);

    if (!stand)
        abort();
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
    stand->game = game;
    view_init(&stand->view, THEME_DARK, DEPTH_256, false);
    assert_true(view_resize(&stand->view, (Point){columns, rows}));
    stand_tick(stand, 0);
    return stand;
}

void stand_close(Stand *stand)
{
    rig_close(stand->game);
    view_free(&stand->view);
    text_free(&stand->text);
    free(stand);
}

void stand_tick(Stand *stand, int ms)
{
    stand->now_ms += ms;
    rig_tick(stand->game, ms);
    view_draw(&stand->view, stand->game, stand->now_ms);
}

void stand_input(Stand *stand, Input input)
{
    view_input(&stand->view, stand->game, input);
    stand_tick(stand, 0);
}

void stand_keys(Stand *stand, const char *keys)
{
    for (; *keys; keys++)
        stand_input(stand, (Input){.key = (uint32_t)*keys});
}

const char *stand_text(Stand *stand)
{
    const Canvas *canvas = &stand->view.canvas;
    Text *text = &stand->text;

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
