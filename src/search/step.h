/* What a search reports: how it stands, what it knows of a node, and what one expansion did. */
#ifndef KARST_SEARCH_STEP_H
#define KARST_SEARCH_STEP_H

#include "world/node.h"

/* Above every real cost. */
#define NO_COST INT64_MAX

typedef struct Search Search;

typedef enum {
    SEARCH_RUNNING,
    SEARCH_FOUND,
    SEARCH_NO_PATH,
    SEARCH_NO_MEMORY,
    SEARCH_GAVE_UP /* at its limit of expansions, not knowing whether there is a path */
} SearchStatus;

typedef enum { VISIT_UNSEEN, VISIT_OPEN, VISIT_CLOSED } VisitState;

/* What a search knows of one node. */
typedef struct {
    Node node;
    Node parent; /* NO_NODE at the start; some cells away after a jump, a line or a portal */
    VisitState state;
    bool backward; /* reached from the goal, by a bidirectional search */
    Cost g, h, f;  /* h is weighted; the algorithm's `f_meaning` says what f is */
} Visit;

typedef enum {
    EVENT_EXPAND,
    EVENT_OPEN,    /* reached for the first time */
    EVENT_IMPROVE, /* a cheaper way to an open node */
    EVENT_REOPEN,  /* a cheaper way to a closed node */
    EVENT_COUNT
} EventKind;

typedef struct {
    EventKind kind;
    Visit visit; /* just after the event */
    Cost old_g;  /* before EVENT_IMPROVE or EVENT_REOPEN */
} Event;

/* One expansion: its EVENT_EXPAND, then what it opened, improved and reopened. */
typedef struct {
    ARRAY_OF(Event) events;
    size_t ties;    /* other open nodes that had as good a claim to be taken */
    bool lowest_h;  /* its h was below that of each of them */
    bool hopeless;  /* bidirectional: no path through it can win, so it opened nothing */
    Cost bound;     /* IDA*: the bound on f during this step; otherwise NO_COST */
    size_t cut_off; /* IDA*: neighbours left out because their f is above the bound */
    bool restarted; /* IDA*: it then forgot every node, raised the bound and opened the start */
} Step;

#endif
