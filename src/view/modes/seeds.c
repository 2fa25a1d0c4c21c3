/* The screen and the keys of the browser of caves. */
#include "view/mode_view.h"

#include <inttypes.h>
#include <stdio.h>

#include "game/seeds/seeds.h"
#include "view/chrome.h"
#include "view/generation/thumbnail_painter.h"

/* A keypad's corners are also Page Up and Page Down. */
/* clang-format off */
static const Binding seeds_keys[] = {
    {.help = "Caves"},
    {"east", {INPUT_EAST, 'l', 'd', '6'}, ACT_MOVE, EAST, "choose; or click", "arrows"},
    {"south", {INPUT_SOUTH, 'j', 's', '2'}, ACT_MOVE, SOUTH, NULL, NULL},
    {"west", {INPUT_WEST, 'h', 'a', '4'}, ACT_MOVE, WEST, NULL, NULL},
    {"north", {INPUT_NORTH, 'k', 'w', '8'}, ACT_MOVE, NORTH, NULL, NULL},
    {"advance", {INPUT_RETURN}, ACT_ADVANCE, 0, "play it; or click it again", NULL},
    {"previous-page", {'<', ',', INPUT_NORTH_EAST, INPUT_ERASE}, ACT_SEEDS_PAGE, -1, "turn the page; or the wheel", NULL},
    {"next-page", {'>', '.', INPUT_SOUTH_EAST, ' '}, ACT_SEEDS_PAGE, 1, NULL, NULL},
    {"style", {'Y'}, ACT_SEEDS_STYLE, 1, "next style, the one before", NULL},
    {"previous-style", {'y'}, ACT_SEEDS_STYLE, -1, NULL, NULL},
    {"sort", {'o'}, ACT_SEEDS_SORT, 0, "sort by the next figure", NULL},
    {"zoom-in", {'z'}, ACT_SEEDS_COLUMNS, -1, "larger pictures, more of them", NULL},
    {"zoom-out", {'Z'}, ACT_SEEDS_COLUMNS, 1, NULL, NULL},
    {"paths", {'p'}, ACT_SEEDS_PATHS, 0, "show the shortest paths", NULL},
    {"keep", {'*'}, ACT_SEEDS_KEEP, 0, "keep it, or let it go", NULL},
    {"kept", {INPUT_TAB}, ACT_SEEDS_SHOW_KEPT, 0, "the kept caves, and back", NULL},
    {"seed", {'S'}, ACT_ASK_SEED, 0, "start from a typed seed", NULL},
    {"next", {'c'}, ACT_NEXT_LEVEL, 0, "start from a random seed", NULL},
    {.label = "Esc", .help = "back to the old level"},
    {"theme", {'t'}, ACT_THEME, 0, "theme", NULL},
    {0}};

/* The hints up to "kept" only just fit in 80 columns. */
static const KeyHint among_seeds[] = {
    {ACT_ADVANCE, 0, "go", false},
    {ACT_SEEDS_PAGE, 1, "page", false},
    {ACT_SEEDS_STYLE, 1, "style", false},
    {ACT_SEEDS_SORT, 0, "sort", false},
    {ACT_SEEDS_KEEP, 0, "keep", false},
    {ACT_SEEDS_SHOW_KEPT, 0, "kept", false},
    {ACT_SEEDS_COLUMNS, -1, "zoom", true},
    {ACT_SEEDS_PATHS, 0, "paths", false},
    {ACT_ASK_SEED, 0, "seed", false},
    {ACT_NEXT_LEVEL, 0, "random", false},
    {ACT_CANCEL, 0, "back", false},
    {0}};
static const KeyHint among_kept[] = {
    {ACT_ADVANCE, 0, "play", false},
    {ACT_SEEDS_SHOW_KEPT, 0, "all seeds", false},
    {ACT_SEEDS_KEEP, 0, "let go", false},
    {ACT_SEEDS_PAGE, -1, "page", true},
    {ACT_SEEDS_SORT, 0, "sort", false},
    {ACT_SEEDS_COLUMNS, -1, "zoom", true},
    {ACT_SEEDS_PATHS, 0, "paths", false},
    {ACT_CANCEL, 0, "back", false},
    {0}};
/* clang-format on */

static const char *const order_titles[FIGURE_COUNT] = {
    [FIGURE_COST] = "longest path",      [FIGURE_FLOOR] = "most floor",
    [FIGURE_DETOUR] = "greatest detour", [FIGURE_EXPANDED] = "most work for A*",
    [FIGURE_LOOPS] = "most loops",
};

static const KeyHint *hints(const Session *session)
{
    return session->caves.browsing.shows_kept ? among_kept : among_seeds;
}

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    (void)session;
    (void)lane;
    (void)scene;
}

