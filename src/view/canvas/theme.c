#include "view/canvas/theme.h"

#include "view/canvas/palette.h"

const char *const theme_names[] = {"dark", "light", "colourblind", "mono", "terminal", NULL};

static const struct {
    const Palette *palette;
    Depth deepest;
    Depth fills_from; /* with fewer colours than this, the map is drawn in glyphs */
} themes[THEME_COUNT] = {
    [THEME_DARK] = {&palette_dark, DEPTH_DIRECT, DEPTH_8},
    [THEME_LIGHT] = {&palette_light, DEPTH_DIRECT, DEPTH_8},
    [THEME_COLOURBLIND] = {&palette_colourblind, DEPTH_DIRECT, DEPTH_16},
    [THEME_MONO] = {&palette_dark, DEPTH_NONE, DEPTH_8},
    [THEME_TERMINAL] = {&palette_terminal, DEPTH_16, DEPTH_16},
};

void theme_init(Theme *theme, ThemeId id, Depth depth)
{
    const Palette *palette = themes[id].palette;

    depth = MIN(depth, themes[id].deepest);
    *theme = (Theme){.id = id, .depth = depth, .filled = depth >= themes[id].fills_from};
    for (ColourRole role = 0; role < ROLE_COUNT; role++)
        theme->roles[role] = palette_role(palette, role, depth);
    for (ColourRamp ramp = 0; ramp < RAMP_COUNT; ramp++) {
        for (int place = 0; place <= RAMP_LAST; place++)
            theme->ramps[ramp][place] = palette_ramp(palette, ramp, place, depth);
    }
}

Ink theme_text(const Theme *theme, ColourRole role)
{
    bool stressed = role == ROLE_ACCENT || role == ROLE_WARNING;

    return (Ink){theme->roles[role], theme->roles[ROLE_PAGE],
                 stressed && theme->depth <= DEPTH_8 ? ATTR_BOLD : 0};
}

Ink theme_on(const Theme *theme, Colour fill)
{
    if (!theme->filled)
        return (Ink){fill, theme->roles[ROLE_PAGE], ATTR_REVERSE};
    if (fill == COLOUR_DEFAULT)
        return (Ink){fill, fill, 0};
    return (Ink){theme->roles[colour_is_light(fill) ? ROLE_ON_LIGHT : ROLE_ON_DARK], fill, 0};
}

Colour theme_tint(const Theme *theme, uint32_t rgb, int percent)
{
    Colour floor = theme->roles[ROLE_FLOOR];
    bool grey = rgb == (rgb & 0xff) * 0x010101; /* the 256 colours have a fine scale of greys */

    if (theme->depth == DEPTH_256 && !grey)
        return colour_fade_in_palette(rgb, percent, colour_is_light(floor));
    if (theme->depth >= DEPTH_256)
        rgb = colour_mix(colour_to_rgb(floor, 0), rgb, percent);
    return colour_from_rgb(rgb, theme->depth);
}
