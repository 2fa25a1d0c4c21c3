/* The screen and the keys of watch: the cave, and one line under it. */
#include "view/mode_view.h"

#include <stdio.h>
#include <string.h>

#include "game/watch/watch.h"
#include "view/chrome.h"
#include "view/generation/replay_painter.h"
#include "view/modes/play.h"
#include "view/modes/walk.h"

static const Binding take_over_keys[] = {
    {"advance", {INPUT_RETURN}, ACT_MODE, MODE_PLAY, "take over this cave", NULL}, {0}};

static const Binding next_keys[] = {
    {.help = "Level"},
    {"next", {'c'}, ACT_NEXT_LEVEL, 0, "next cave", NULL},
    {"keep", {'*'}, ACT_KEEP_CAVE, 0, "keep this cave", NULL},
    {"levels", {'L'}, ACT_DIALOG, DIALOG_LEVELS, "lessons and levels", NULL},
    {0}};

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    play_add_to_scene(&watch_state(session)->play, lane, scene);
}

static const Playback *playback_of(const Session *session)
{
    return &watch_state(session)->play.playback;
}

/* Each part is left out unless it fits whole in what is left of `room` columns. */
static void describe_progress(const Session *session, int room, Text *text)
{
    const Play *play = &watch_state(session)->play;
    const Outcome *result = playback_result(&play->playback, 0);
    char phrase[PHRASE_SIZE];
    const char *const parts[] = {
        result ? phrase_outcome(session_world(session), result, phrase) : NULL,
        walker_has_arrived(&play->walk.player) ? "arrived" : NULL,
        play_is_paused(play) ? "paused" : NULL,
    };

    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i] && (int)(text->count + strlen("  ") + strlen(parts[i])) <= room)
            text_printf(text, "  %s", parts[i]);
    }
}

/* What gets the cave back comes first and the figures second. The rest has what room is left. */
static void draw_caption(const Frame *frame, TextLine *line, const char *doing, const char *remark)
{
    const char *notice = notice_text(&frame->session->notice);
    Ink quiet = frame_ink(frame, ROLE_MUTED);
    Text name = {0}, details = {0}, progress = {0};
    char text[2 * PHRASE_SIZE];

    header_name_level(frame, line->end - line->x, &name, &details);
    draw_text(line, quiet, text_string(&name));
    draw_text(line, quiet, text_string(&details));
    describe_progress(frame->session, line->end - line->x, &progress);

    snprintf(text, sizeof text, "  %s", doing);
    line->end -= (int)progress.count;
    header_draw_if_room(line, quiet, text);
    line->end += (int)progress.count;
    draw_text(line, frame_ink(frame, ROLE_TEXT), text_string(&progress));

    snprintf(text, sizeof text, "  %s", remark);
    if (notice)
        draw_textf(line, frame_ink(frame, ROLE_TEXT), "  %s", notice);
    else if (*remark)
        header_draw_if_room(line, frame_ink(frame, ROLE_TEXT), text);

    snprintf(text, sizeof text, "%s play  %s help", KEY_TEXT(frame, ACT_MODE, MODE_PLAY),
             KEY_TEXT(frame, ACT_DIALOG, DIALOG_HELP));
    line->x = MAX(line->x + 2, line->end - text_columns(frame->canvas, text));
    header_draw_if_room(line, frame_ink(frame, ROLE_FAINT), text);
    text_free(&name);
    text_free(&details);
    text_free(&progress);
}

static void caption(const Frame *frame, TextLine *line)
{
    const Playback *playback = playback_of(frame->session);
    char method[PHRASE_SIZE] = "";

    if (playback->lane_count)
        phrase_method(&playback->lanes[0], false, method);
    draw_caption(frame, line, method, "");
}

static void digging_caption(const Frame *frame, TextLine *line)
{
    draw_caption(frame, line, "digging",
                 replay_caption(&watch_state(frame->session)->play.dig.replay));
}

static bool digging_picture(const Frame *frame, Rect area)
{
    replay_paint(frame->theme, frame->canvas, area, &watch_state(frame->session)->play.dig.replay);
    return true;
}

static const ModeView digging_view = {
    .playback = playback_of,
    .draw_instead = digging_picture,
    .caption = digging_caption,
};

static const ModeView *screen(const Session *session)
{
    static const ModeView *const screens[PLAY_PHASE_COUNT] = {
        [PLAY_DIGGING] = &digging_view, [PLAY_SEARCHING] = &watch_view};

    return screens[play_phase(&watch_state(session)->play)];
}

const ModeView watch_view = {
    .keys = (const Binding *const[]){walk_heading, move_keys, take_over_keys, step_keys, speed_keys,
                                     view_keys, overlay_keys, next_keys, basic_keys, NULL},
    .scene = fill_scene,
    .playback = playback_of,
    .screen = screen,
    .caption = caption,
};
