/* The screen and the keys of watch: the cave, and one line under it. */
#include "view/mode_view.h"

#include <stdio.h>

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

static void begin_caption(const Frame *frame, TextLine *line)
{
    const Session *session = frame->session;
    const Play *play = &watch_state(session)->play;
    Ink quiet = frame_ink(frame, ROLE_MUTED);
    char text[PHRASE_SIZE];

    draw_text(line, quiet, header_level_name(session, text));
    if (play_is_paused(play))
        draw_text(line, frame_ink(frame, ROLE_ACCENT), "  paused");
}

static void end_caption(const Frame *frame, TextLine *line)
{
    const Session *session = frame->session;
    const Play *play = &watch_state(session)->play;
    const Outcome *result = playback_result(&play->playback, 0);
    Ink quiet = frame_ink(frame, ROLE_MUTED);
    char text[PHRASE_SIZE];

    if (result)
        draw_textf(line, quiet, "  %s", phrase_outcome(session_world(session), result, text));
    if (walker_has_arrived(&play->walk.player))
        draw_text(line, quiet, "  arrived");
    if (notice_text(&session->notice))
        draw_textf(line, frame_ink(frame, ROLE_TEXT), "  %s", notice_text(&session->notice));

    snprintf(text, sizeof text, "%s play  %s help", KEY_TEXT(frame, ACT_MODE, MODE_PLAY),
             KEY_TEXT(frame, ACT_DIALOG, DIALOG_HELP));
    line->x = MAX(line->x + 2, line->end - text_columns(frame->canvas, text));
    header_draw_if_room(line, frame_ink(frame, ROLE_FAINT), text);
}

static void caption(const Frame *frame, TextLine *line)
{
    const Play *play = &watch_state(frame->session)->play;
    char text[PHRASE_SIZE];

    begin_caption(frame, line);
    if (play->playback.lane_count)
        draw_textf(line, frame_ink(frame, ROLE_MUTED), "  %s",
                   phrase_method(&play->playback.lanes[0], false, text));
    end_caption(frame, line);
}

static void digging_caption(const Frame *frame, TextLine *line)
{
    const Play *play = &watch_state(frame->session)->play;

    begin_caption(frame, line);
    draw_text(line, frame_ink(frame, ROLE_MUTED), "  digging  ");
    header_draw_if_room(line, frame_ink(frame, ROLE_TEXT), replay_caption(&play->dig.replay));
    end_caption(frame, line);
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
