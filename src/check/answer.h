/* The problem that another program was set, and the path that it gave. read/read.h reads one. */
#ifndef KARST_CHECK_ANSWER_H
#define KARST_CHECK_ANSWER_H

#include "world/level.h"

typedef struct {
    const Level *level;

    /* Nobody gave this end, so the level's is karst's own choice, and the answer's replaces it. */
    bool start_is_free, goal_is_free;
} CheckProblem;

/* What the two numbers of a cell mean. With PAIRS_Y_UP they are x and y, from the bottom left. */
typedef enum { PAIRS_X_Y, PAIRS_ROW_COLUMN, PAIRS_Y_UP, PAIR_ORDER_COUNT } AxisOrder;

/* As --order spells them, NULL-terminated. */
extern const char *const pair_order_names[];

typedef enum { ANSWER_PAIRS, ANSWER_NAMES, ANSWER_MOVES, ANSWER_DRAWING } AnswerForm;

typedef struct {
    Point cell; /* on a grid, as it was printed: it may lie anywhere */
    Node node;  /* on a graph; NO_NODE for a name that the graph does not have */

    /* These are for the readers, and mean nothing once the source has been freed. */
    bool in_prose;           /* its line has words that do not belong in a list */
    const char *text, *line; /* where the place and its line begin */
} AnswerPlace;

typedef struct {
    ARRAY_OF(AnswerPlace) places; /* none if the answer is that there is no path */
    AnswerForm form;
    AxisOrder order;              /* always PAIRS_X_Y unless the form is ANSWER_PAIRS */
    bool order_is_stated;         /* by a heading, by labels or by --order */
    char unknown[NODE_NAME_SIZE]; /* the first name that the graph does not have */
} Answer;

void answer_free(Answer *answer);

/* Records whether the line is prose, in all the places from index `first` on. */
void answer_end_line(Answer *answer, size_t first, const char *line, bool is_prose);

static inline size_t answer_length(const Answer *answer)
{
    return answer->places.count;
}

#endif
