#include "view/canvas/palette.h"

/*
 * The basic colours, in the terminal's order. OWN is its own foreground or background. They start
 * from 1, so that 0 can mean a swatch that is left out.
 */
enum { OWN = 1, BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE, GREY, BRIGHT = 8 };

/* Steps in a blended ramp. Each costs colour pairs, and bytes wherever it meets the next. */
enum { BLEND_STEPS = 24 };

/* clang-format off */
const Palette palette_dark = {
    .roles = {
        [ROLE_PAGE]           = {0x0b0d12, 232, BLACK,            BLACK},
        [ROLE_BAR]            = {0x1d1b1c, 234, BLACK,            BLACK},
        [ROLE_TEXT]           = {0xdcd6ca, 252, BRIGHT + WHITE,   WHITE},
        [ROLE_MUTED]          = {0x968f84, 245, WHITE,            WHITE},
        [ROLE_FAINT]          = {0x56524e, 240, GREY,             BLUE},
        [ROLE_ACCENT]         = {0xffcf40, 221, BRIGHT + YELLOW,  YELLOW},
        [ROLE_GOOD]           = {0x87d787, 114, BRIGHT + GREEN,   GREEN},
        [ROLE_WARNING]        = {0xff875f, 209, BRIGHT + RED,     RED},
        [ROLE_ON_LIGHT]       = {0x0b0d12, 232, BLACK,            BLACK},
        [ROLE_ON_DARK]        = {0xffffff, 231, BRIGHT + WHITE,   WHITE},

        [ROLE_FLOOR]          = {0x0b0d12, 232, BLACK,            BLACK},
        [ROLE_CARD]           = {0x181b22, 234, BLACK,            BLACK},
        [ROLE_ROCK_WALL]      = {0x6e5c46, 238, GREY,             WHITE},
        [ROLE_ROCK_LIT]       = {0xd4ba90, 180, GREY,             WHITE},
        [ROLE_ROCK_RIM]       = {0x9f8767, 137, GREY,             WHITE},
        [ROLE_ROCK_INNER]     = {0x6e5a44, 240, GREY,             WHITE},
        [ROLE_ROCK_FADING]    = {0x5a4a3a, 238, GREY,             WHITE},
        [ROLE_ROCK_DEEP]      = {0x524335, 238, GREY,             WHITE},
        [ROLE_ROCK_STRATUM]   = {0x584838, 239, GREY,             WHITE},
        [ROLE_RECALLED_ROCK]  = {0x465478,  60, BLUE,             BLUE},
        [ROLE_RECALLED_BACK]  = {0x252d46, 236, BLUE,             BLUE},
        [ROLE_RECALLED_FLOOR] = {0x141a2b, 233, BLACK,            BLACK},
        [ROLE_EDGE]           = {0x85735c, 137, GREY,             WHITE},

        [ROLE_RUBBLE]         = {0x29272a, 235, OWN,              OWN},
        [ROLE_RUBBLE_BRIGHT]  = {0x566278,  60, OWN,              OWN},
        [ROLE_RUBBLE_GLYPH]   = {0x8894a0, 247, WHITE,            WHITE},
        [ROLE_WATER]          = {0x0c3d42,  23, OWN,              OWN},
        [ROLE_WATER_BRIGHT]   = {0x138078,  30, OWN,              OWN},
        [ROLE_WATER_GLYPH]    = {0x2cb0a0,  37, CYAN,             CYAN},
        [ROLE_SWAMP]          = {0x2e3814,  58, OWN,              OWN},
        [ROLE_SWAMP_BRIGHT]   = {0x50702c,  64, OWN,              OWN},
        [ROLE_SWAMP_GLYPH]    = {0x74903c, 100, GREEN,            GREEN},
        [ROLE_LAVA]           = {0x8c240c,  88, OWN,              OWN},
        [ROLE_LAVA_BRIGHT]    = {0xc84418, 160, OWN,              OWN},
        [ROLE_LAVA_GLYPH]     = {0xf89030, 208, BRIGHT + RED,     RED},

        [ROLE_OPEN]           = {0xd8fcff, 195, BRIGHT + CYAN,    CYAN},
        [ROLE_IMPROVED]       = {0x8ce870, 119, BRIGHT + GREEN,   GREEN},
        [ROLE_CURRENT]        = {0xff78b0, 211, BRIGHT + WHITE,   MAGENTA},
        [ROLE_LEFT_OPEN]      = {0x4c8cac,  67, CYAN,             CYAN},
        [ROLE_FRESH]          = {0x62dce8,  81, BRIGHT + BLUE,    GREEN},
        [ROLE_JUMP]           = {0x123c74,  18, BLUE,             BLUE},
        [ROLE_TREE]           = {0x2fa8e0,  39, BRIGHT + BLUE,    CYAN},
        [ROLE_FIRST_ONLY]     = {0x17876a,  29, GREEN,            GREEN},
        [ROLE_SECOND_ONLY]    = {0x48266a,  54, MAGENTA,          MAGENTA},
        [ROLE_BOTH]           = {0x14589a,  25, BLUE,             BLUE},
        [ROLE_SECOND_OPEN]    = {0xe6b8ff, 183, BRIGHT + WHITE,   RED},
        [ROLE_TIED]           = {0x7c6424,  94, GREEN,            GREEN},
        [ROLE_PATH]           = {0xffcf40, 220, BRIGHT + YELLOW,  YELLOW},
        [ROLE_TRAIL]          = {0xc48434, 172, RED,              RED},
        [ROLE_POINTER]        = {0xffffff, 231, BRIGHT + WHITE,   CYAN},
        [ROLE_RIVAL]          = {0xb890ff, 141, BRIGHT + MAGENTA, RED},
        [ROLE_SPARK]          = {0xfffbe0, 230, BRIGHT + WHITE,   CYAN},
        [ROLE_START]          = {0x5fd787,  78, BRIGHT + GREEN,   GREEN},
        [ROLE_GOAL]           = {0xff5a5f, 203, BRIGHT + RED,     RED},
        [ROLE_PLAYER]         = {0xffffff,  15, BRIGHT + WHITE,   CYAN},
        [ROLE_PORTAL]         = {0xf088e8, 213, BRIGHT + MAGENTA, MAGENTA},
    },
    .ramps = {
        [RAMP_HEIGHT] = {
            {0x081630,  17, BLACK, BLACK}, {0x0f3a66,  18, BLUE, BLUE},
            {0x14689a,  25, BLUE, BLUE}, {0x2aa8bc,  38, CYAN, CYAN},
            {0x534436, 239, GREY, RED}, {0x806a50, 137, GREY, RED},
            {0xb09672, 180, WHITE, YELLOW}, {0xecdcb8, 223, BRIGHT + WHITE, WHITE},
        },
        [RAMP_WEAR] = {
            {0x2a221c, 235, BLUE, BLUE}, {0x42321f, 236, BLUE, BLUE},
            {0x5c4322,  58, BLUE, BLUE}, {0x785624,  94, BRIGHT + BLUE, BLUE},
        },
        [RAMP_WAVE] = {
            {0x102c66,  17, BLUE, BLUE}, {0x103f80,  19, BLUE, BLUE},
            {0x125698,  25, BLUE, BLUE}, {0x146cab,  26, BLUE, BLUE},
            {0x1884bd,  32, BLUE, BLUE}, {0x209ccc,  38, BLUE, BLUE},
        },
        [RAMP_BACK_WAVE] = {
            {0x3c1f66,  53, MAGENTA, MAGENTA}, {0x552a85,  54, MAGENTA, MAGENTA},
            {0x6c3a9e,  55, MAGENTA, MAGENTA}, {0x8552b5,  97, MAGENTA, MAGENTA},
        },
        [RAMP_EBB] = {
            {0x0f2552,  17, BLUE, BLUE}, {0x0f3060,  19, BLUE, BLUE},
            {0x103c6c,  25, BLUE, BLUE}, {0x114878,  25, BLUE, BLUE},
            {0x125484,  31, BLUE, BLUE}, {0x146090,  31, BLUE, BLUE},
        },
        [RAMP_BACK_EBB] = {{0x321c55,  53, MAGENTA, MAGENTA}, {0x523278,  54, MAGENTA, MAGENTA}},
        [RAMP_TORCH_FLOOR] = {
            {0xc07c30, 172, BLACK, BLACK}, {0xa86226, 130, BLACK, BLACK},
            {0x8c4c20, 130, BLACK, BLACK}, {0x703a1c,  94, BLACK, BLACK},
            {0x582e1a, 237, BLACK, BLACK}, {0x442418, 236, BLACK, BLACK},
            {0x341e16, 235, BLACK, BLACK}, {0x261a18, 234, BLACK, BLACK},
        },
        [RAMP_TORCH_ROCK] = {
            {0xffe8a8, 229, BRIGHT + YELLOW, YELLOW}, {0xffd888, 229, BRIGHT + YELLOW, YELLOW},
            {0xf8c470, 222, BRIGHT + YELLOW, YELLOW}, {0xeab060, 221, YELLOW, YELLOW},
            {0xd49850, 215, YELLOW, YELLOW}, {0xb87e44, 179, YELLOW, YELLOW},
            {0x98663e, 137, YELLOW, YELLOW}, {0x785238,  95, GREY, YELLOW},
        },
    },
};

