/* The screen and the keys of tune. */
#include "view/mode_view.h"

#include <stdio.h>

#include "view/generation/tune_painter.h"

/* The sliders fill the status line and the line above it, column by column. */
enum { SLIDER_ROWS = 2, SLIDER_GAP = 2, LEAST_TRACK = 5, LONGEST_TRACK = 33 };

/* clang-format off */
static const Binding tune_keys[] = {
    {.help = "Tune"},
    {"north", {INPUT_NORTH, 'k', 'w', '8'}, ACT_MOVE, NORTH, "choose a setting", NULL},
    {"south", {INPUT_SOUTH, 'j', 's', '2'}, ACT_MOVE, SOUTH, NULL, NULL},
    {"west", {INPUT_WEST, 'h', 'a', '4'}, ACT_MOVE, WEST, "change it; or use the mouse", NULL},
    {"east", {INPUT_EAST, 'l', 'd', '6'}, ACT_MOVE, EAST, NULL, NULL},
    {"next-layer", {INPUT_TAB, 'o'}, ACT_TUNE_LAYER, 1, "noise, cave, each octave", NULL},
    {"previous-layer", {INPUT_BACK_TAB}, ACT_TUNE_LAYER, -1, "", NULL},
    {"next", {'c'}, ACT_NEXT_LEVEL, 0, "a random seed", NULL},
    {"seed", {'S'}, ACT_ASK_SEED, 0, "type a seed", NULL},
    {"reset-noise", {'r'}, ACT_TUNE_RESET, 0, "back to the usual noise", NULL},
    {"advance", {INPUT_RETURN}, ACT_ADVANCE, 0, "play this cave", NULL},
    {.label = "Esc", .help = "back to the old level"},
    {"theme", {'t'}, ACT_THEME, 0, "theme", NULL},
    {0}};
/* clang-format on */

static const KeyHint *hints(const Session *session)
{
    static const KeyHint all[] = {
        {ACT_MOVE, NORTH, "choose", true},      {ACT_MOVE, WEST, "change", true},
        {ACT_ADVANCE, 0, "play", false},        {ACT_TUNE_LAYER, 1, "layers", false},
        {ACT_NEXT_LEVEL, 0, "new seed", false}, {ACT_ASK_SEED, 0, "type one", false},
        {ACT_TUNE_RESET, 0, "reset", false},    {0}};

    (void)session;
    return all;
}

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    (void)session;
    (void)lane;
    (void)scene;
}

static bool draw_pictures(const Frame *frame, Rect area)
{
    const Tune *tune = tune_state(frame->session);

    tune_paint(frame->theme, frame->canvas, area, tune);
    if (!tune->made) {
        int rows = text_rows(frame->canvas, area.width - 2, tune->failure.message);
        Rect foot = {area.x, area.y + area.height - rows, area.width, rows};

        canvas_fill(frame->canvas, foot, ' ', frame_ink(frame, ROLE_WARNING));
        draw_wrapped(frame->canvas, (Rect){foot.x + 1, foot.y, foot.width - 2, rows},
                     frame_ink(frame, ROLE_WARNING), tune->failure.message);
    }
    return true;
}

static void heading(const Session *session, HeaderText *heading)
{
    const Tune *tune = tune_state(session);
    const Grid *grid = &tune->level.world.grid;
    char attempts[PHRASE_SIZE] = "";
    char path[PHRASE_SIZE] = "";

    heading->name = "tune";
    heading->warns = true;
    if (!tune->made)
        return;

    /* A cave from a later attempt has other noise, which would puzzle the player if unsaid. */
    if (tune->recording.attempts > 1)
        snprintf(attempts, sizeof attempts, "attempt %d  ", tune->recording.attempts);
    if (tune->shortest.state == QUERY_FOUND)
        snprintf(path, sizeof path, "  path %s",
                 COST_TEXT(&tune->level.world, tune->shortest.cost));
    snprintf(heading->what, sizeof heading->what, "%sfloor %.0f%%%s", attempts,
             100 - 100.0 * grid->census[GLYPH_WALL] / (double)grid_size(grid), path);
    heading->verdict = tune->shortest.state == QUERY_NO_PATH ? "no path" : NULL;
}

typedef struct {
    Rect whole, track; /* the track has no width if there is no room for one */
} SliderPlace;

/* A window too narrow for all the columns shows only the one with the chosen slider. */
static SliderPlace place_slider(const Frame *frame, int slider)
{
    enum { COLUMNS = SLIDER_COUNT / SLIDER_ROWS };
    const Tune *tune = tune_state(frame->session);
    Rect status = frame->layout->status;

    /* The room for names and values in each column. The seed's may need to be wide. */
    const int label_widths[COLUMNS] = {17, tune->request.recipe.seed > UINT32_MAX ? 20 : 13, 19};
    int column = CLAMP(slider / SLIDER_ROWS, 0, COLUMNS - 1);
    int spare = status.width - (COLUMNS - 1) * SLIDER_GAP;
    int x = status.x;

    for (int i = 0; i < COLUMNS; i++)
        spare -= label_widths[i];

    int track = MIN(spare / COLUMNS, LONGEST_TRACK);
    if (track >= LEAST_TRACK) {
        for (int i = 0; i < column; i++)
            x += label_widths[i] + track + SLIDER_GAP;
    } else if (column == tune->slider / SLIDER_ROWS) {
        track = status.width - label_widths[column];
    } else {
        return (SliderPlace){0};
    }

    int y = status.y - (SLIDER_ROWS - 1) + slider % SLIDER_ROWS;
    return (SliderPlace){{x, y, label_widths[column] + track, 1},
                         {x + label_widths[column], y, track, 1}};
}

