#include "formats/rooms/plan.h"

#include <ctype.h>
#include <stdlib.h>

#include "formats/vocabulary.h"

enum { KEY_SIZE = 24 };

/*
 * The directions in which a file's x and y can run: as on a screen, which is the most usual; the
 * two swapped; y upwards; and swapped with the first upwards.
 */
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

/* Takes the affix off the front or the back of a word, unless nothing would be left. */
static void remove_affix(char *word, const char *affix)
{
    size_t length = strlen(word);
    size_t cut = strlen(affix);

    if (length > cut && strncmp(word, affix, cut) == 0)
        memmove(word, word + cut, length - cut + 1);
    else if (length > cut && strcmp(word + length - cut, affix) == 0)
        word[length - cut] = '\0';
}

int room_key(Substring text)
{
    static const char *const affixes[] = {"has", "is", "wall", "door", "open", "pos", "point"};
    static const char *const names[KEY_OTHER] = {
        [EAST] = "e east r right",
        [SOUTH] = "s south d down b bottom",
        [WEST] = "w west l left",
        [NORTH] = "n north u up t top",
        [KEY_X] = X_WORDS,
        [KEY_Y] = Y_WORDS,
        [KEY_START] = ROOM_START_WORDS,
        [KEY_GOAL] = ROOM_GOAL_WORDS,
        [KEY_WIDTH] = "width cols columns",
    };
    char word[KEY_SIZE] = "";
    size_t length = 0;
    int key = 0;

    for (const char *c = text.text; c < text.end && length + 1 < KEY_SIZE; c++) {
        if (isalnum((uint8_t)*c))
            word[length++] = (char)tolower((uint8_t)*c);
    }
    for (size_t i = 0; i < COUNT_OF(affixes); i++)
        remove_affix(word, affixes[i]);

    Substring stem = substring_of(word);
    while (key < KEY_OTHER && !word_is_one_of(stem, names[key]))
        key++;
    return key;
}

bool room_parse_flag(Substring text, bool *flag)
{
    *flag = word_is_one_of(text, "1 true yes 1.0");
    return *flag || word_is_one_of(text, "0 false no 0.0");
}

void room_set_flag(Room *room, int key, bool flag)
{
    if (key < SIDE_COUNT) {
        room->known |= (uint8_t)(1 << key);
        room->flagged |= (uint8_t)(flag << key);
    }
    room->start |= key == KEY_START && flag;
    room->goal |= key == KEY_GOAL && flag;
}

void room_set_coordinate(Room *room, int key, int value)
{
    if (key == KEY_X)
        room->place.x = value;
    else
        room->place.y = value;
}

bool room_has_enough_sides(const Room *room)
{
    return (room->known & (1 << EAST | 1 << WEST)) && (room->known & (1 << NORTH | 1 << SOUTH));
}

bool plan_add(FloorPlan *plan, Room room)
{
    const Source *source = plan->file.source;

    if (MIN(room.place.x, room.place.y) < 0 || MAX(room.place.x, room.place.y) > ROOMS_MAX_SIDE)
        return source_fail(source, room.at, "a room's row and column must be from 0 to %d",
                           ROOMS_MAX_SIDE);
    if (!ARRAY_PUSH(&plan->rooms, room))
        return error_memory(source->error);
    return plan->rooms.count < plan->rooms_wanted;
}

/* Sizes the grid so that the rooms fill it from column 0 and row 0. */
static void orient(const FloorPlan *plan, size_t orientation, RoomGrid *placed)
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

static bool place_rooms(const FloorPlan *plan, RoomGrid *placed)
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
    return sides >> side & 1;
}

/* Whether the neighbour beyond a side has a flag for the same wall, and with the other value. */
static bool disputes_side(const Room *room, int side, const Room *next)
{
    int facing = (side + SIDE_COUNT / 2) % SIDE_COUNT;

    return has_side(next->known, facing) &&
           has_side(next->flagged, facing) != has_side(room->flagged, side);
}

/* What the flags say, taken together. */
typedef struct {
    size_t disputes;      /* sides on which two neighbours differ */
    const Room *disputed; /* the first room with such a side */
    size_t outer[2];      /* how many flags on the edge of the maze are false, and how many true */
} FlagTally;

static FlagTally tally_flags(const RoomGrid *placed)
{
    FlagTally tally = {0};

    for (int i = 0; i < placed->width * placed->height * SIDE_COUNT; i++) {
        const Room *room = &placed->rooms[i / SIDE_COUNT];
        int side = i % SIDE_COUNT;
        const Room *next = neighbour(placed, i / SIDE_COUNT, side);

        if (!has_side(room->known, side))
            continue;
        if (!next)
            tally.outer[has_side(room->flagged, side)]++;
        else if (disputes_side(room, side, next) && tally.disputes++ == 0)
            tally.disputed = room;
    }
    return tally;
}

/* Neighbours must agree on the side that they share, and the edge should be all of one kind. */
static size_t count_faults(FlagTally tally)
{
    return tally.disputes + MIN(tally.outer[0], tally.outer[1]);
}

/* Leaves the rooms placed in the first orientation that has the fewest faults. */
static bool choose_orientation(const FloorPlan *plan, RoomGrid *placed)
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

/* `wall_flag` is the value of a flag that means a wall. */
static bool carve(const FloorPlan *plan, const RoomGrid *placed, bool wall_flag, Level *level)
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

/* Rooms are two cells apart. `plus` is 1 for a place, to pass the outer wall, and 0 for a step. */
static Point to_cells(Point point, int plus)
{
    return (Point){2 * point.x + plus, 2 * point.y + plus};
}

static bool build(const FloorPlan *plan, RoomGrid *placed, Level *level, Text *details)
{
    if (!choose_orientation(plan, placed))
        return false;

    FlagTally tally = tally_flags(placed);
    /* The edge of a maze is mostly wall, so its commoner flag is the one that means a wall. */
    bool wall_flag = tally.outer[true] >= tally.outer[false];
    if (tally.disputed)
        return source_fail(plan->file.source, tally.disputed->at,
                           "this room and its neighbour differ on whether a wall parts them");
    text_printf(details, "%dx%d rooms, each at an odd X,Y", placed->width, placed->height);
    return carve(plan, placed, wall_flag, level);
}

bool plan_build(FloorPlan *plan, Level *level, FileAxes *axes, Text *details)
{
    RoomGrid placed = {.rooms = calloc(plan->rooms.count, sizeof(Room))};
    bool ok = placed.rooms ? build(plan, &placed, level, details)
                           : error_memory(plan->file.source->error);

    *axes = (FileAxes){to_cells(placed.axes.origin, 1), to_cells(placed.axes.across, 0),
                       to_cells(placed.axes.down, 0), plan->x_first};
    free(placed.rooms);
    return ok;
}

void plan_free(FloorPlan *plan)
{
    maze_file_free(&plan->file);
    free(plan->rooms.items);
}
