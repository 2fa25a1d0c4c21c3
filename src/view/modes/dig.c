#include "view/modes/dig.h"

#include <string.h>

static Ink stage_ink(const Frame *frame, const Dig *dig, Stage stage)
{
    Stage now = dig->replay.stage;

    if (stage == now)
        return ink_bold(frame_ink(frame, ROLE_ACCENT));
    return frame_ink(frame, stage < now ? ROLE_MUTED : ROLE_FAINT);
}

/* Names all the stages if there is room, and otherwise the current one. */
void dig_draw_status(const Frame *frame, const Dig *dig, TextLine *line)
{
    const GenerationReplay *replay = &dig->replay;
    size_t width = 0;

    draw_text(line, frame_ink(frame, ROLE_TEXT), "digging");
    draw_text(line, ink_bold(frame_ink(frame, ROLE_ACCENT)), dig->paused ? " paused " : " ");
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        width += replay_has_stage(replay, stage) ? 2 + strlen(replay_stage_name(stage)) : 0;

    bool roomy = line->x + (int)width <= line->end;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (roomy ? replay_has_stage(replay, stage) : stage == replay->stage)
            draw_textf(line, stage_ink(frame, dig, stage), "  %s", replay_stage_name(stage));
    }
}

void dig_draw_panel(const Frame *frame, const Dig *dig, Rect area)
{
    const GenerationReplay *replay = &dig->replay;
    const StyleInfo *style = style_info(replay->recording->style);
    TextLine title = text_line(frame->canvas, area, 0);
    int row = 2;

    draw_text(&title, ink_bold(frame_ink(frame, ROLE_TEXT)), "How it is made");
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (!replay_has_stage(replay, stage))
            continue;

        const char *caption = style->stages[stage].caption;
        Rect words = {area.x, area.y + row, area.width - 1,
                      text_rows(frame->canvas, area.width - 1, caption)};
        if (row + words.height <= area.height)
            draw_wrapped(frame->canvas, words, stage_ink(frame, dig, stage), caption);
        row += words.height + 1;
    }
}
