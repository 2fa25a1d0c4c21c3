/*
 * A maze's rooms as a file lists them. Files differ on whether a flag means a wall or a door, and
 * on which way their coordinates run, so both are worked out from the rooms themselves.
 */
#ifndef KARST_FORMATS_ROOMS_PLAN_H
#define KARST_FORMATS_ROOMS_PLAN_H

#include "formats/maze/maze_file.h"

/* The sides of a room are EAST, SOUTH, WEST and NORTH. A set of them has a bit for each. */
enum {
    SIDE_COUNT = 4,
    ALL_SIDES = (1 << SIDE_COUNT) - 1,
    ROOMS_MAX_SIDE = (GRID_MAX_SIDE - 1) / 2
};

/* What a column's heading or an object's key stands for. The sides come first. */
enum { KEY_X = SIDE_COUNT, KEY_Y, KEY_START, KEY_GOAL, KEY_WIDTH, KEY_OTHER };

typedef struct {
    const char *at;         /* in the source */
    Point place;            /* as the file numbers it */
    uint8_t known, flagged; /* the sides that have a flag, and those where it is true */
    bool start, goal;
} Room;

typedef struct {
    MazeFile file; /* for the source, the options and the text around the rooms */
    ARRAY_OF(Room) rooms;
    size_t rooms_wanted; /* reading stops once there are this many */
    bool x_first;        /* two bare numbers around the rooms are X,Y, and not row and column */
} FloorPlan;

/* The key that a word such as "N", "top", "wallLeft", "PosX" or "is_start" stands for. */
int room_key(Substring text);

/* Reads 0 or 1, true or false, yes or no. */
bool room_parse_flag(Substring text, bool *flag);

/* Gives its value to a side, KEY_START or KEY_GOAL. Any other key is ignored. */
void room_set_flag(Room *room, int key, bool flag);

/* Gives its value to KEY_X or KEY_Y. */
void room_set_coordinate(Room *room, int key, int value);

/* Whether it has a flag for a side in each direction. The other two may be left to neighbours. */
bool room_has_enough_sides(const Room *room);

/* Refuses a room whose place is out of range. Also false, with no error, at `rooms_wanted`. */
bool plan_add(FloorPlan *plan, Room room);

/* Makes the grid and sets the marked ends. `axes` gets the way that the file counts rooms. */
bool plan_build(FloorPlan *plan, Level *level, FileAxes *axes, Text *details);

void plan_free(FloorPlan *plan);

#endif
