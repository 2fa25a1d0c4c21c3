/* What can be set both by an option and by a level's header, under the same name. */
#ifndef KARST_WORLD_SETTINGS_H
#define KARST_WORLD_SETTINGS_H

#include "base/error.h"

/* The numbers of these three enums are part of stored fingerprints, so they must not change. */
typedef enum { MOVES_8, MOVES_4 } Moves;

/* The value is how many of the two cells beside a diagonal step may be walls. */
typedef enum { CORNERS_NONE, CORNERS_ONE, CORNERS_BOTH } Corners;

typedef enum { COSTS_EXACT, COSTS_10_14 } Costs;

/* Whether a cell's cost multiplies the length of a step into it, or is added to it, less 1. */
typedef enum { TERRAIN_COST_MULTIPLY, TERRAIN_COST_ADD } TerrainCost;

typedef struct {
    Moves moves;
    Corners corners;
    Costs costs;
    TerrainCost terrain_cost;
} Rules;

/*
 * A row for each algorithm: its enum value, and its name in options and level files. The rest is
 * the AlgorithmInfo called NAME_algorithm in src/search. The list is here because levels name them.
 */
#define EACH_ALGORITHM(ROW)                     \
    ROW(ALGORITHM_ASTAR, astar)                 \
    ROW(ALGORITHM_DIJKSTRA, dijkstra)           \
    ROW(ALGORITHM_BFS, bfs)                     \
    ROW(ALGORITHM_GREEDY, greedy)               \
    ROW(ALGORITHM_BIDIRECTIONAL, bidirectional) \
    ROW(ALGORITHM_JPS, jps)                     \
    ROW(ALGORITHM_DFS, dfs)                     \
    ROW(ALGORITHM_IDA, ida)                     \
    ROW(ALGORITHM_THETA, theta)

#define ALGORITHM_VALUE(value, name) value,
typedef enum { EACH_ALGORITHM(ALGORITHM_VALUE) ALGORITHM_COUNT } Algorithm;
#undef ALGORITHM_VALUE

typedef enum {
    HEURISTIC_AUTO,
    HEURISTIC_OCTILE,
    HEURISTIC_EUCLIDEAN,
    HEURISTIC_MANHATTAN,
    HEURISTIC_CHEBYSHEV,
    HEURISTIC_ZERO,
    HEURISTIC_LANDMARKS,
    HEURISTIC_GIVEN,
    HEURISTIC_COUNT
} Heuristic;

typedef enum { TIES_H, TIES_FIFO, TIES_LIFO, TIES_STRAIGHT, TIES_RANDOM, TIES_COUNT } Ties;

/* Whether a cheaper way to a closed node opens it again. `auto` is yes on a graph at weight 1. */
typedef enum { REOPEN_AUTO, REOPEN_YES, REOPEN_NO } Reopen;

enum { WEIGHT_UNIT = 1000, WEIGHT_MAX = 100 * WEIGHT_UNIT };

/* How to search. */
typedef struct {
    Algorithm algorithm;
    Heuristic heuristic;
    Ties ties;
    int weight; /* multiplies h; WEIGHT_UNIT is 1 */
    Reopen reopen;
} Method;

#define METHOD_DEFAULT ((Method){.weight = WEIGHT_UNIT})

typedef enum { ZOOM_OVERVIEW, ZOOM_TILES, ZOOM_NUMBERS } Zoom;
typedef enum { SHADE_G, SHADE_H, SHADE_F, SHADE_COUNT } Shade;

enum { SPEED_UNIT = 100 };
#define SPEED_MAX INT64_MAX

typedef enum {
    SETTING_MOVES,
    SETTING_CORNERS,
    SETTING_COSTS,
    SETTING_TERRAIN_COST,
    SETTING_ALGORITHM,
    SETTING_HEURISTIC,
    SETTING_WEIGHT,
    SETTING_TIES,
    SETTING_VERSUS,
    SETTING_SPEED,
    SETTING_PAUSED,
    SETTING_ZOOM,
    SETTING_SHADE,
    SETTING_REOPEN,
    SETTING_COUNT
} Setting;

/* The settings from SETTING_MOVES up to this one are the Rules. */
#define SETTING_LAST_RULE SETTING_TERRAIN_COST

typedef struct {
    /* A bit for each Setting that was set. Versus, speed and zoom mean nothing otherwise. */
    unsigned given;
    Rules rules;
    Method method;
    Method versus; /* its weight, ties and reopen are always the defaults */
    int64_t speed; /* expansions a second, in SPEED_UNITs, or SPEED_MAX */
    bool paused;
    Zoom zoom;
    Shade shade;
} Settings;

#define SETTINGS_DEFAULT ((Settings){.method.weight = WEIGHT_UNIT, .versus.weight = WEIGHT_UNIT})

enum { SETTING_VALUE_SIZE = 32 };

/* NULL-terminated, in the order of their enums. */
extern const char *const setting_names[];
extern const char *const algorithm_names[];
extern const char *const heuristic_names[];

/* The words that a setting takes, NULL-terminated; NULL if it takes something else. */
const char *const *setting_choices(Setting which);

/* Sets one and marks it as given. The error says what is allowed, but not which setting it was. */
bool settings_parse(Settings *settings, Setting which, const char *value, Error *error);
char *settings_format(const Settings *settings, Setting which, char out[SETTING_VALUE_SIZE]);

/* Copies into `base` all that is given in `over`. */
void settings_overlay(Settings *base, const Settings *over);

static inline bool settings_has(const Settings *settings, Setting which)
{
    return settings->given >> which & 1;
}

#endif
