#include "view/canvas/rock.h"

/* From ROLE_ROCK_LIT inwards: the lit edge, the rim, the inner rock, and all that is deeper. */
enum { ROCK_SHADES = 4 };

static const struct {
    uint32_t rgb[ROCK_SHADES];
    uint8_t of_256[ROCK_SHADES];
} rocks[][ROCK_KIND_COUNT] = {
    [THEME_DARK] =
        {
            [ROCK_MOSSY] = {{0xb4d0a0, 0x7c9870, 0x4c6048, 0x39483a}, {151, 65, 239, 237}},
            [ROCK_AMETHYST] = {{0xd4b0d8, 0x94709c, 0x5c4866, 0x443650}, {182, 96, 238, 236}},
            [ROCK_BASALT] = {{0xe09078, 0xa05848, 0x583430, 0x3a2828}, {174, 131, 237, 235}},
        },
    [THEME_LIGHT] =
        {
            [ROCK_MOSSY] = {{0x34482e, 0x54704a, 0x84a074, 0xaac49c}, {22, 65, 108, 151}},
            [ROCK_AMETHYST] = {{0x48345a, 0x705484, 0x9c84b0, 0xc4b0d4}, {53, 96, 139, 182}},
            [ROCK_BASALT] = {{0x58281e, 0x884838, 0xb07c6c, 0xd4ac9c}, {52, 131, 138, 181}},
        },
};

void theme_set_rock(Theme *theme, RockKind kind)
{
    if (kind == ROCK_LIMESTONE || theme->id >= COUNT_OF(rocks) || theme->depth < DEPTH_256)
        return;
    for (ColourRole role = ROLE_ROCK_WALL; role <= ROLE_ROCK_STRATUM; role++) {
        /* The walls of a maze are not shaded, and take the colour of the rim. */
        int shade = role == ROLE_ROCK_WALL ? 1 : MIN((int)role - ROLE_ROCK_LIT, ROCK_SHADES - 1);

        theme->roles[role] = theme->depth == DEPTH_256
                                 ? rocks[theme->id][kind].of_256[shade]
                                 : COLOUR_DIRECT | (Colour)rocks[theme->id][kind].rgb[shade];
    }
}