const Palette palette_light = {
    .roles = {
        [ROLE_PAGE]           = {0xfdfaf2, 231, BRIGHT + WHITE,   WHITE},
        [ROLE_BAR]            = {0xece4d4, 254, WHITE,            WHITE},
        [ROLE_TEXT]           = {0x2a2420, 235, BLACK,            BLACK},
        [ROLE_MUTED]          = {0x6a6056, 241, BLACK,            BLACK},
        [ROLE_FAINT]          = {0xaaa090, 248, GREY,             BLUE},
        [ROLE_ACCENT]         = {0xa85400, 130, BLUE,             BLUE},
        [ROLE_GOOD]           = {0x1c7a30,  28, BLUE,             BLUE},
        [ROLE_WARNING]        = {0xc81e1e, 160, RED,              RED},
        [ROLE_ON_LIGHT]       = {0x14100c, 232, BLACK,            BLACK},

        [ROLE_FLOOR]          = {0xfdfaf2, 231, BRIGHT + WHITE,   WHITE},
        [ROLE_CARD]           = {0xf0eadc, 255, WHITE,            WHITE},
        [ROLE_ROCK_WALL]      = {0xa88c66, 137, GREY,             BLACK},
        [ROLE_ROCK_LIT]       = {0x54402e, 239, GREY,             BLACK},
        [ROLE_ROCK_RIM]       = {0x7a6044,  95, GREY,             BLACK},
        [ROLE_ROCK_INNER]     = {0xa2845e, 137, GREY,             BLACK},
        [ROLE_ROCK_FADING]    = {0xb69a72, 180, GREY,             BLACK},
        [ROLE_ROCK_DEEP]      = {0xc6ac84, 180, GREY,             BLACK},
        [ROLE_ROCK_STRATUM]   = {0xbfa47c, 180, GREY,             BLACK},
        [ROLE_RECALLED_ROCK]  = {0x8490b0, 103, GREY,             BLUE},
        [ROLE_RECALLED_BACK]  = {0xb4bcd4, 146, GREY,             BLUE},
        [ROLE_RECALLED_FLOOR] = {0xdfe4f0, 189, WHITE,            WHITE},
        [ROLE_EDGE]           = {0xa2845e, 137, GREY,             BLACK},

        [ROLE_RUBBLE]         = {0xe2dcd0, 253, OWN,              OWN},
        [ROLE_RUBBLE_BRIGHT]  = {0xa4aec4, 146, OWN,              OWN},
        [ROLE_RUBBLE_GLYPH]   = {0x7c7c88, 244, GREY,             BLACK},
        [ROLE_WATER]          = {0xb0ecdc, 158, OWN,              OWN},
        [ROLE_WATER_BRIGHT]   = {0x4cc4b0,  79, OWN,              OWN},
        [ROLE_WATER_GLYPH]    = {0x1c9488,  30, BLUE,             BLUE},
        [ROLE_SWAMP]          = {0xcfe4a0, 192, OWN,              OWN},
        [ROLE_SWAMP_BRIGHT]   = {0x8cb860, 107, OWN,              OWN},
        [ROLE_SWAMP_GLYPH]    = {0x5c8c38,  64, GREEN,            BLACK},
        [ROLE_LAVA]           = {0xffb090, 216, OWN,              OWN},
        [ROLE_LAVA_BRIGHT]    = {0xf07858, 209, OWN,              OWN},
        [ROLE_LAVA_GLYPH]     = {0xc83c1c, 160, RED,              RED},

        [ROLE_OPEN]           = {0x0c3c8c,  19, BLUE,             BLUE},
        [ROLE_IMPROVED]       = {0x1c9a38,  34, GREEN,            GREEN},
        [ROLE_CURRENT]        = {0xf078b0, 212, BRIGHT + MAGENTA, YELLOW},
        [ROLE_LEFT_OPEN]      = {0x5c98cc,  68, BRIGHT + BLUE,    BLUE},
        [ROLE_FRESH]          = {0x3c90dc,  33, CYAN,             MAGENTA},
        [ROLE_JUMP]           = {0xbcdcf8, 153, BRIGHT + CYAN,    CYAN},
        [ROLE_TREE]           = {0x1c6cc8,  26, BLUE,             BLUE},
        [ROLE_FIRST_ONLY]     = {0x38b088,  36, GREEN,            GREEN},
        [ROLE_SECOND_ONLY]    = {0xecccf4, 225, BRIGHT + YELLOW,  YELLOW},
        [ROLE_BOTH]           = {0x78b8ec,  75, CYAN,             CYAN},
        [ROLE_SECOND_OPEN]    = {0x7c2c9c,  91, MAGENTA,          MAGENTA},
        [ROLE_TIED]           = {0xf4c860, 221, YELLOW,           YELLOW},
        [ROLE_PATH]           = {0xd84800, 166, RED,              RED},
        [ROLE_TRAIL]          = {0xd09838, 178, YELLOW,           YELLOW},
        [ROLE_POINTER]        = {0x14100c, 232, BLACK,            BLUE},
        [ROLE_RIVAL]          = {0x8c30d0,  92, BRIGHT + BLUE,    GREEN},
        [ROLE_SPARK]          = {0xffa000, 214, BRIGHT + RED,     MAGENTA},
        [ROLE_START]          = {0x1c7a30,  28, GREEN,            GREEN},
        [ROLE_GOAL]           = {0xd0104c, 161, RED,              RED},
        [ROLE_PLAYER]         = {0x14100c, 232, BLACK,            BLUE},
        [ROLE_PORTAL]         = {0x8c30d0,  92, MAGENTA,          MAGENTA},
    },
    .ramps = {
        [RAMP_WEAR] = {
            {0xf4e8cc, 230, BRIGHT + CYAN, CYAN}, {0xecd4a4, 223, BRIGHT + CYAN, CYAN},
            {0xe4c07c, 222, CYAN, CYAN},
        },
        [RAMP_WAVE] = {
            {0xbcdcf8, 153, BRIGHT + CYAN, CYAN}, {0x9cccf4, 117, BRIGHT + CYAN, CYAN},
            {0x78bcec,  81, BRIGHT + CYAN, CYAN},
        },
        [RAMP_BACK_WAVE] = {
            {0xe8d0f8, 225, BRIGHT + YELLOW, YELLOW}, {0xc8a4ec, 183, BRIGHT + YELLOW, YELLOW},
        },
        [RAMP_EBB] = {
            {0xd0e6f8, 153, BRIGHT + CYAN, CYAN}, {0xb4d8f4, 153, BRIGHT + CYAN, CYAN},
            {0x98caf0, 117, BRIGHT + CYAN, CYAN},
        },
        [RAMP_BACK_EBB] = {
            {0xead6f8, 225, BRIGHT + YELLOW, YELLOW}, {0xdcc4f0, 225, BRIGHT + YELLOW, YELLOW},
        },
        [RAMP_TORCH_FLOOR] = {
            {0xffc850, 221, BRIGHT + YELLOW, YELLOW}, {0xffd880, 222, BRIGHT + YELLOW, YELLOW},
            {0xffe6ac, 223, BRIGHT + YELLOW, YELLOW}, {0xfcf0d0, 230, BRIGHT + YELLOW, YELLOW},
        },
        [RAMP_TORCH_ROCK] = {
            {0x8c4410, 130, RED, BLACK}, {0x8c5c2c,  94, RED, BLACK}, {0x96785c, 137, GREY, BLACK},
        },
    },
};

