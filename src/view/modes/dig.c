#include "view/modes/dig.h"

#include <string.h>

#include "game/play/play.h"
#include "game/settings_menu.h"
#include "view/generation/replay_painter.h"
#include "view/modes/commentary.h"

/* clang-format off */
static const KeyHint digging[] = {
    {ACT_ADVANCE, 0, "skip", true},
    {ACT_PAUSE, 0, "pause", true},
    {ACT_STEP, 1, "step", true},
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_SETTING, MENU_STYLE, "style", false},
    {ACT_MODE, MODE_TUNE, "tune", true},
    {0}};
/* clang-format on */

static const KeyHint *hints(const Session *session)
{
    (void)session;
    return digging;
}

static const Playback *playback_of(const Session *session)
{
    return &play_state(session)->playback;
}

static const Dig *dig_of(const Frame *frame)
{
    return &play_state(frame->session)->dig;
}

static bool draw_picture(const Frame *frame, Rect area)
{
    replay_paint(frame->theme, frame->canvas, area, &dig_of(frame)->replay);
    return true;
}

/* It names the search to come, but promises nothing about a path yet. */
static void heading(const Session *session, HeaderText *out)
{
    commentary_heading(session, out);
    out->verdict = NULL;
}

static Ink stage_ink(const Frame *frame, Stage stage)
{
    Stage now = dig_of(frame)->replay.stage;

    if (stage == now)
        return ink_bold(frame_ink(frame, ROLE_ACCENT));
    return frame_ink(frame, stage < now ? ROLE_MUTED : ROLE_FAINT);
}

/* Names all the stages if there is room, and otherwise the current one. */
static void draw_status(const Frame *frame, TextLine *line)
{
    const GenerationReplay *replay = &dig_of(frame)->replay;
    size_t width = 0;

    draw_text(line, frame_ink(frame, ROLE_TEXT), "digging");
    draw_text(line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
              dig_of(frame)->paused ? " paused " : " ");
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        width += replay_has_stage(replay, stage) ? 2 + strlen(replay_stage_name(stage)) : 0;

    bool roomy = line->x + (int)width <= line->end;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (roomy ? replay_has_stage(replay, stage) : stage == replay->stage)
            draw_textf(line, stage_ink(frame, stage), "  %s", replay_stage_name(stage));
    }
}

static void draw_panel(const Frame *frame, Rect area)
{
    const GenerationReplay *replay = &dig_of(frame)->replay;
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
            draw_wrapped(frame->canvas, words, stage_ink(frame, stage), caption);
        row += words.height + 1;
    }
}

static ColourRole tell(const Frame *frame, bool roomy, Text *message)
{
    (void)roomy;
    text_puts(message, replay_caption(&dig_of(frame)->replay));
    return ROLE_TEXT;
}

const ModeView dig_view = {
    .hints = hints,
    .playback = playback_of,
    .draw_instead = draw_picture,
    .heading = heading,
    .status = draw_status,
    .panel = draw_panel,
    .message = tell,
};
