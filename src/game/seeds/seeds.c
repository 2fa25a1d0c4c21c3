#include "game/seeds/seeds.h"

#include <stdlib.h>

#include "game/level_picker.h"
#include "game/seeds/caves.h"

/* In columns. A picture much narrower than the usual one says little about a cave. */
enum { USUAL_SLOT = 40, LEAST_SLOT = 18, SLOT_GAP = 2 };

/* `fit` is the room for the whole page, in columns and half rows. */
static PageGrid divide_page(Point fit, const Browsing *browsing)
{
    const Recipe *recipe = &browsing->first.recipe;
    Point area = fit.x ? (Point){fit.x, fit.y / 2} : (Point){80, 20};
    int wanted = browsing->columns ? browsing->columns : (area.x + USUAL_SLOT / 2) / USUAL_SLOT;
    int columns = CLAMP(MIN(wanted, area.x / LEAST_SLOT), 1, PAGE_MOST_ACROSS);
    int width = area.x / columns - SLOT_GAP;

    /* The pictures shrink a little if that makes room for another row. */
    Point picture = thumbnail_size((Point){recipe->width, recipe->height}, (Point){width, width});
    int height = (picture.y + 1) / 2 + 1;
    int rows = CLAMP((area.y + height / 3) / height, 1, PAGE_MOST_ACROSS);
    Point slot = {area.x / columns, area.y / rows};

    return (PageGrid){columns, rows, slot, {width, MAX(2 * (slot.y - 1), 2)}};
}

size_t seeds_total(const Session *session)
{
    const Browsing *browsing = &session->caves.browsing;
    int count = session->launch->seed_count;

    if (browsing->shows_kept)
        return seeds_state(session)->listing.caves.count;
    if (count)
        return (size_t)count;
    return browsing->sort == FIGURE_SEED ? SIZE_MAX : SEEDS_USUAL_COUNT;
}

/* The place, in the order on show, of the first cave on the page. */
static size_t page_start(const Session *session)
{
    size_t chosen = session->caves.browsing.chosen;

    return chosen - chosen % seeds_per_page(seeds_state(session));
}

int seeds_on_page(const Session *session)
{
    return (int)MIN(seeds_total(session) - page_start(session),
                    seeds_per_page(seeds_state(session)));
}

bool seeds_is_sorting(const Session *session)
{
    return session->caves.browsing.sort != FIGURE_SEED &&
           seeds_state(session)->ranking.count < seeds_total(session);
}

/* A cave by its place before any sorting. */
static NamedCave unsorted_cave(const Session *session, size_t index)
{
    const Browsing *browsing = &session->caves.browsing;
    NamedCave cave = browsing->first;

    if (browsing->shows_kept)
        return seeds_state(session)->listing.caves.items[index];
    cave.recipe.seed += index;
    return cave;
}

static NamedCave cave_at(const Session *session, size_t place)
{
    bool sorted = session->caves.browsing.sort != FIGURE_SEED;

    return unsorted_cave(session,
                         sorted ? seeds_state(session)->ranking.items[place].index : place);
}

/* False if there is none: no cave is kept, or the order is not known yet. */
static bool chosen_cave(const Session *session, NamedCave *cave)
{
    if (!seeds_total(session) || seeds_is_sorting(session))
        return false;
    *cave = cave_at(session, session->caves.browsing.chosen);
    return true;
}

/* Measures the slot's cave, and draws it too unless `room` is NULL. */
static void examine(const Session *session, PageSlot *slot, const Point *room)
{
    Request request = caves_request(session, &slot->cave);
    Path path = {0};
    Level level;

    slot->cave = caves_name(&request);
    slot->figures = (CaveFigures){0};
    thumbnail_free(&slot->thumbnail);
    if (!generate_level(&request.recipe, &session->host.progress, &level, &slot->failure))
        return;
    world_set_rules(&level.world, request.settings.rules);
    if (figures_measure(&level, &slot->figures, room ? &path : NULL, &slot->failure) && room &&
        !thumbnail_make(&slot->thumbnail, &level, &path, *room))
        error_memory(&slot->failure);
    free(path.items);
    level_free(&level);
}

static void rank_one_more(Session *session)
{
    Seeds *seeds = seeds_state(session);
    Browsing *browsing = &session->caves.browsing;
    PageSlot slot = {.cave = unsorted_cave(session, seeds->ranking.count)};

    examine(session, &slot, NULL);
    slot.figures.index = (uint32_t)seeds->ranking.count;
    if (!ARRAY_PUSH(&seeds->ranking, slot.figures)) {
        error_memory(&session->notice.text);
        browsing->sort = FIGURE_SEED;
    } else if (!seeds_is_sorting(session)) {
        figures_sort(seeds->ranking.items, seeds->ranking.count, browsing->sort);
    }
}

