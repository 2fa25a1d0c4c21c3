/*
 * Chooses the terminfo entry that ncurses will use. Few servers have one with direct colour, so
 * an ANSI terminal gets an amended copy of its own.
 */
#ifndef KARST_TUI_TERMINFO_H
#define KARST_TUI_TERMINFO_H

#include "base/error.h"
#include "view/canvas/colour.h"

typedef struct {
    const char *name;  /* for newterm */
    Depth depth;       /* the colours that the database says the terminal has */
    Depth most_depth;  /* the most colours that ncurses can send with this entry */
    bool ansi;         /* the terminal can be asked for reports */
    int columns, rows; /* the size to assume if the kernel does not know it */
} Terminfo;

/*
 * Takes the first of the NULL-terminated `names` that the database has. The amended copy is handed
 * to ncurses in the environment variable TERMINFO.
 */
bool terminfo_choose(Terminfo *info, const char *const *names, int fd, Error *error);

#endif
