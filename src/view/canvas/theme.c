#include "view/canvas/theme.h"

const char *const theme_names[] = {"dark", "light", "colourblind", "mono", NULL};

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE, BRIGHT, OWN = COLOUR_DEFAULT };

/* Most of these are exact entries of the 256-colour palette, so they lose nothing there. */
static const struct {
    uint32_t rgb[THEME_MONO]; /* dark, light, colourblind */
    Colour sixteen[2];        /* dark, light */
    Colour eight;             /* of a glyph, on the terminal's own background */
} swatches[ROLE_COUNT] = {
    /* clang-format off */
    [ROLE_PAGE]           = {{0x080808, 0xeeeeee, 0x080808}, {BLACK, BRIGHT + WHITE}, OWN},
    [ROLE_BAR]            = {{0x1c1c1c, 0xdadada, 0x1c1c1c}, {BLACK, BRIGHT + WHITE}, OWN},
    [ROLE_TEXT]           = {{0xd0d0d0, 0x262626, 0xd0d0d0}, {BRIGHT + WHITE, BLACK}, OWN},
    [ROLE_MUTED]          = {{0x8a8a8a, 0x626262, 0x949494}, {WHITE, BLACK}, OWN},
    [ROLE_FAINT]          = {{0x4e4e4e, 0xa8a8a8, 0x4e4e4e}, {BRIGHT + BLACK, BRIGHT + BLACK}, OWN},
    [ROLE_ACCENT]         = {{0xffd75f, 0xaf5f00, 0xffd75f}, {BRIGHT + YELLOW, BLUE}, YELLOW},
    [ROLE_GOOD]           = {{0x87d787, 0x008700, 0x87d7ff}, {BRIGHT + GREEN, GREEN}, GREEN},
    [ROLE_WARNING]        = {{0xff875f, 0xd70000, 0xffaf00}, {BRIGHT + RED, RED}, RED},
    [ROLE_ON_LIGHT]       = {{0x121212, 0x121212, 0x121212}, {BLACK, BLACK}, OWN},
    [ROLE_ON_DARK]        = {{0xeeeeee, 0xffffff, 0xeeeeee}, {BRIGHT + WHITE, BRIGHT + WHITE}, OWN},
    [ROLE_FLOOR]          = {{0x080808, 0xffffff, 0x080808}, {BLACK, BRIGHT + WHITE}, OWN},
    [ROLE_CARD]           = {{0x1c1c1c, 0xffffff, 0x1c1c1c}, {BLACK, BRIGHT + WHITE}, OWN},
    [ROLE_ROCK_LIT]       = {{0x767676, 0x767676, 0x767676}, {BRIGHT + BLACK, BRIGHT + BLACK}, BLUE},
    [ROLE_ROCK_RIM]       = {{0x4e4e4e, 0x949494, 0x4e4e4e}, {BRIGHT + BLACK, BRIGHT + BLACK}, BLUE},
    [ROLE_ROCK_INNER]     = {{0x303030, 0xb2b2b2, 0x303030}, {BRIGHT + BLACK, BRIGHT + BLACK}, BLUE},
    [ROLE_ROCK_DEEP]      = {{0x262626, 0xc6c6c6, 0x262626}, {BRIGHT + BLACK, BRIGHT + BLACK}, BLUE},
    [ROLE_RECALLED_ROCK]  = {{0x44445f, 0x8787af, 0x44445f}, {BRIGHT + BLACK, BRIGHT + BLACK}, BLUE},
    [ROLE_RECALLED_FLOOR] = {{0x1c1c26, 0xd7d7e4, 0x1c1c26}, {BLUE, WHITE}, OWN},
    [ROLE_OPEN]           = {{0xafffff, 0x005f87, 0xffffff}, {BRIGHT + CYAN, BLUE}, CYAN},
    [ROLE_IMPROVED]       = {{0x87ff5f, 0x00af00, 0xffaf87}, {BRIGHT + GREEN, GREEN}, GREEN},
    [ROLE_CURRENT]        = {{0xffffff, 0x000000, 0xffff87}, {BRIGHT + WHITE, BLACK}, YELLOW},
    [ROLE_LEFT_OPEN]      = {{0x5fafaf, 0x0087af, 0xbcbcbc}, {CYAN, BLUE}, CYAN},
    [ROLE_FRESH]          = {{0xd787d7, 0xaf87d7, 0x5fafff}, {MAGENTA, CYAN}, MAGENTA},
    [ROLE_JUMP]           = {{0x5f0087, 0xd7d7ff, 0x005f87}, {BLUE, BRIGHT + CYAN}, MAGENTA},
    [ROLE_PATH]           = {{0xffd700, 0xd70000, 0xffd700}, {BRIGHT + YELLOW, RED}, YELLOW},
    [ROLE_TRAIL]          = {{0xaf8700, 0xffaf5f, 0xaf8700}, {RED, YELLOW}, RED},
    [ROLE_POINTER]        = {{0xffd7ff, 0x8700af, 0xd7d7ff}, {BRIGHT + WHITE, MAGENTA}, MAGENTA},
    [ROLE_RIVAL]          = {{0x00afff, 0x0087ff, 0x00afff}, {BRIGHT + CYAN, BLUE}, CYAN},
    [ROLE_START]          = {{0x5fd75f, 0x008700, 0x87afff}, {BRIGHT + GREEN, GREEN}, GREEN},
    [ROLE_GOAL]           = {{0xff005f, 0xd7005f, 0xff8700}, {BRIGHT + RED, BRIGHT + RED}, RED},
    [ROLE_PLAYER]         = {{0xffffff, 0x000000, 0xffffff}, {BRIGHT + WHITE, BLACK}, OWN},
    [ROLE_PORTAL]         = {{0xd75fff, 0xaf00ff, 0xd787d7}, {BRIGHT + MAGENTA, MAGENTA}, MAGENTA},
    /* clang-format on */
};

