#include "formats/rooms/plan.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

enum { KEY_SIZE = 24 };

/* The ways in which a file's two numbers can run. The usual one comes first. */
static const struct {
    Point across, down;
} orientations[] = {
    {{1, 0}, {0, 1}},
    {{0, 1}, {1, 0}},
    {{1, 0}, {0, -1}},
    {{0, -1}, {1, 0}},
};

/* The rooms in their places. */
typedef struct {
    Axes axes; /* from a room's place in the file to its column and row */
    int width, height;
    const Room **rooms;
} Layout;

static bool is_word_in(const char *word, const char *words)
{
    size_t length = strlen(word);

    for (const char *at = words; length && (at = strstr(at, word)); at++) {
        if ((at == words || at[-1] == ' ') && (!at[length] || at[length] == ' '))
            return true;
    }
    return false;
}

static void remove_affix(char *word, const char *affix)
{
    size_t length = strlen(word);
    size_t cut = strlen(affix);

    if (length > cut && strncmp(word, affix, cut) == 0)
        memmove(word, word + cut, length - cut + 1);
    else if (length > cut && strcmp(word + length - cut, affix) == 0)
        word[length - cut] = '\0';
}

int plan_key(const char *text, size_t length)
{
    static const char *const affixes[] = {"has", "is", "wall", "door", "open", "pos", "point"};
    static const char *const names[KEY_OTHER] = {
        [EAST] = "e east r right",          [SOUTH] = "s south d down b bottom",
        [WEST] = "w west l left",           [NORTH] = "n north u up t top",
        [KEY_X] = "x col column",           [KEY_Y] = "y row",
        [KEY_START] = "start entrance",     [KEY_GOAL] = "goal end exit finish",
        [KEY_WIDTH] = "width cols columns",
    };
    char word[KEY_SIZE] = "";
    int key = 0;

    for (size_t i = 0, used = 0; i < length && used + 1 < KEY_SIZE; i++) {
        if (isalnum((uint8_t)text[i]))
            word[used++] = (char)tolower((uint8_t)text[i]);
    }
    for (size_t i = 0; i < COUNT_OF(affixes); i++)
        remove_affix(word, affixes[i]);
    while (key < KEY_OTHER && !is_word_in(word, names[key]))
        key++;
    return key;
}

bool plan_flag(const char *text, size_t length, bool *flag)
{
    static const char *const words[] = {"0", "1", "false", "true"};

    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (length == strlen(words[i]) && strncasecmp(text, words[i], length) == 0) {
            *flag = i % 2;
            return true;
        }
    }
    return false;
}

void plan_set_flag(Room *room, int key, bool flag)
{
    if (key < SIDE_COUNT) {
        room->known |= (uint8_t)(1 << key);
        room->flagged |= (uint8_t)(flag << key);
    }
    room->start |= key == KEY_START && flag;
    room->goal |= key == KEY_GOAL && flag;
}

bool plan_is_room(const Room *room)
{
    return (room->known & (1 << EAST | 1 << WEST)) && (room->known & (1 << NORTH | 1 << SOUTH));
}

bool plan_add(Plan *plan, Room room)
{
    const Source *source = plan->page.source;

    if (MIN(room.place.x, room.place.y) < 0 || MAX(room.place.x, room.place.y) > ROOMS_MAX_SIDE)
        return source_fail(source, room.at, "a room's row and column must be from 0 to %d",
                           ROOMS_MAX_SIDE);
    return ARRAY_PUSH(&plan->rooms, room) || error_memory(source->error);
}

/* Sizes the layout so that the rooms fill it from column 0 and row 0. */
static void orient(const Plan *plan, size_t orientation, Layout *layout)
{
    Axes axes = {.across = orientations[orientation].across,
                 .down = orientations[orientation].down};
    Rect bounds = {0};

    for (size_t i = 0; i < plan->rooms.count; i++) {
        Point at = caption_locate(axes, plan->rooms.items[i].place);

        bounds = rect_union(bounds, (Rect){at.x, at.y, 1, 1});
    }
    axes.origin = (Point){-bounds.x, -bounds.y};
    *layout = (Layout){axes, bounds.width, bounds.height, layout->rooms};
}

static bool place_rooms(const Plan *plan, Layout *layout)
{
    size_t wanted = (size_t)layout->width * (size_t)layout->height;

    if (plan->rooms.count < wanted)
        return source_fail(plan->page.source, NULL,
                           "is cut off or has rooms missing: it lists %zu of %dx%d",
                           plan->rooms.count, layout->width, layout->height);
    for (size_t i = 0; i < wanted; i++)
        layout->rooms[i] = NULL;
    for (const Room *room = plan->rooms.items; room < plan->rooms.items + plan->rooms.count;
         room++) {
        Point at = caption_locate(layout->axes, room->place);
        const Room **slot = &layout->rooms[at.y * layout->width + at.x];

        if (*slot)
            return source_fail(plan->page.source, room->at, "this room is listed twice");
        *slot = room;
    }
    return true;
}

