#include "view/generation/height_map.h"

#include <string.h>

/* Heights seldom leave this range. */
enum { LOWEST = -3200, HIGHEST = 3200, DEEPEST = 2200 };

Shading height_map_shade(const Theme *theme, int height, int cut)
{
    enum { TONES = (RAMP_LAST + 1) / 2 };
    static const char rock_glyphs[] = ".:-=+*#";
    const Colour *ramp = theme->ramps[RAMP_HEIGHT];

    if (height >= cut)
        return (Shading){ramp[MAX(TONES - 1 - (height - cut) * TONES / DEEPEST, 0)], ' '};

    int tone = CLAMP((height - LOWEST) * TONES / (HIGHEST - LOWEST), 0, TONES - 1);
    return (Shading){ramp[TONES + tone],
                     (uint32_t)rock_glyphs[(size_t)tone * strlen(rock_glyphs) / TONES]};
}
