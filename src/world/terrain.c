#include "world/terrain.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/parse.h"

static const char *const colour_names[] = {"black",   "red",    "green",  "yellow", "blue",
                                           "magenta", "cyan",   "white",  "grey",   "gray",
                                           "brown",   "orange", "purple", "pink",   NULL};
static const uint32_t colour_values[] = {0x444444, 0xff2a00, 0x5faf00, 0xd7d700, 0x0087ff,
                                         0xd75fd7, 0x00d7d7, 0xeeeeee, 0x949494, 0x949494,
                                         0xaf875f, 0xff8700, 0x875fd7, 0xff87af};

static bool read_colour(const char *text, uint32_t *rgb, Error *error)
{
    int index;

    if (text[0] == '#' && strlen(text) == 7 && strspn(text + 1, "0123456789abcdefABCDEF") == 6) {
        *rgb = (uint32_t)strtoul(text + 1, NULL, 16);
        return true;
    }
    if (!parse_choice(text, colour_names, &index, error))
        return error_set(error, "colour %s, or #rrggbb", error->message);
    *rgb = colour_values[index];
    return true;
}

void terrain_defaults(Terrain kinds[GLYPH_COUNT])
{
    memset(kinds, 0, GLYPH_COUNT * sizeof *kinds);
    kinds[GLYPH_WALL] = (Terrain){.name = "wall"};
    kinds[GLYPH_FLOOR] = (Terrain){.name = "floor", .cost = 1};
    kinds[GLYPH_RUBBLE] = (Terrain){"rubble", "brown", 0xaf875f, 2, false};
    kinds[GLYPH_WATER] = (Terrain){"water", "blue", 0x0087ff, 3, false};
    kinds[GLYPH_SWAMP] = (Terrain){"swamp", "green", 0x5faf00, 5, false};
    kinds[GLYPH_LAVA] = (Terrain){"lava", "red", 0xff2a00, 20, false};
    for (int i = 0; i < PORTAL_COUNT; i++)
        kinds['1' + i] = (Terrain){.name = "portal", .cost = 1};
}

bool terrain_define(Terrain kinds[GLYPH_COUNT], uint32_t glyph, const char *name, int64_t cost,
                    const char *colour, Error *error)
{
    Terrain kind = {.cost = (uint8_t)cost, .custom = true};

    if (glyph <= ' ' || glyph > '~')
        return error_set(error, "a terrain's glyph must be one printable ASCII character");
    if (!glyph_is_terrain((int)glyph) || strchr("SG;", (int)glyph))
        return error_set(error, "'%c' already has a meaning and cannot be a terrain", (int)glyph);
    if (cost < 1 || cost > UINT8_MAX)
        return error_set(error, "a terrain's cost must be a whole number from 1 to 255");
    if (!*name || strlen(name) >= sizeof kind.name)
        return error_set(error, "a terrain's name must have 1 to %zu bytes", sizeof kind.name - 1);
    if (!read_colour(colour, &kind.rgb, error))
        return false;
    snprintf(kind.name, sizeof kind.name, "%s", name);
    snprintf(kind.colour, sizeof kind.colour, "%s", colour);
    kinds[glyph] = kind;
    return true;
}