static int chosen_slot(const Session *session)
{
    return (int)(session->caves.browsing.chosen % seeds_per_page(seeds_state(session)));
}

/* The page is centred in the map's area. */
static Rect slot_area(const Frame *frame, int slot)
{
    const PageGrid *grid = &seeds_state(frame->session)->grid;
    Rect map = frame->layout->map;
    int left = map.x + MAX(map.width - grid->columns * grid->slot.x, 0) / 2;
    int top = map.y + MAX(map.height - grid->rows * grid->slot.y + 1, 0) / 2;

    return (Rect){left + slot % grid->columns * grid->slot.x,
                  top + slot / grid->columns * grid->slot.y, grid->slot.x, grid->slot.y};
}

static const char *seed_phrase(const NamedCave *cave, char out[PHRASE_SIZE])
{
    if (*cave->words)
        snprintf(out, PHRASE_SIZE, "seed %s", cave->words);
    else
        snprintf(out, PHRASE_SIZE, "seed %" PRIu64, cave->recipe.seed);
    return out;
}

/* "cost 86.9", "loops 3" or "no path". */
static const char *figure_phrase(const PageSlot *slot, Figure figure, char out[PHRASE_SIZE])
{
    char value[DECIMAL_SIZE];

    if (!slot->figures.values[figure].denominator)
        return slot->thumbnail.pixels ? "no path" : "no cave";
    snprintf(out, PHRASE_SIZE, "%s %s", figure_names[figure],
             figures_format(&slot->figures, figure, value));
    return out;
}

/* The seed is on the left, and on the right is the figure that the caves are sorted by. */
static void draw_caption(const Frame *frame, Rect area, const PageSlot *slot, bool chosen)
{
    Figure sort = frame->session->caves.browsing.sort;
    bool kept = kept_contains(&seeds_state(frame->session)->kept, &slot->cave.recipe);
    Ink lit = theme_on(frame->theme, frame->theme->roles[ROLE_ACCENT]);
    TextLine line = text_line(frame->canvas, area, 0);
    char text[PHRASE_SIZE];

    canvas_fill(frame->canvas, area, ' ', chosen ? lit : frame_ink(frame, ROLE_TEXT));
    if (kept)
        draw_text(&line, ink_bold(chosen ? lit : frame_ink(frame, ROLE_ACCENT)), "* ");

    /* The word gives way to a number of twenty digits. */
    const char *name = seed_phrase(&slot->cave, text);
    if (line.x + text_columns(frame->canvas, name) > line.end)
        name += sizeof "seed";
    draw_text(&line, chosen ? lit : frame_ink(frame, ROLE_TEXT), name);

    const char *figure = figure_phrase(slot, sort == FIGURE_SEED ? FIGURE_COST : sort, text);
    line.x = MAX(line.x + 1, line.end - text_columns(frame->canvas, figure));
    header_draw_if_room(&line, chosen ? lit : frame_ink(frame, ROLE_MUTED), figure);
}

static void draw_slot(const Frame *frame, int index)
{
    const Seeds *seeds = seeds_state(frame->session);
    const PageSlot *slot = &seeds->slots[index];
    const Recipe *recipe = &slot->cave.recipe;
    bool chosen = index == chosen_slot(frame->session);

    if (!recipe->width) /* it has not been filled yet */
        return;

    Rect area = slot_area(frame, index);
    Point size = thumbnail_size((Point){recipe->width, recipe->height}, seeds->grid.room);
    int rows = (size.y + 1) / 2;
    Point corner = {area.x + (area.width - size.x) / 2, area.y + (area.height - rows - 1) / 2};

    /* A narrow picture's caption takes the whole width of the slot. */
    int width = 4 * size.x < 3 * seeds->grid.room.x ? seeds->grid.room.x : size.x;
    Rect caption = {area.x + (area.width - width) / 2, corner.y + rows, width, 1};

    frame->canvas->priority = PRIORITY_SCENERY;
    thumbnail_paint(frame->theme, frame->canvas, corner, &slot->thumbnail,
                    frame->session->caves.browsing.shows_paths);
    frame->canvas->priority = chosen ? PRIORITY_VITAL : PRIORITY_TEXT;
    draw_caption(frame, caption, slot, chosen);

    /* Arrows mark the choice where the caption's colour cannot, and take few bytes to move. */
    if (chosen) {
        Ink ink = ink_bold(frame_ink(frame, ROLE_ACCENT));

        frame->canvas->cursor = (Point){caption.x, caption.y};
        canvas_put(frame->canvas, corner.x - 1, corner.y + rows / 2, U'►', ink);
        canvas_put(frame->canvas, corner.x + size.x, corner.y + rows / 2, U'◄', ink);
    }
}