/*
 * Grey rock, and nothing that depends on telling red from green, or blue from purple. Lava is much
 * lighter than swamp, since without red cones the two have the same hue.
 */
const Palette palette_colourblind = {
    .roles = {
        [ROLE_GOOD]           = {0x87d7ff, 117, BRIGHT + CYAN,    CYAN},
        [ROLE_WARNING]        = {0xffaf00, 214, YELLOW,           YELLOW},
        [ROLE_ROCK_WALL]      = {0x787878, 238, GREY,             WHITE},
        [ROLE_ROCK_LIT]       = {0xa8a8a8, 248, GREY,             WHITE},
        [ROLE_ROCK_RIM]       = {0x858585, 244, GREY,             WHITE},
        [ROLE_ROCK_INNER]     = {0x666666, 241, GREY,             WHITE},
        [ROLE_ROCK_FADING]    = {0x555555, 238, GREY,             WHITE},
        [ROLE_ROCK_DEEP]      = {0x474747, 238, GREY,             WHITE},
        [ROLE_ROCK_STRATUM]   = {0x4d4d4d, 239, GREY,             WHITE},
        [ROLE_EDGE]           = {0x808080, 244, GREY,             WHITE},
        [ROLE_RUBBLE_BRIGHT]  = {0x645c98,  61, OWN,              OWN},
        [ROLE_RUBBLE_GLYPH]   = {0xa8b0bc, 249, WHITE,            WHITE},
        [ROLE_WATER]          = {0x10605c,  23, OWN,              OWN},
        [ROLE_WATER_BRIGHT]   = {0x30b8c8,  44, OWN,              OWN},
        [ROLE_WATER_GLYPH]    = {0x90f0e8, 123, CYAN,             CYAN},
        [ROLE_SWAMP]          = {0x3c3c10,  58, OWN,              OWN},
        [ROLE_SWAMP_BRIGHT]   = {0x646420,  65, OWN,              OWN},
        [ROLE_SWAMP_GLYPH]    = {0x9c9c38, 142, YELLOW,           YELLOW},
        [ROLE_LAVA]           = {0xf8842c, 208, OWN,              OWN},
        [ROLE_LAVA_BRIGHT]    = {0xffa868, 215, OWN,              OWN},
        [ROLE_LAVA_GLYPH]     = {0xa03000, 124, BRIGHT + MAGENTA, MAGENTA},
        [ROLE_OPEN]           = {0xffffff, 231, BRIGHT + WHITE,   CYAN},
        [ROLE_IMPROVED]       = {0xe07000, 166, BRIGHT + RED,     RED},
        [ROLE_CURRENT]        = {0xf0a0f0, 219, BRIGHT + MAGENTA, MAGENTA},
        [ROLE_LEFT_OPEN]      = {0x4c8cac,  74, CYAN,             CYAN},
        [ROLE_FIRST_ONLY]     = {0x70c8f8,  81, CYAN,             CYAN},
        [ROLE_SECOND_ONLY]    = {0x5c3410,  52, RED,              RED},
        [ROLE_SECOND_OPEN]    = {0xffc890, 223, YELLOW,           YELLOW},
        [ROLE_TIED]           = {0x8c7c38, 100, BRIGHT + RED,     RED},
        [ROLE_PATH]           = {0xffcf40, 220, BRIGHT + YELLOW,  YELLOW},
        [ROLE_POINTER]        = {0xffffff, 231, BRIGHT + CYAN,    CYAN},
        [ROLE_RIVAL]          = {0x30a8ff,  39, BRIGHT + BLUE,    MAGENTA},
        [ROLE_START]          = {0x87afff, 111, BRIGHT + CYAN,    CYAN},
        [ROLE_GOAL]           = {0xff8700, 208, BRIGHT + YELLOW,  YELLOW},
    },
    .ramps = {
        [RAMP_BACK_WAVE] = {{0x5c3410, 52, RED, RED}, {0x9c6420, 94, RED, RED}},
        [RAMP_BACK_EBB] = {{0x482a10, 52, RED, RED}, {0x644018, 52, RED, RED}},
    },
};