/* The room beyond a side of room `index`, or NULL at the edge. */
static const Room *neighbour(const Layout *layout, int index, int side)
{
    int x = index % layout->width + grid_directions[side].x;
    int y = index / layout->width + grid_directions[side].y;

    return rect_contains((Rect){0, 0, layout->width, layout->height}, x, y)
               ? layout->rooms[y * layout->width + x]
               : NULL;
}

static bool has_side(unsigned sides, int side)
{
    return sides >> side % SIDE_COUNT & 1;
}

/* What the flags say, taken together. */
typedef struct {
    size_t disputes; /* sides on which two neighbours differ */
    const Room *disputed;
    size_t outer[2]; /* false and true flags on the edge of the maze */
} Tally;

static Tally tally_flags(const Layout *layout)
{
    Tally tally = {0};

    for (int i = 0; i < layout->width * layout->height * SIDE_COUNT; i++) {
        const Room *room = layout->rooms[i / SIDE_COUNT];
        int side = i % SIDE_COUNT;
        const Room *next = neighbour(layout, i / SIDE_COUNT, side);

        if (!has_side(room->known, side))
            continue;
        if (!next)
            tally.outer[has_side(room->flagged, side)]++;
        else if (has_side(next->known, side + 2) &&
                 has_side(next->flagged, side + 2) != has_side(room->flagged, side) &&
                 tally.disputes++ == 0)
            tally.disputed = room;
    }
    return tally;
}

/* Neighbours must agree on the side that they share, and the edge should be all of one kind. */
static size_t count_faults(Tally tally)
{
    return tally.disputes + MIN(tally.outer[0], tally.outer[1]);
}

static bool choose_orientation(const Plan *plan, Layout *layout)
{
    size_t best = 0;
    size_t fewest = SIZE_MAX;

    for (size_t i = 0; i < COUNT_OF(orientations) && fewest > 0; i++) {
        orient(plan, i, layout);
        if (!place_rooms(plan, layout))
            return false;

        size_t faults = count_faults(tally_flags(layout));
        if (faults < fewest) {
            best = i;
            fewest = faults;
        }
    }
    orient(plan, best, layout);
    return place_rooms(plan, layout);
}

static bool carve(const Plan *plan, const Layout *layout, bool wall_flag, Level *level)
{
    const Source *source = plan->page.source;
    Grid *grid = &level->world.grid;

    if (!grid_init(grid, 2 * layout->width + 1, 2 * layout->height + 1, source->error))
        return source_blame(source, NULL);
    for (int i = 0; i < layout->width * layout->height; i++) {
        const Room *room = layout->rooms[i];
        Point at = {2 * (i % layout->width) + 1, 2 * (i / layout->width) + 1};
        Node cell = grid_node(grid, at.x, at.y);

        for (int side = 0; side < SIDE_COUNT; side++) {
            Point step = grid_directions[side];

            if (has_side(room->known, side) && has_side(room->flagged, side) != wall_flag)
                grid->cells[grid_node(grid, at.x + step.x, at.y + step.y)] = GLYPH_FLOOR;
        }
        grid->cells[cell] = GLYPH_FLOOR;
        if (room->start && level->start != NO_NODE && !plan->page.options->from) {
            hints_add(source->hints, (Hint){.from = true});
            return source_fail(source, room->at, "a second start");
        }
        if (room->start)
            level->start = cell;
        if (room->goal && !level_add_goal(level, cell, source->error))
            return false;
    }
    grid_survey(grid);
    return true;
}

static Point doubled(Point point, int plus)
{
    return (Point){2 * point.x + plus, 2 * point.y + plus};
}

static bool build(const Plan *plan, Layout *layout, Level *level, Text *details)
{
    if (!choose_orientation(plan, layout))
        return false;

    Tally tally = tally_flags(layout);
    bool wall_flag = tally.outer[true] >= tally.outer[false]; /* the edge is mostly wall */
    if (tally.disputed)
        return source_fail(plan->page.source, tally.disputed->at,
                           "this room and its neighbour differ on whether a wall parts them");
    text_printf(details, "%dx%d rooms, each at an odd X,Y", layout->width, layout->height);
    return carve(plan, layout, wall_flag, level);
}

bool plan_build(Plan *plan, Level *level, Axes *axes, Text *details)
{
    Layout layout = {.rooms = calloc(plan->rooms.count, sizeof(const Room *))};
    bool ok = layout.rooms ? build(plan, &layout, level, details)
                           : error_memory(plan->page.source->error);

    *axes = (Axes){doubled(layout.axes.origin, 1), doubled(layout.axes.across, 0),
                   doubled(layout.axes.down, 0), plan->x_first};
    free(layout.rooms);
    return ok;
}

void plan_free(Plan *plan)
{
    page_free(&plan->page);
    free(plan->rooms.items);
}
