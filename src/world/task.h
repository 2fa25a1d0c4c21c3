/* What a level may ask of the player: something to change, until the search behaves as wanted. */
#ifndef KARST_WORLD_TASK_H
#define KARST_WORLD_TASK_H

#include "base/text.h"

enum {
    TASK_MOST_CONDITIONS = 3,
    TASK_MOST_NODES = 200 * 200, /* so that every change can be judged at once */
    TASK_NUMBER_UNIT = 1000,
};

/* What the player may change. */
typedef enum {
    TOOL_NONE, /* the level has no task */
    TOOL_BRUSH,
    TOOL_START,
    TOOL_GOAL,
    TOOL_WEIGHT,
    TOOL_ESTIMATE,
    TOOL_COUNT
} TaskTool;

/* The figures of a finished search that a condition can name. */
typedef enum {
    MEASURE_COST,
    MEASURE_STEPS,
    MEASURE_EXPANDED,
    MEASURE_SHORTEST, /* the cost of a shortest path */
    MEASURE_VERSUS_COST,
    MEASURE_VERSUS_EXPANDED,
    MEASURE_COUNT
} TaskMeasure;

typedef enum {
    RELATION_BELOW,
    RELATION_AT_MOST,
    RELATION_EQUAL,
    RELATION_AT_LEAST,
    RELATION_ABOVE,
    RELATION_COUNT
} TaskRelation;

typedef enum {
    UNTIL_COMPARISON,
    UNTIL_EXPANDS_ALL,    /* the search expands every cell of one terrain */
    UNTIL_LARGEST_WEIGHT, /* the path is shortest, and with no larger weight is it so */
    UNTIL_NO_PATH,
} TaskConditionKind;

typedef struct {
    TaskConditionKind kind;
    uint8_t glyph; /* of the terrain to expand */

    /* A comparison is `figure relation number * other`. */
    TaskMeasure figure;
    TaskRelation relation;
    int64_t number;    /* in TASK_NUMBER_UNITs */
    TaskMeasure other; /* MEASURE_COUNT if the number stands alone */
} TaskCondition;

typedef enum { WORDS_TASK, WORDS_HINT, WORDS_SOLVED, WORDS_COUNT } TaskWords;

/* A zeroed Task asks nothing. */
typedef struct {
    Text words[WORDS_COUNT]; /* each line ends in a newline */
    TaskTool tool;
    uint8_t brush; /* the glyph that TOOL_BRUSH paints */
    int limit;     /* how many cells, or values of h, may differ from the level's */
    TaskCondition conditions[TASK_MOST_CONDITIONS]; /* all of them must hold */
    int condition_count;
} Task;

#endif
