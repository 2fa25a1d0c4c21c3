#include "view/generation/height_map.h"

#include <string.h>

/* Heights seldom leave this range. */
enum { LOWEST = -3200, HIGHEST = 3200, DEEPEST = 2200 };

Shading height_map_shade(const Theme *theme, int height, int cut)
{
    /* From each end of the ramp, short of its middle, where floor blends into rock. */
    enum { TONES = 21 };
    static const char rock_glyphs[] = ".:-=+*#";
    const Colour *ramp = theme->ramps[RAMP_HEIGHT];

    if (height >= cut)
        return (Shading){.colour = ramp[MAX(TONES - 1 - (height - cut) * TONES / DEEPEST, 0)],
                         .glyph = ' '};

    int tone = CLAMP((height - LOWEST) * TONES / (HIGHEST - LOWEST), 0, TONES - 1);
    return (Shading){.colour = ramp[RAMP_LAST + 1 - TONES + tone],
                     .glyph = (uint32_t)rock_glyphs[(size_t)tone * strlen(rock_glyphs) / TONES]};
}
