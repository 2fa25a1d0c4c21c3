/* The state of the descent as a mode: the game, and all else that its screen shows. */
#ifndef KARST_GAME_DESCEND_STATE_H
#define KARST_GAME_DESCEND_STATE_H

#include "game/descend/saved_descent.h"

enum { DESCEND_WAIT = ACT_OWN, DESCEND_LURE };

/* The cells that the water would take in this many turns are marked. */
enum { FORECAST_TURNS = 3 };

/* The water is near if it would find a player who stood still for this many turns. */
enum { NEAR_TURNS = 5 };

enum { DESCEND_ANIMATION_MS = 480 };

typedef enum {
    NEWS_NONE,
    NEWS_WENT_DOWN,
    NEWS_PEARL,
    NEWS_LIFE, /* a pearl that bought one */
    NEWS_PORTAL,
    NEWS_LURE_DROPPED,
    NEWS_LURE_REACHED,
    NEWS_FOUND,
    NEWS_WADED_IN, /* found, by stepping into the water */
    NEWS_DRAINED,
} DescentNews;

typedef struct {
    Descent descent;
    SavedDescent saved;

    /* The latest thing worth telling: when it happened, and where the player was and came from. */
    DescentNews news;
    int news_turn;
    Node news_at, news_from;
    int animation_ms; /* left to run */

    Node came_from;    /* by the last move, or NO_NODE */
    int last_arrow;    /* the direction of the last key, or -1 if it had none */
    Hunt forecast;     /* the hunt as it would be after FORECAST_TURNS of waiting */
    int found_in;      /* turns of waiting until the player is found, or 0 if over NEAR_TURNS */
    bool cut_off;      /* no dry route to the way down is left */
    Path finding_path; /* from the spring to where the player was last found */
    int finder;        /* the index of that spring */
    bool shows_story;  /* the last screen, once the descent is over */
} Descend;

#endif