/* The background may be light or dark, so white and black are only used on another colour. */
const Palette palette_terminal = {
    .roles = {
        [ROLE_PAGE]           = {0, 0, OWN,              OWN},
        [ROLE_BAR]            = {0, 0, OWN,              OWN},
        [ROLE_TEXT]           = {0, 0, OWN,              OWN},
        [ROLE_MUTED]          = {0, 0, OWN,              OWN},
        [ROLE_FAINT]          = {0, 0, GREY,             OWN},
        [ROLE_ACCENT]         = {0, 0, YELLOW,           YELLOW},
        [ROLE_GOOD]           = {0, 0, GREEN,            GREEN},
        [ROLE_WARNING]        = {0, 0, RED,              RED},
        [ROLE_FLOOR]          = {0, 0, OWN,              OWN},
        [ROLE_CARD]           = {0, 0, OWN,              OWN},
        [ROLE_ROCK_WALL]      = {0, 0, GREY,             OWN},
        [ROLE_ROCK_LIT]       = {0, 0, GREY,             OWN},
        [ROLE_ROCK_RIM]       = {0, 0, GREY,             OWN},
        [ROLE_ROCK_INNER]     = {0, 0, GREY,             OWN},
        [ROLE_ROCK_FADING]    = {0, 0, GREY,             OWN},
        [ROLE_ROCK_DEEP]      = {0, 0, GREY,             OWN},
        [ROLE_ROCK_STRATUM]   = {0, 0, GREY,             OWN},
        [ROLE_RECALLED_FLOOR] = {0, 0, OWN,              BLUE},
        [ROLE_EDGE]           = {0, 0, GREY,             OWN},
        [ROLE_RUBBLE_GLYPH]   = {0, 0, GREY,             OWN},
        [ROLE_OPEN]           = {0, 0, CYAN,             CYAN},
        [ROLE_CURRENT]        = {0, 0, BRIGHT + MAGENTA, MAGENTA},
        [ROLE_PATH]           = {0, 0, YELLOW,           YELLOW},
        [ROLE_POINTER]        = {0, 0, CYAN,             CYAN},
        [ROLE_SECOND_OPEN]    = {0, 0, BRIGHT + CYAN,    CYAN},
        [ROLE_SPARK]          = {0, 0, BRIGHT + YELLOW,  YELLOW},
        [ROLE_PLAYER]         = {0, 0, BRIGHT + YELLOW,  OWN},
    },
    .ramps = {
        [RAMP_TORCH_FLOOR] = {{0, 0, OWN, YELLOW}},
        [RAMP_TORCH_ROCK] = {{0, 0, BRIGHT + YELLOW, YELLOW}, {0, 0, YELLOW, YELLOW}},
    },
};
/* clang-format on */

