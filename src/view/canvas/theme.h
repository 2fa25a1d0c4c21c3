/* Colours by role. Views never name a colour, so every theme works at every depth. */
#ifndef KARST_VIEW_CANVAS_THEME_H
#define KARST_VIEW_CANVAS_THEME_H

#include "view/canvas/canvas.h"

typedef enum { THEME_DARK, THEME_LIGHT, THEME_COLOURBLIND, THEME_MONO, THEME_COUNT } ThemeId;
extern const char *const theme_names[]; /* NULL-terminated */

typedef enum {
    ROLE_PAGE,
    ROLE_BAR,
    ROLE_TEXT,
    ROLE_MUTED,
    ROLE_FAINT,
    ROLE_ACCENT,
    ROLE_GOOD,
    ROLE_WARNING,
    ROLE_ON_LIGHT,
    ROLE_ON_DARK,

    ROLE_FLOOR,
    ROLE_CARD, /* floor, at the numbers zoom */
    ROLE_ROCK_LIT,
    ROLE_ROCK_RIM,
    ROLE_ROCK_INNER,
    ROLE_ROCK_DEEP,
    ROLE_RECALLED_ROCK,
    ROLE_RECALLED_FLOOR,

    ROLE_OPEN,
    ROLE_IMPROVED,
    ROLE_CURRENT,
    ROLE_LEFT_OPEN,
    ROLE_FRESH,
    ROLE_JUMP,
    ROLE_PATH,
    ROLE_TRAIL,
    ROLE_POINTER,
    ROLE_RIVAL,
    ROLE_START,
    ROLE_GOAL,
    ROLE_PLAYER,
    ROLE_PORTAL,
    ROLE_COUNT
} Role;

typedef enum { RAMP_WAVE, RAMP_BACK_WAVE, RAMP_TORCH_FLOOR, RAMP_TORCH_ROCK, RAMP_COUNT } Ramp;

enum { RAMP_LAST = 47 };

typedef struct {
    ThemeId id;
    Depth depth;
    bool filled; /* cells are told apart by background colour; otherwise by glyph */
    Colour roles[ROLE_COUNT];
    Colour ramps[RAMP_COUNT][RAMP_LAST + 1];
} Theme;

void theme_init(Theme *theme, ThemeId id, Depth depth);

/* Text in the role's colour, on the page. */
Ink theme_text(const Theme *theme, Role role);

/* Text that reads on a block of this colour; without colour, reverse video. */
Ink theme_on(const Theme *theme, Colour fill);

/* A level's own colour, `percent` of the way to it from the floor's. */
Colour theme_tint(const Theme *theme, uint32_t rgb, int percent);

static inline Ink ink_bold(Ink ink)
{
    ink.attributes |= ATTR_BOLD;
    return ink;
}

#endif