enum { MOST_STOPS = 10 };

/* Each rises or falls evenly in lightness. A stop of 0 ends it. */
static const struct {
    uint32_t stops[THEME_MONO][MOST_STOPS];
    Colour sixteen[2];
    Colour eight;
} gradients[RAMP_COUNT] = {
    /* clang-format off */
    [RAMP_WAVE] = {{
        {0x00005f, 0x000087, 0x5f0087, 0x870087, 0xaf0087, 0xd70087, 0xd75f87, 0xff8787},
        {0xffd7ff, 0xd7d7ff, 0xd7afff, 0xafafff, 0xaf87ff},
        {0x00005f, 0x000087, 0x0000af, 0x005faf, 0x005fd7, 0x0087d7, 0x5fafd7},
    }, {BLUE, BRIGHT + CYAN}, MAGENTA},
    [RAMP_BACK_WAVE] = {{
        {0x005f00, 0x005f5f, 0x005f87, 0x008787, 0x0087af, 0x00afaf},
        {0xffffd7, 0xffffaf, 0xffd7af, 0xffd787, 0xd7d787},
        {0x5f0000, 0x5f5f00, 0x875f00, 0x875f5f, 0x87875f},
    }, {GREEN, BRIGHT + YELLOW}, GREEN},
    [RAMP_TORCH_FLOOR] = {{
        {0xd78700, 0xaf5f00, 0x875000, 0x875000, 0x4e3a2a, 0x3c2e24, 0x2e241e},
        {0xffffd7, 0xffffaf, 0xffd7af, 0xd7d7af},
        {0xd78700, 0xaf5f00, 0x875000, 0x875000, 0x4e3a2a, 0x3c2e24, 0x2e241e},
    }, {RED, BRIGHT + YELLOW}, YELLOW},
    [RAMP_TORCH_ROCK] = {{
        {0xffffd7, 0xffd7af, 0xffd787, 0xd7af87, 0xaf875f},
        {0x875f00, 0x875f00, 0x875f5f, 0x87875f},
        {0xffffd7, 0xffd7af, 0xffd787, 0xd7af87, 0xaf875f},
    }, {BRIGHT + YELLOW, YELLOW}, YELLOW},
    /* clang-format on */
};

/* A palette has nothing between the stops, and rounding a blend to it would wander off the hue. */
static uint32_t along_gradient(const uint32_t *stops, int place, bool blend)
{
    int count = 0;

    while (count < MOST_STOPS && stops[count])
        count++;
    if (!blend)
        return stops[place * count / (RAMP_LAST + 1)];

    int percent = place * (count - 1) * 100 / RAMP_LAST;
    return colour_mix(stops[percent / 100], stops[MIN(percent / 100 + 1, count - 1)],
                      percent % 100);
}

static Colour basic_colour(const Theme *theme, const Colour sixteen[2], Colour eight)
{
    if (theme->depth == DEPTH_NONE)
        return COLOUR_DEFAULT;
    return theme->depth == DEPTH_8 ? eight : sixteen[theme->id == THEME_LIGHT];
}

void theme_init(Theme *theme, ThemeId id, Depth depth)
{
    if (id == THEME_MONO)
        depth = DEPTH_NONE;
    *theme = (Theme){.id = id, .depth = depth, .filled = depth >= DEPTH_16};

    for (int role = 0; role < ROLE_COUNT; role++)
        theme->roles[role] =
            depth >= DEPTH_256 ? colour_from_rgb(swatches[role].rgb[id], depth)
                               : basic_colour(theme, swatches[role].sixteen, swatches[role].eight);
    for (int ramp = 0; ramp < RAMP_COUNT; ramp++) {
        for (int place = 0; place <= RAMP_LAST; place++)
            theme->ramps[ramp][place] =
                depth >= DEPTH_256
                    ? colour_from_rgb(
                          along_gradient(gradients[ramp].stops[id], place, depth == DEPTH_DIRECT),
                          depth)
                    : basic_colour(theme, gradients[ramp].sixteen, gradients[ramp].eight);
    }
}

Ink theme_text(const Theme *theme, Role role)
{
    bool stressed = role == ROLE_ACCENT || role == ROLE_WARNING;

    return (Ink){theme->roles[role], theme->roles[ROLE_PAGE],
                 stressed && !theme->filled ? ATTR_BOLD : 0};
}

Ink theme_on(const Theme *theme, Colour fill)
{
    if (!theme->filled)
        return (Ink){fill, COLOUR_DEFAULT, ATTR_REVERSE};
    return (Ink){theme->roles[colour_is_light(fill) ? ROLE_ON_LIGHT : ROLE_ON_DARK], fill, 0};
}

Colour theme_tint(const Theme *theme, uint32_t rgb, int percent)
{
    if (theme->depth == DEPTH_256)
        return colour_fade_in_palette(rgb, percent, theme->id == THEME_LIGHT);
    if (theme->depth == DEPTH_DIRECT)
        rgb = colour_mix(swatches[ROLE_FLOOR].rgb[theme->id], rgb, percent);
    return colour_from_rgb(rgb, theme->depth);
}