static void clear_page(Seeds *seeds)
{
    for (int i = 0; i < PAGE_MOST_SLOTS; i++) {
        thumbnail_free(&seeds->slots[i].thumbnail);
        seeds->slots[i].cave = (NamedCave){0};
    }
    seeds->fresh = 0;
}

static void follow_window(Session *session)
{
    Seeds *seeds = seeds_state(session);

    seeds->fit = session->host.fit[MODE_SEEDS];
    seeds->grid = divide_page(seeds->fit, &session->caves.browsing);
    clear_page(seeds);
}

/* One cave at a time, so that keys are answered in between. */
static bool work(Session *session)
{
    Seeds *seeds = seeds_state(session);
    Point fit = session->host.fit[MODE_SEEDS];

    if (fit.x != seeds->fit.x || fit.y != seeds->fit.y)
        follow_window(session);
    if (seeds_is_sorting(session)) {
        rank_one_more(session);
    } else if (seeds->fresh < seeds_on_page(session)) {
        PageSlot *slot = &seeds->slots[seeds->fresh];

        slot->cave = cave_at(session, page_start(session) + (size_t)seeds->fresh++);
        examine(session, slot, &seeds->grid.room);
    }
    return seeds_is_sorting(session) || seeds->fresh < seeds_on_page(session);
}

/* Call when the caves to look through have changed. */
static void look_afresh(Session *session)
{
    Seeds *seeds = seeds_state(session);
    Browsing *browsing = &session->caves.browsing;

    seeds->ranking.count = 0;
    seeds->fresh = 0;
    browsing->chosen = MIN(browsing->chosen, MAX(seeds_total(session), 1) - 1);
    if (seeds_is_sorting(session))
        clear_page(seeds);
}

/* Another window may have kept a cave, so the file is read whenever its page is opened. */
static void load_kept(Session *session)
{
    Seeds *seeds = seeds_state(session);
    const char *folder = session->launch->state_dir;
    Error *error = &session->notice.text;

    if (!folder || !kept_load(folder, &seeds->kept, error) ||
        !kept_load(folder, &seeds->listing, error))
        return;
    if (seeds->kept.unread && session->caves.browsing.shows_kept)
        notice_set(&session->notice, "Lines that are not understood in %s/kept: %zu", folder,
                   seeds->kept.unread);
}

/* A seed means one cave on every terminal, so these fit the window only with --size fit. */
static void begin_browsing(Session *session)
{
    const Launch *launch = session->launch;
    Browsing *browsing = &session->caves.browsing;
    bool from_cave = session_is_generated(session);

    browsing->first = caves_name(from_cave ? &session->document.request : &launch->request);
    browsing->sort = launch->seed_sort;
    if (launch->mode != MODE_SEEDS) {
        browsing->first.recipe.width = launch->request.recipe.width;
        browsing->first.recipe.height = launch->request.recipe.height;
    }
}

static bool enter(Session *session)
{
    if (!session->caves.browsing.first.recipe.width)
        begin_browsing(session);
    follow_window(session);
    load_kept(session);
    look_afresh(session);
    return true;
}

static void leave(Session *session)
{
    Seeds *seeds = seeds_state(session);

    clear_page(seeds);
    kept_free(&seeds->kept);
    kept_free(&seeds->listing);
    free(seeds->ranking.items);
}

static void count_from(Session *session, const NamedCave *first)
{
    Browsing *browsing = &session->caves.browsing;

    browsing->first = *first;
    browsing->shows_kept = false;
    browsing->chosen = 0;
    look_afresh(session);
}

/* Moves the choice, which may turn the page. Endless seeds also go back before the first. */
static void move_by(Session *session, int places)
{
    Seeds *seeds = seeds_state(session);
    Browsing *browsing = &session->caves.browsing;
    size_t distance = (size_t)abs(places);
    size_t old_start = page_start(session);
    uint64_t *first_seed = &browsing->first.recipe.seed;

    if (places >= 0) {
        browsing->chosen = MIN(browsing->chosen + distance, MAX(seeds_total(session), 1) - 1);
    } else if (browsing->chosen >= distance) {
        browsing->chosen -= distance;
    } else if (seeds_total(session) == SIZE_MAX && *first_seed > 1) {
        size_t back = (size_t)MIN(*first_seed - 1, seeds_per_page(seeds));

        *first_seed -= back;
        browsing->chosen = MAX(browsing->chosen + back, distance) - distance;
        seeds->ranking.count = 0; /* its figures were those of other seeds */
        seeds->fresh = 0;
    }
    if (page_start(session) != old_start)
        seeds->fresh = 0;
}

static void take_seed(Session *session, const char *text, int letter)
{
    Request request = caves_request(session, &session->caves.browsing.first);

    (void)letter;
    if (!level_picker_parse_seed(&request, text, &session->notice.text))
        return;

    NamedCave first = caves_name(&request);
    session->caves.browsing.sort = FIGURE_SEED; /* or that cave might be on any page */
    count_from(session, &first);
}

