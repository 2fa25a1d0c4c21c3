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
    FileAxes axes; /* from a room's place in the file to its column and row */
    int width, height;
    Room *rooms; /* row by row */
} RoomGrid;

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
    static const char *const words[] = {"0", "1", "0.0", "1.0", "false", "true", "no", "yes"};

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
    const Source *source = plan->file.source;

    if (MIN(room.place.x, room.place.y) < 0 || MAX(room.place.x, room.place.y) > ROOMS_MAX_SIDE)
        return source_fail(source, room.at, "a room's row and column must be from 0 to %d",
                           ROOMS_MAX_SIDE);
    return ARRAY_PUSH(&plan->rooms, room) || error_memory(source->error);
}

/* Sizes the grid so that the rooms fill it from column 0 and row 0. */
static void orient(const Plan *plan, size_t orientation, RoomGrid *placed)
{
    FileAxes axes = {.across = orientations[orientation].across,
                     .down = orientations[orientation].down};
    Rect bounds = {0};

    for (size_t i = 0; i < plan->rooms.count; i++) {
        Point at = file_axes_locate(axes, plan->rooms.items[i].place);

        bounds = rect_union(bounds, (Rect){at.x, at.y, 1, 1});
    }
    axes.origin = (Point){-bounds.x, -bounds.y};
    *placed = (RoomGrid){axes, bounds.width, bounds.height, placed->rooms};
}

static bool place_rooms(const Plan *plan, RoomGrid *placed)
{
    size_t wanted = (size_t)placed->width * (size_t)placed->height;

    if (plan->rooms.count < wanted)
        return source_fail(plan->file.source, NULL,
                           "is cut off or has rooms missing: it lists %zu of %dx%d",
                           plan->rooms.count, placed->width, placed->height);
    for (size_t i = 0; i < wanted; i++)
        placed->rooms[i].at = NULL;
    for (const Room *room = plan->rooms.items; room < plan->rooms.items + plan->rooms.count;
         room++) {
        Point at = file_axes_locate(placed->axes, room->place);
        Room *slot = &placed->rooms[at.y * placed->width + at.x];

        if (slot->at)
            return source_fail(plan->file.source, room->at, "this room is listed twice");
        *slot = *room;
    }
    return true;
}

/* The room beyond a side of room `index`, or NULL at the edge. */
static const Room *neighbour(const RoomGrid *placed, int index, int side)
{
    int x = index % placed->width + grid_directions[side].x;
    int y = index / placed->width + grid_directions[side].y;

    return rect_contains((Rect){0, 0, placed->width, placed->height}, x, y)
               ? &placed->rooms[y * placed->width + x]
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

static Tally tally_flags(const RoomGrid *placed)
{
    Tally tally = {0};

    for (int i = 0; i < placed->width * placed->height * SIDE_COUNT; i++) {
        const Room *room = &placed->rooms[i / SIDE_COUNT];
        int side = i % SIDE_COUNT;
        const Room *next = neighbour(placed, i / SIDE_COUNT, side);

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

static bool choose_orientation(const Plan *plan, RoomGrid *placed)
{
    size_t best = 0;
    size_t fewest = SIZE_MAX;

    for (size_t i = 0; i < COUNT_OF(orientations) && fewest > 0; i++) {
        orient(plan, i, placed);
        if (!place_rooms(plan, placed))
            return false;

        size_t faults = count_faults(tally_flags(placed));
        if (faults < fewest) {
            best = i;
            fewest = faults;
        }
    }
    orient(plan, best, placed);
    return place_rooms(plan, placed);
}

static bool carve(const Plan *plan, const RoomGrid *placed, bool wall_flag, Level *level)
{
    const Source *source = plan->file.source;
    Grid *grid = &level->world.grid;

    if (!grid_init(grid, 2 * placed->width + 1, 2 * placed->height + 1, source->error))
        return source_blame(source, NULL);
    for (int i = 0; i < placed->width * placed->height; i++) {
        const Room *room = &placed->rooms[i];
        Point at = {2 * (i % placed->width) + 1, 2 * (i / placed->width) + 1};
        Node cell = grid_node(grid, at.x, at.y);

        for (int side = 0; side < SIDE_COUNT; side++) {
            Point step = grid_directions[side];

            if (has_side(room->known, side) && has_side(room->flagged, side) != wall_flag)
                grid->cells[grid_node(grid, at.x + step.x, at.y + step.y)] = GLYPH_FLOOR;
        }
        grid->cells[cell] = GLYPH_FLOOR;
        if (room->start && level->start != NO_NODE && !plan->file.options->from) {
            hints_add(source->hints, (OptionHint){.from = true});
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

static bool build(const Plan *plan, RoomGrid *placed, Level *level, Text *details)
{
    if (!choose_orientation(plan, placed))
        return false;

    Tally tally = tally_flags(placed);
    bool wall_flag = tally.outer[true] >= tally.outer[false]; /* the edge is mostly wall */
    if (tally.disputed)
        return source_fail(plan->file.source, tally.disputed->at,
                           "this room and its neighbour differ on whether a wall parts them");
    text_printf(details, "%dx%d rooms, each at an odd X,Y", placed->width, placed->height);
    return carve(plan, placed, wall_flag, level);
}

bool plan_build(Plan *plan, Level *level, FileAxes *axes, Text *details)
{
    RoomGrid placed = {.rooms = calloc(plan->rooms.count, sizeof(Room))};
    bool ok = placed.rooms ? build(plan, &placed, level, details)
                           : error_memory(plan->file.source->error);

    *axes = (FileAxes){doubled(placed.axes.origin, 1), doubled(placed.axes.across, 0),
                       doubled(placed.axes.down, 0), plan->x_first};
    free(placed.rooms);
    return ok;
}

void plan_free(Plan *plan)
{
    maze_file_free(&plan->file);
    free(plan->rooms.items);
}
