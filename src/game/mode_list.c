#include "game/mode_list.h"

#include <stdio.h>

/* Choosing a row does what its action does in play, and the list names the key for that. */
typedef struct {
    const char *name;
    const char *summary; /* up to 23 columns, to fit the narrowest window */
    int kind, value;     /* of the Action */
    const char *explanation;
} ModeRow;

/* clang-format off */
static const ModeRow rows[] = {
    {"play", "search a cave, walk it", ACT_MODE, MODE_PLAY,
     "Watch the water find the way through a cave, then walk it."},
    {"descend", "the search hunts you", ACT_MODE, MODE_DESCEND,
     "Go down twelve caves for their pearls, with the water after you."},
    {"explore", "a cave by torchlight", ACT_MODE, MODE_EXPLORE,
     "Find the goal in the dark, by a shorter walk than the computer's."},
    {"lessons", "how the search works", ACT_DIALOG, DIALOG_LEVELS,
     "Small levels that each show one idea behind A*."},
    {"caves", "browse them, keep some", ACT_MODE, MODE_SEEDS,
     "Look through pages of caves, and find the ones that you kept."},
    {"watch", "sit back", ACT_MODE, MODE_WATCH,
     "Cave after cave is dug, searched and walked for you."},
    {"draw", "change this level", ACT_MODE, MODE_EDIT,
     "Paint walls, swamps and portals, and see the path change."},
    {"race", "today's cave, for all", ACT_MODE, MODE_RACE,
     "One dark cave a day, against everyone who shares this board."},
};
/* clang-format on */

/* The race is the last row, and is left out where there is no board. */
static int count_rows(const Session *session)
{
    return (int)COUNT_OF(rows) - !session->launch->board;
}

static void describe_row(const Session *session, int row, ListRow *out)
{
    (void)session;
    out->shortcut = (Action){rows[row].kind, rows[row].value, NO_NODE};
    snprintf(out->text, sizeof out->text, "%-9s%s", rows[row].name, rows[row].summary);
}

static const char *explain_row(const Session *session, int row)
{
    (void)session;
    return rows[row].explanation;
}

const ListDialog mode_list = {
    .title = "Things to do",
    .keys = "↑↓ choose  Enter go  Esc back",
    .count = count_rows,
    .describe = describe_row,
    .explain = explain_row,
};