static void draw_track(const Frame *frame, Rect track, int position, ColourRole role)
{
    int handle = (position * (track.width - 1) + SLIDER_END / 2) / SLIDER_END;

    for (int x = 0; x < track.width; x++)
        canvas_put(frame->canvas, track.x + x, track.y,
                   x == handle  ? U'●'
                   : x < handle ? U'━'
                                : U'─',
                   frame_ink(frame, x <= handle ? role : ROLE_FAINT));
}

static void draw_slider(const Frame *frame, int slider, SliderPlace place)
{
    const Tune *tune = tune_state(frame->session);
    const Recipe *recipe = &tune->request.recipe;
    RecipePart part = slider_part(slider);
    bool chosen = slider == tune->slider;
    bool used = recipe_uses(recipe, part);
    ColourRole role = !used ? ROLE_FAINT : chosen ? ROLE_ACCENT : ROLE_MUTED;
    Ink name = chosen ? theme_on(frame->theme, frame->theme->roles[role]) : frame_ink(frame, role);
    TextLine line = text_line(frame->canvas, place.whole, 0);
    const char *words = part == RECIPE_SEED ? request_seed_text(&tune->request) : NULL;
    char value[DECIMAL_SIZE];

    if (slider_position(recipe, slider) < 0)
        line.end += SLIDER_GAP - 1;
    if (chosen)
        frame->canvas->cursor = (Point){line.x, line.y};
    draw_textf(&line, name, "%s ", recipe_part_names[part]);
    if (words && line.x + text_columns(frame->canvas, words) > line.end)
        words = NULL;
    draw_text(&line, chosen ? ink_bold(name) : frame_ink(frame, used ? ROLE_TEXT : ROLE_FAINT),
              words ? words : recipe_format(recipe, part, value));
    if (slider_position(recipe, slider) >= 0) {
        draw_track(frame, place.track, slider_position(recipe, slider), role);
    } else if (line.x < place.track.x) {
        canvas_fill(frame->canvas, place.track, U'·', frame_ink(frame, ROLE_FAINT));
        canvas_put(frame->canvas, place.track.x, line.y, '-', frame_ink(frame, role));
        canvas_put(frame->canvas, place.track.x + place.track.width - 1, line.y, '+',
                   frame_ink(frame, role));
    }
}

/* A notice takes the place of the upper row of sliders. */
static void draw_sliders(const Frame *frame, TextLine *status)
{
    for (int slider = 0; slider < SLIDER_COUNT; slider++) {
        SliderPlace place = place_slider(frame, slider);

        if (place.whole.width &&
            (place.whole.y == status->y || !notice_text(&frame->session->notice)))
            draw_slider(frame, slider, place);
    }
}

static ColourRole no_message(const Frame *frame, bool roomy, Text *text)
{
    (void)frame;
    (void)roomy;
    (void)text;
    return ROLE_TEXT;
}

static int slider_at(const Frame *frame, Point at)
{
    for (int slider = 0; slider < SLIDER_COUNT; slider++) {
        if (rect_contains(place_slider(frame, slider).whole, at.x, at.y))
            return slider;
    }
    return -1;
}

/* The wheel turns the slider under it, or else the chosen one. A drag stays with its own slider. */
static Action mouse(const Frame *frame, Input input, Point pressed)
{
    const Tune *tune = tune_state(frame->session);
    int slider = slider_at(frame, input.key == MOUSE_DRAG ? pressed : (Point){input.x, input.y});

    if (input.key == MOUSE_WHEEL_UP || input.key == MOUSE_WHEEL_DOWN)
        return (Action){input.key == MOUSE_WHEEL_UP ? ACT_TUNE_RAISE : ACT_TUNE_LOWER,
                        slider < 0 ? tune->slider : slider, NO_NODE};
    if (slider < 0 || (input.key != MOUSE_PRESS && input.key != MOUSE_DRAG))
        return NO_ACTION;

    Rect track = place_slider(frame, slider).track;
    int position = CLAMP(input.x - track.x, 0, track.width - 1) * SLIDER_END / (track.width - 1);
    if (pressed.x >= track.x && slider_position(&tune->request.recipe, slider) >= 0)
        return (Action){ACT_TUNE_SLIDE, slider * SLIDER_POSITIONS + position, NO_NODE};
    if (pressed.x >= track.x && input.key == MOUSE_PRESS)
        return (Action){2 * position < SLIDER_END ? ACT_TUNE_LOWER : ACT_TUNE_RAISE, slider,
                        NO_NODE};
    return (Action){ACT_TUNE_CHOOSE, slider, NO_NODE};
}

const ModeView tune_view = {
    .keys = (const Binding *const[]){tune_keys, basic_keys, NULL},
    .hints = hints,
    .scene = fill_scene,
    .draw_instead = draw_pictures,
    .heading = heading,
    .status = draw_sliders,
    .message = no_message,
    .mouse = mouse,
};
