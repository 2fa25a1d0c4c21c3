#include "view/modes/story.h"

#include "game/play/play.h"
#include "view/help.h"
#include "view/map/legend.h"

/* The path has another colour on a light page, and without colours it is a line of dots. */
static const char *path_name(const Theme *theme)
{
    if (!theme->filled)
        return "line of ●";
    return theme->id == THEME_LIGHT ? "orange line" : "gold line";
}

/* A pause, or a cave so small that its search is slow, is not a request for the workings. */
bool story_gives_way_to_steps(const Frame *frame)
{
    const Playback *playback = &play_state(frame->session)->playback;
    bool slow = playback_rate(playback) <= LEGIBLE_RATE;

    if (!frame->plain)
        return playback_is_legible(playback);
    return (playback->paused && playback->stepped) ||
           (slow && (playback->speed || !session_is_generated(frame->session)));
}

/* Each sentence fits one row of 80 columns, or two of 40. */
void story_tell(const Frame *frame, Text *message)
{
    const Play *play = play_state(frame->session);
    const World *world = session_world(frame->session);
    const Outcome *result = playback_result(&play->playback, 0);
    const char *path = path_name(frame->theme);

    if (frame->pane.camera->zoom == ZOOM_NUMBERS && !frame->layout->panel.height)
        return;
    if (!result && frame->theme->filled)
        text_puts(message, "You are @. The rising water is searching for the shortest way to G.");
    else if (!result)
        text_puts(message, "You are @. The dots are water, searching for the shortest way to G.");
    else if (result->status == SEARCH_NO_PATH)
        text_printf(message,
                    "The water can go no further, so there is no way to G. %s opens a cave.",
                    KEY_TEXT(frame, ACT_NEXT_LEVEL, 0));
    else if (!play->walk.player.trail.count)
        text_printf(message, "The water found G. Walk @ along the %s with the arrow keys.", path);
    else if (!grid_has_terrain(&world->grid) || frame->layout->panel.height)
        text_printf(message, "Go any way you like. The %s is the shortest way from here.", path);
}

static Rect below_heading(const Frame *frame, Rect area, const char *heading)
{
    TextLine line = text_line(frame->canvas, area, 0);

    if (area.height > 1)
        draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)), heading);
    return (Rect){area.x, area.y + 1, area.width, area.height - 1};
}

void story_draw_guide(const Frame *frame, Rect area)
{
    Rect legend = below_heading(frame, area, "What you see");
    int rows = legend_draw_plain(&frame->pane, &frame->scene, legend) + 1;
    Rect rest = {area.x, legend.y + rows, area.width, legend.height - rows};

    help_draw_essentials(frame, below_heading(frame, rest, "What to press"));
}
