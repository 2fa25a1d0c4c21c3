/* A colour for each role, from one palette at one depth. */
#ifndef KARST_VIEW_CANVAS_THEME_H
#define KARST_VIEW_CANVAS_THEME_H

#include "view/canvas/canvas.h"
#include "view/canvas/role.h"

typedef enum {
    THEME_DARK,
    THEME_LIGHT,
    THEME_COLOURBLIND,
    THEME_MONO,
    THEME_TERMINAL,
    THEME_COUNT
} ThemeId;
extern const char *const theme_names[]; /* NULL-terminated */

typedef struct {
    ThemeId id;
    Depth depth; /* in use, which may be less than the terminal has */
    bool filled; /* cells are told apart by background colour; otherwise by glyph */
    Colour roles[ROLE_COUNT];
    Colour ramps[RAMP_COUNT][RAMP_LAST + 1];
} Theme;

void theme_init(Theme *theme, ThemeId id, Depth depth);

/* Text in the role's colour, on the page. */
Ink theme_text(const Theme *theme, ColourRole role);

/* Text that reads on a block of this colour. A theme that does not fill gives reverse video. */
Ink theme_on(const Theme *theme, Colour fill);

/* The colour that is `percent` of the way from the floor's to one that a level gives. */
Colour theme_tint(const Theme *theme, uint32_t rgb, int percent);

static inline Ink ink_bold(Ink ink)
{
    ink.attributes |= ATTR_BOLD;
    return ink;
}

#endif