static void draw_centred(const Frame *frame, Rect area, const char *text)
{
    int width = MIN(text_columns(frame->canvas, text), area.width - 2);

    frame->canvas->priority = PRIORITY_TEXT;
    draw_wrapped(frame->canvas,
                 (Rect){area.x + (area.width - width) / 2, area.y + area.height / 2 - 1, width, 3},
                 frame_ink(frame, ROLE_MUTED), text);
}

static bool draw_page(const Frame *frame, Rect area)
{
    const Session *session = frame->session;
    char text[2 * PHRASE_SIZE];

    if (seeds_is_sorting(session)) {
        snprintf(text, sizeof text, "Measuring %zu caves %3zu%%", seeds_total(session),
                 100 * seeds_state(session)->ranking.count / seeds_total(session));
        draw_centred(frame, area, text);
    } else if (!seeds_total(session)) {
        snprintf(text, sizeof text,
                 "No cave is kept yet. %s keeps one, among the seeds or in play.",
                 KEY_TEXT(frame, ACT_SEEDS_KEEP, 0));
        draw_centred(frame, area, session->launch->kiosk ? "A kiosk keeps no caves." : text);
    } else {
        for (int slot = 0; slot < seeds_on_page(session); slot++)
            draw_slot(frame, slot);
    }
    return true;
}

static void heading(const Session *session, HeaderText *heading)
{
    const Browsing *browsing = &session->caves.browsing;
    const Recipe *recipe = &browsing->first.recipe;
    size_t per_page = seeds_per_page(seeds_state(session));
    size_t total = seeds_total(session);
    Text what = {0};

    heading->name = browsing->shows_kept ? "kept caves" : "caves";
    if (!browsing->shows_kept)
        text_printf(&what, "%s %dx%d  ", style_names[recipe->style], recipe->width, recipe->height);
    if (browsing->sort != FIGURE_SEED)
        text_printf(&what, "%s of %zu  ", order_titles[browsing->sort], total);
    text_printf(&what, "page %zu", browsing->chosen / per_page + 1);
    if (total != SIZE_MAX)
        text_printf(&what, "/%zu", MAX((total + per_page - 1) / per_page, 1));
    snprintf(heading->what, sizeof heading->what, "%s", text_string(&what));
    text_free(&what);
}

/* NULL until the chosen cave has been made. */
static const PageSlot *chosen_if_made(const Session *session)
{
    const Seeds *seeds = seeds_state(session);

    return chosen_slot(session) < seeds->fresh ? &seeds->slots[chosen_slot(session)] : NULL;
}

static void draw_figures(const Frame *frame, TextLine *line)
{
    const PageSlot *slot = chosen_if_made(frame->session);
    Figure sort = frame->session->caves.browsing.sort;
    char text[PHRASE_SIZE];

    for (Figure figure = FIGURE_COST; slot && figure < FIGURE_COUNT; figure++) {
        if (!slot->figures.values[figure].denominator)
            continue;
        header_draw_if_room(line, frame_ink(frame, figure == sort ? ROLE_ACCENT : ROLE_TEXT),
                            figure_phrase(slot, figure, text));
        line->x += 3;
    }
}

/* Kept caves differ in more than their seeds, so the chosen one is named in full. */
static ColourRole message(const Frame *frame, bool roomy, Text *text)
{
    const PageSlot *slot = chosen_if_made(frame->session);
    char seed[PHRASE_SIZE];

    (void)roomy;
    if (slot && !slot->thumbnail.pixels) {
        text_puts(text, slot->failure.message);
        return ROLE_WARNING;
    }
    if (slot && frame->session->caves.browsing.shows_kept) {
        text_printf(text, "%s  %s %dx%d", seed_phrase(&slot->cave, seed),
                    style_names[slot->cave.recipe.style], slot->cave.recipe.width,
                    slot->cave.recipe.height);
    }
    return ROLE_MUTED;
}

static Action mouse(const Frame *frame, Input input, Point pressed)
{
    (void)pressed;
    if (input.key == MOUSE_WHEEL_UP || input.key == MOUSE_WHEEL_DOWN)
        return (Action){ACT_SEEDS_PAGE, input.key == MOUSE_WHEEL_UP ? -1 : 1, NO_NODE};
    for (int slot = 0; input.key == MOUSE_PRESS && slot < seeds_on_page(frame->session); slot++) {
        if (rect_contains(slot_area(frame, slot), input.x, input.y))
            return (Action){ACT_SEEDS_CHOOSE, slot, NO_NODE};
    }
    return NO_ACTION;
}

const ModeView seeds_view = {
    .keys = (const Binding *const[]){seeds_keys, basic_keys, NULL},
    .hints = hints,
    .has_no_map = true,
    .scene = fill_scene,
    .draw_instead = draw_page,
    .heading = heading,
    .status = draw_figures,
    .message = message,
    .mouse = mouse,
};