static Colour swatch_colour(Swatch swatch, Depth depth)
{
    int basic = depth == DEPTH_16 ? swatch.of_16 : swatch.of_8;

    if (depth >= DEPTH_256)
        return depth == DEPTH_256 ? swatch.of_256 : COLOUR_DIRECT | (Colour)swatch.rgb;
    return depth == DEPTH_NONE || basic == OWN ? COLOUR_DEFAULT : basic - BLACK;
}

Colour palette_role(const Palette *palette, ColourRole role, Depth depth)
{
    return swatch_colour((palette->roles[role].of_16 ? palette : &palette_dark)->roles[role],
                         depth);
}

Colour palette_ramp(const Palette *palette, ColourRamp ramp, int place, Depth depth)
{
    const Swatch *stops = (palette->ramps[ramp][0].of_16 ? palette : &palette_dark)->ramps[ramp];
    int count = 1;

    while (count < PALETTE_STOPS && stops[count].of_16)
        count++;
    if (depth != DEPTH_DIRECT)
        return swatch_colour(stops[place * count / (RAMP_LAST + 1)], depth);

    int step = place * BLEND_STEPS / (RAMP_LAST + 1);
    int percent = step * (count - 1) * 100 / (BLEND_STEPS - 1); /* 100 for each stop passed */
    int next = MIN(percent / 100 + 1, count - 1);
    return colour_from_rgb(colour_mix(stops[percent / 100].rgb, stops[next].rgb, percent % 100),
                           depth);
}
