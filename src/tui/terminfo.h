/* What this terminal can do and how to ask for it, from ncurses' terminfo database. */
#ifndef KARST_TUI_TERMINFO_H
#define KARST_TUI_TERMINFO_H

#include "base/error.h"
#include "base/text.h"
#include "view/canvas/canvas.h"

/* A capability that the terminal lacks is NULL. */
typedef struct {
    Depth depth;
    bool ansi; /* it can be asked for reports, of its status and of the mouse */
    bool clears_in_colour;
    bool corner_scrolls; /* writing the bottom right cell would scroll the screen */
    bool literal_rgb;    /* COLORTERM promises direct colour that terminfo does not know of */
    int columns, rows;   /* for when the kernel does not know */
    const char *move, *forward, *clear, *plain, *bold, *reverse, *underline, *foreground,
        *background;
    const char *enter, *leave, *hide_cursor, *show_cursor;
} Terminfo;

/* For a name that the database lacks, settles for the nearest common terminal. */
bool terminfo_load(Terminfo *info, const char *name, const char *colorterm, int fd, Error *error);
void terminfo_unload(void);

/* Each appends to `out`. */
void terminfo_add(Text *out, const char *capability);
void terminfo_move(const Terminfo *info, Text *out, int x, int y);
void terminfo_forward(const Terminfo *info, Text *out, int count);
void terminfo_colour(const Terminfo *info, Text *out, Colour colour, bool background);

#endif
