/* The colours of each theme, chosen separately for every depth. */
#ifndef KARST_VIEW_CANVAS_PALETTE_H
#define KARST_VIEW_CANVAS_PALETTE_H

#include "view/canvas/colour.h"
#include "view/canvas/role.h"

enum { PALETTE_STOPS = 8 };

/* One colour, as it is on terminals with direct colour and with 256, 16 and 8 colours. */
typedef struct {
    uint32_t rgb;
    uint8_t of_256, of_16, of_8; /* the last two are 0 only in a swatch that is left out */
} Swatch;

/* A role or a ramp that is left out is taken from palette_dark. */
typedef struct {
    Swatch roles[ROLE_COUNT];
    Swatch ramps[RAMP_COUNT][PALETTE_STOPS];
} Palette;

extern const Palette palette_dark, palette_light, palette_colourblind, palette_terminal;

Colour palette_role(const Palette *palette, ColourRole role, Depth depth);

/* Direct colour blends between a ramp's stops. Other depths step from one stop to the next. */
Colour palette_ramp(const Palette *palette, ColourRamp ramp, int place, Depth depth);

#endif
