/*
 * The mode in which caves are browsed by their pictures, a page at a time. The open level stays as
 * it is until the player presses Enter. Where the player has got to is in session->caves.browsing,
 * so that it is still there on the next visit.
 */
#ifndef KARST_GAME_SEEDS_SEEDS_H
#define KARST_GAME_SEEDS_SEEDS_H

#include "game/seeds/thumbnail.h"
#include "game/session.h"

enum {
    ACT_SEEDS_CHOOSE = ACT_OWN, /* value: a slot of the page, which is played if chosen already */
    ACT_SEEDS_PAGE,             /* value: 1 or -1 */
    ACT_SEEDS_STYLE,            /* value: 1 or -1 */
    ACT_SEEDS_COLUMNS,          /* value: 1 or -1 */
    ACT_SEEDS_SORT,
    ACT_SEEDS_PATHS,
    ACT_SEEDS_KEEP,
    ACT_SEEDS_SHOW_KEPT,
};

enum { PAGE_MOST_ACROSS = 8, PAGE_MOST_SLOTS = PAGE_MOST_ACROSS * PAGE_MOST_ACROSS };

/* How a page is divided into slots, each for a picture and its caption. */
typedef struct {
    int columns, rows;
    Point slot; /* in characters */
    Point room; /* for a picture, in pixels: columns and half rows */
} PageGrid;

typedef struct {
    NamedCave cave;
    CaveFigures figures;
    Thumbnail thumbnail; /* empty if the cave could not be made */
    Error failure;       /* and then why not */
} PageSlot;

typedef struct {
    KeptCaves kept;    /* as the file has them */
    KeptCaves listing; /* as it had them when their page was opened, so that a slip can be undone */
    ARRAY_OF(CaveFigures) ranking; /* when sorting: those measured so far, and then their order */

    Point fit; /* the host's, that `grid` was made for */
    PageGrid grid;
    PageSlot slots[PAGE_MOST_SLOTS];
    int fresh; /* how many slots are up to date; the rest show the page before until they are */
} Seeds;

static inline Seeds *seeds_state(const Session *session)
{
    return session_state(session, MODE_SEEDS);
}

static inline size_t seeds_per_page(const Seeds *seeds)
{
    return (size_t)seeds->grid.columns * (size_t)seeds->grid.rows;
}

/* How many caves there are to look through, or SIZE_MAX if the seeds go on for ever. */
size_t seeds_total(const Session *session);

/* How many of them are on this page. */
int seeds_on_page(const Session *session);

/* Whether the caves are still being measured, so that their order is not known. */
bool seeds_is_sorting(const Session *session);

#endif
