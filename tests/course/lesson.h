/* A bundled level, searched as its header says, and what is left to check of its note. */
#ifndef KARST_TESTS_COURSE_LESSON_H
#define KARST_TESTS_COURSE_LESSON_H

#include "formats/bundled.h"
#include "search/search.h"
#include "world/level.h"

typedef struct {
    ARRAY_OF(Event) events;
    ARRAY_OF(Cost) bounds; /* of each round but the last, if it runs in rounds */
    Path path;             /* empty if there is none */
    int expanded;
    double cost;
} Run;

typedef struct {
    Level level;
    Text note; /* on one line; what lesson_says has confirmed is blanked out */
    Run first, versus;
    Run dijkstra; /* the measure of what is shortest */
} Lesson;

void lesson_open(Lesson *lesson, const Bundled *bundled);
void lesson_free(Lesson *lesson);

/* Fails the test unless the note has these words. */
void lesson_says(Lesson *lesson, const char *format, ...) PRINTF_LIKE(2, 3);

Node lesson_node(const Lesson *lesson, const char *name);
double lesson_cost(const Lesson *lesson, Cost cost);

Run run_search(const Lesson *lesson, Method method);
void run_free(Run *run);

/* The first event of a kind at a node, or NULL. */
const Event *run_event(const Run *run, EventKind kind, Node node);

#endif
