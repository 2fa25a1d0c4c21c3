/* What colours are used for. Views ask for a role, so every theme works at every depth. */
#ifndef KARST_VIEW_CANVAS_ROLE_H
#define KARST_VIEW_CANVAS_ROLE_H

typedef enum {
    ROLE_PAGE,
    ROLE_BAR,
    ROLE_TEXT,
    ROLE_MUTED,
    ROLE_FAINT,
    ROLE_ACCENT,
    ROLE_GOOD,
    ROLE_WARNING,
    ROLE_ON_LIGHT, /* text on a light fill */
    ROLE_ON_DARK,

    ROLE_FLOOR,
    ROLE_CARD,      /* floor, at the numbers zoom */
    ROLE_ROCK_WALL, /* these seven are in the order of RockTone */
    ROLE_ROCK_LIT,
    ROLE_ROCK_RIM,
    ROLE_ROCK_INNER,
    ROLE_ROCK_FADING,
    ROLE_ROCK_DEEP,
    ROLE_ROCK_STRATUM,
    ROLE_RECALLED_ROCK, /* seen by torchlight earlier, and dark now */
    ROLE_RECALLED_BACK, /* of that rock, away from the floor */
    ROLE_RECALLED_FLOOR,
    ROLE_EDGE, /* of a graph */

    ROLE_RUBBLE, /* each terrain has a fill, a fill once searched, and a colour for its glyph */
    ROLE_RUBBLE_BRIGHT,
    ROLE_RUBBLE_GLYPH,
    ROLE_WATER,
    ROLE_WATER_BRIGHT,
    ROLE_WATER_GLYPH,
    ROLE_SWAMP,
    ROLE_SWAMP_BRIGHT,
    ROLE_SWAMP_GLYPH,
    ROLE_LAVA,
    ROLE_LAVA_BRIGHT,
    ROLE_LAVA_GLYPH,

    ROLE_OPEN,
    ROLE_IMPROVED,
    ROLE_CURRENT,
    ROLE_LEFT_OPEN,  /* still open when the search ended */
    ROLE_FRESH,      /* just closed */
    ROLE_JUMP,       /* run over by jump point search */
    ROLE_TREE,       /* a graph's edge from a node to its parent */
    ROLE_FIRST_ONLY, /* closed by one of two searches that share a map */
    ROLE_SECOND_ONLY,
    ROLE_BOTH,
    ROLE_SECOND_OPEN,
    ROLE_TIED, /* on another path that is just as short */
    ROLE_PATH,
    ROLE_TRAIL,
    ROLE_POINTER,
    ROLE_RIVAL,
    ROLE_SPARK,
    ROLE_START,
    ROLE_GOAL,
    ROLE_PLAYER,
    ROLE_PORTAL,
    ROLE_COUNT
} ColourRole;

/* Gradients. A place on one is a number from 0 to RAMP_LAST. */
typedef enum {
    RAMP_WAVE,      /* closed nodes */
    RAMP_BACK_WAVE, /* those closed by a search from the goal */
    RAMP_EBB,       /* the same two, dimmed once the search has ended */
    RAMP_BACK_EBB,
    RAMP_TORCH_FLOOR, /* from the torch outwards */
    RAMP_TORCH_ROCK,
    RAMP_WEAR,   /* floor that more and more people have walked on */
    RAMP_HEIGHT, /* the noise behind a cave: floor in the lower half, rock in the upper */
    RAMP_COUNT
} ColourRamp;

enum { RAMP_LAST = 47 };

#endif