static void change_style(Session *session, int direction)
{
    Browsing *browsing = &session->caves.browsing;
    Style *style = &browsing->first.recipe.style;

    if (browsing->shows_kept) {
        notice_set(&session->notice, "A kept cave has its own style.");
        return;
    }
    *style = (Style)(((int)*style + direction + STYLE_COUNT) % STYLE_COUNT);
    look_afresh(session);
}

/* The figures that have been measured serve for every order. */
static void change_sort(Session *session)
{
    Seeds *seeds = seeds_state(session);
    Browsing *browsing = &session->caves.browsing;

    browsing->sort = (browsing->sort + 1) % FIGURE_COUNT;
    browsing->chosen = 0;
    seeds->fresh = 0;
    if (seeds_is_sorting(session))
        clear_page(seeds);
    else if (browsing->sort != FIGURE_SEED)
        figures_sort(seeds->ranking.items, seeds->ranking.count, browsing->sort);
}

/* Each of the two lists has its own place, so a look at the kept caves does not lose the other. */
static void toggle_kept_page(Session *session)
{
    Browsing *browsing = &session->caves.browsing;
    size_t place = browsing->chosen;

    browsing->shows_kept = !browsing->shows_kept;
    browsing->chosen = browsing->chosen_in_other;
    browsing->chosen_in_other = place;
    load_kept(session);
    look_afresh(session);
}

static void play_chosen(Session *session)
{
    NamedCave cave;

    if (chosen_cave(session, &cave)) {
        Request request = caves_request(session, &cave);

        session_ask_level(session, &request, MODE_PLAY, &session->notice.text);
    }
}

static void toggle_keeping(Session *session)
{
    KeptCaves *kept = &seeds_state(session)->kept;
    NamedCave cave;

    if (!chosen_cave(session, &cave))
        return;

    Request request = caves_request(session, &cave);
    cave = caves_name(&request); /* which drops words that belong to another seed */
    caves_keep(session, &cave, !kept_contains(kept, &cave.recipe), kept);
}

static void click_slot(Session *session, int slot)
{
    size_t *chosen = &session->caves.browsing.chosen;

    if (page_start(session) + (size_t)slot == *chosen)
        play_chosen(session);
    else if (slot < seeds_on_page(session))
        *chosen = page_start(session) + (size_t)slot;
}

static void jump_at_random(Session *session)
{
    NamedCave first = {.recipe = session->caves.browsing.first.recipe};

    first.recipe.seed = session_fresh_seed(session);
    count_from(session, &first);
}

static bool act(Session *session, Action action)
{
    static const Prompt seed_prompt = SEED_PROMPT(take_seed);
    const Seeds *seeds = seeds_state(session);

    switch (action.kind) {
    case ACT_MOVE:
        move_by(session, grid_directions[action.value].x +
                             grid_directions[action.value].y * seeds->grid.columns);
        break;
    case ACT_SEEDS_PAGE:
        move_by(session, action.value * (int)seeds_per_page(seeds));
        break;
    case ACT_SEEDS_CHOOSE:
        click_slot(session, action.value);
        break;
    case ACT_SEEDS_STYLE:
        change_style(session, action.value);
        break;
    case ACT_SEEDS_SORT:
        change_sort(session);
        break;
    case ACT_SEEDS_COLUMNS:
        session->caves.browsing.columns = MAX(seeds->grid.columns + action.value, 1);
        follow_window(session);
        break;
    case ACT_SEEDS_PATHS:
        session->caves.browsing.shows_paths ^= true;
        break;
    case ACT_SEEDS_KEEP:
        toggle_keeping(session);
        break;
    case ACT_SEEDS_SHOW_KEPT:
        toggle_kept_page(session);
        break;
    case ACT_NEXT_LEVEL:
        jump_at_random(session);
        break;
    case ACT_ASK_SEED:
        dialog_ask(&session->dialog, &seed_prompt, "");
        break;
    case ACT_ADVANCE:
        play_chosen(session);
        break;
    default:
        return false;
    }
    return true;
}

static void exit_message(const Session *session, Text *line)
{
    const Launch *launch = session->launch;
    NamedCave cave;

    if (!chosen_cave(session, &cave))
        return;

    Request request = caves_request(session, &cave);
    text_printf(line, "%s ", launch->command ? launch->command : "karst");
    (launch->describe ? launch->describe : request_describe)(&request, line);
    text_puts(line, "\n");
}

const ModeOps seeds_mode = {
    .state_size = sizeof(Seeds),
    .enter = enter,
    .leave = leave,
    .act = act,
    .work = work,
    .exit_message = exit_message,
};
