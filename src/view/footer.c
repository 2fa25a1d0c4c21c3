#include "view/footer.h"

#include "view/map/legend.h"

void footer_draw_message(const Frame *frame, const ModeView *mode)
{
    const Layout *layout = frame->layout;
    const char *notice = notice_text(&frame->session->notice);
    bool roomy = !layout->note.height || layout->message.y != layout->note.y;
    Text own = {0};
    Role role = notice ? ROLE_ACCENT : mode->message(frame, roomy, &own);
    const char *message = notice ? notice : text_string(&own);
    Rect area = layout->message;

    if (layout->note.height && (roomy || !*message))
        draw_wrapped(frame->canvas, layout->note, frame_ink(frame, ROLE_TEXT),
                     text_string(&session_level(frame->session)->notes));

    /* Rather than be cut short, it covers the foot of the map. */
    int extra = CLAMP(text_rows(frame->canvas, area.width, message) - area.height, 0, 3);
    area.y -= extra;
    area.height += extra;
    canvas_fill(frame->canvas, (Rect){0, area.y, frame->canvas->width, extra}, ' ',
                frame_ink(frame, role));

    if (*message)
        draw_wrapped(frame->canvas, area, frame_ink(frame, role), message);
    else if (roomy && !layout->panel.height && mode->playback)
        legend_draw(&frame->pane, &frame->scene, area);
    text_free(&own);
}

/* Returns the columns that they take. With no line to draw on, it only measures. */
static int draw_hints(const Frame *frame, Line *line, const Hint *hints)
{
    int total = 0;

    for (const Hint *hint = hints; hint->word; hint++) {
        char buffer[KEY_LABEL_SIZE];
        const Binding *row = keymap_row_for_action(&frame->keymap, hint->kind, hint->value);
        const char *label = keymap_label(&frame->keymap, row, hint->all, buffer);
        int width =
            text_columns(frame->canvas, label) + 1 + text_columns(frame->canvas, hint->word);

        if (!*label)
            continue;
        if (line && line->x + width > line->end)
            break;
        total += width + 2;
        if (line) {
            draw_text(line, ink_bold(frame_ink(frame, ROLE_TEXT)), label);
            draw_textf(line, frame_ink(frame, ROLE_MUTED), " %s", hint->word);
            line->x += 2;
        }
    }
    return total;
}

void footer_draw_keys(const Frame *frame, const Hint *hints)
{
    static const Hint always[] = {
        {ACT_DIALOG, DIALOG_HELP, "help", false}, {ACT_QUIT, 0, "quit", false}, {0}};
    Line left = text_line(frame->canvas, frame->layout->keys, 0);
    Line right = left;

    left.end -= draw_hints(frame, NULL, always);
    right.x = left.end + 2;
    draw_hints(frame, &left, hints);
    draw_hints(frame, &right, always);
}
