/* That what must be told apart can be, in every theme at every depth. */
#include <math.h>

#include "check.h"
#include "view/map/patch.h"

/* Two kinds of patch that meet on the map, and the least WCAG contrast ratio between them. */
static const struct {
    PatchKind a, b;
    double ratio;
} neighbours[] = {
    {PATCH_ROCK, PATCH_FLOOR, 2},
    {PATCH_RECALLED_ROCK, PATCH_RECALLED_FLOOR, 2},
    {PATCH_LIT_ROCK, PATCH_LIT_FLOOR, 2},
    {PATCH_OPEN, PATCH_FLOOR, 3},
    {PATCH_OPEN, PATCH_CLOSED, 1.5},
    {PATCH_OPEN, PATCH_CLOSED_BACK, 1.5},
    {PATCH_PATH, PATCH_FLOOR, 3},
    {PATCH_PATH, PATCH_EBB, 2},
    {PATCH_PATH, PATCH_EBB_BACK, 2},
    {PATCH_RIVAL, PATCH_FLOOR, 1.5},
    {PATCH_POINTER, PATCH_FLOOR, 3},

    /* These need only differ plainly, in hue or in brightness. */
    {PATCH_ROCK, PATCH_CLOSED, 1},
    {PATCH_ROCK, PATCH_CLOSED_BACK, 1},
    {PATCH_ROCK, PATCH_EBB, 1},
    {PATCH_ROCK, PATCH_OPEN, 1},
    {PATCH_ROCK, PATCH_PATH, 1},
    {PATCH_FLOOR, PATCH_CLOSED, 1},
    {PATCH_FLOOR, PATCH_EBB, 1},
    {PATCH_FLOOR, PATCH_LEFT_OPEN, 1},
    {PATCH_FLOOR, PATCH_JUMP, 1},
    {PATCH_FLOOR, PATCH_TRAIL, 1},
    {PATCH_FLOOR, PATCH_SECOND_ONLY, 1},
    {PATCH_CLOSED, PATCH_CLOSED_BACK, 1},
    {PATCH_EBB, PATCH_LEFT_OPEN, 1},
    {PATCH_EBB, PATCH_TIED, 1},
    {PATCH_EBB, PATCH_TRAIL, 1},
    {PATCH_JUMP, PATCH_FRESH, 1},
    {PATCH_OPEN, PATCH_FRESH, 1},
    {PATCH_OPEN, PATCH_CURRENT, 1},
    {PATCH_OPEN, PATCH_IMPROVED, 1},
    {PATCH_OPEN, PATCH_REOPENED, 1},
    {PATCH_OPEN, PATCH_SECOND_OPEN, 1},
    {PATCH_CURRENT, PATCH_IMPROVED, 1},
    {PATCH_CURRENT, PATCH_REOPENED, 1},
    {PATCH_FIRST_ONLY, PATCH_BOTH, 1},
    {PATCH_FIRST_ONLY, PATCH_SECOND_ONLY, 1},
    {PATCH_SECOND_ONLY, PATCH_BOTH, 1},
    {PATCH_SECOND_ONLY, PATCH_SECOND_OPEN, 1},
    {PATCH_RIVAL, PATCH_SECOND_ONLY, 1},
    {PATCH_RIVAL, PATCH_BOTH, 1},
    {PATCH_PATH, PATCH_LEFT_OPEN, 1},
    {PATCH_PATH, PATCH_TIED, 1},
    {PATCH_PATH, PATCH_TRAIL, 1},
    {PATCH_PATH, PATCH_RIVAL, 1},
    {PATCH_PATH, PATCH_POINTER, 1},
    {PATCH_RIVAL, PATCH_POINTER, 1},
};

static const double plain_difference = 14; /* in CIELAB, where about 2 is just noticeable */

static double light_of(uint32_t rgb, double red, double green, double blue)
{
    const double weights[] = {blue, green, red};
    double sum = 0;

    for (int i = 0; i < 3; i++) {
        double value = (rgb >> 8 * i & 0xff) / 255.0;

        sum += weights[i] * (value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4));
    }
    return sum;
}

static double contrast(uint32_t a, uint32_t b)
{
    double ratio =
        (light_of(a, 0.2126, 0.7152, 0.0722) + 0.05) / (light_of(b, 0.2126, 0.7152, 0.0722) + 0.05);

    return fmax(ratio, 1 / ratio);
}

static double lab_curve(double value)
{
    return value > 0.008856 ? cbrt(value) : 7.787 * value + 16.0 / 116;
}

static double difference(uint32_t a, uint32_t b)
{
    double x = lab_curve(light_of(a, 0.4339, 0.3762, 0.1899)) -
               lab_curve(light_of(b, 0.4339, 0.3762, 0.1899));
    double y = lab_curve(light_of(a, 0.2126, 0.7152, 0.0722)) -
               lab_curve(light_of(b, 0.2126, 0.7152, 0.0722));
    double z = lab_curve(light_of(a, 0.0177, 0.1095, 0.8728)) -
               lab_curve(light_of(b, 0.0177, 0.1095, 0.8728));

    return hypot(116 * y, hypot(500 * (x - y), 200 * (y - z)));
}

/* The terminal's own background is taken to be black. */
static uint32_t rgb_of(const Theme *theme, const Terrain *kinds, Patch patch)
{
    return colour_to_rgb(patch_colour(theme, kinds, patch), 0);
}

/* Only the rim of the rock meets a search, but all of it must stand out from the floor. */
static Patch toned(PatchKind kind, PatchKind neighbour, int place)
{
    int rock_tones = neighbour == PATCH_FLOOR ? ROCK_STRATUM + 1 : ROCK_RIM + 1;
    int tone = kind == PATCH_ROCK ? place % rock_tones : kind == PATCH_RECALLED_ROCK ? 0 : place;

    return (Patch){(uint8_t)kind, (uint8_t)tone, 0};
}

static int faults_in_pair(const Theme *theme, size_t row)
{
    for (int place = 0; place <= RAMP_LAST; place++) {
        Patch a = toned(neighbours[row].a, neighbours[row].b, place);
        Patch b = toned(neighbours[row].b, neighbours[row].a, place);
        uint32_t first = rgb_of(theme, NULL, a), second = rgb_of(theme, NULL, b);

        if (theme->filled ? contrast(first, second) >= neighbours[row].ratio &&
                                difference(first, second) >= plain_difference
                          : patch_glyph(a) != patch_glyph(b))
            continue;
        print_error("%s at depth %d, row %zu: %06x and %06x, ratio %.2f, difference %.0f\n",
                    theme_names[theme->id], theme->depth, row, first, second,
                    contrast(first, second), difference(first, second));
        return 1;
    }
    return 0;
}

enum { DEPTHS = DEPTH_DIRECT + 1, THEMES = THEME_COUNT * DEPTHS };

static Theme theme_number(int number)
{
    Theme theme;

    theme_init(&theme, (ThemeId)(number / DEPTHS), (Depth)(number % DEPTHS));
    return theme;
}

static void every_state_differs_from_its_neighbours(void **state)
{
    (void)state;
    int faults = 0;

    for (int i = 0; i < THEMES; i++) {
        Theme theme = theme_number(i);

        for (size_t row = 0; row < COUNT_OF(neighbours); row++)
            faults += faults_in_pair(&theme, row);
    }
    assert_int_equal(faults, 0);
}

static void assert_legible(const Theme *theme, Ink ink, double ratio)
{
    uint32_t text = colour_to_rgb(ink.fg, 0xffffff), behind = colour_to_rgb(ink.bg, 0);

    if (contrast(text, behind) < ratio)
        fail_msg("%s at depth %d: %06x on %06x", theme_names[theme->id], theme->depth, text,
                 behind);
}

static void text_is_legible_on_the_page_and_on_every_fill(void **state)
{
    (void)state;
    for (int i = 0; i < THEMES; i++) {
        Theme theme = theme_number(i);

        for (ColourRole role = ROLE_TEXT; role <= ROLE_WARNING; role++)
            assert_legible(&theme, theme_text(&theme, role), role == ROLE_FAINT ? 2 : 3.5);
        for (ColourRole role = 0; theme.filled && role < ROLE_COUNT; role++)
            assert_legible(&theme, theme_on(&theme, theme.roles[role]), 3.5);
        for (int place = 0; theme.filled && place <= RAMP_LAST; place++)
            assert_legible(&theme, theme_on(&theme, theme.ramps[RAMP_WAVE][place]), 3.5);
    }
}

static void terrain_stays_recognisable_under_the_wave(void **state)
{
    (void)state;
    static const uint8_t glyphs[] = ".,~&^";
    Terrain kinds[GLYPH_COUNT];

    terrain_defaults(kinds);
    for (int i = 0; i < THEMES * (RAMP_LAST + 1); i++) {
        static Theme theme;
        uint8_t tone = (uint8_t)(i % (RAMP_LAST + 1));

        theme = tone ? theme : theme_number(i / (RAMP_LAST + 1));
        for (const uint8_t *glyph = glyphs + 1; theme.filled && *glyph; glyph++) {
            Patch bare = {PATCH_FLOOR, 0, *glyph}, flooded = {PATCH_CLOSED, tone, *glyph};
            Ink dry = patch_texture(&theme, kinds, bare),
                wet = patch_texture(&theme, kinds, flooded);

            assert_true(dry.fg != dry.bg && wet.fg != wet.bg && dry.bg != wet.bg);
            for (const uint8_t *other = glyphs; theme.depth >= DEPTH_256 && other < glyph;
                 other++) {
                uint32_t rgb = rgb_of(&theme, kinds, (Patch){PATCH_CLOSED, tone, *other});

                if (difference(rgb, rgb_of(&theme, kinds, flooded)) < plain_difference)
                    fail_msg("%s at depth %d: %c is like %c", theme_names[theme.id], theme.depth,
                             *glyph, *other);
            }
        }
    }
}

static void the_finished_flood_shows_its_depth(void **state)
{
    (void)state;
    for (Depth depth = DEPTH_256; depth <= DEPTH_DIRECT; depth++) {
        Theme theme = theme_number((int)depth);
        uint32_t near = rgb_of(&theme, NULL, (Patch){PATCH_EBB, 0, 0});
        uint32_t middle = rgb_of(&theme, NULL, (Patch){PATCH_EBB, RAMP_LAST / 2, 0});
        uint32_t far = rgb_of(&theme, NULL, (Patch){PATCH_EBB, RAMP_LAST, 0});

        assert_true(contrast(near, middle) >= 1.4 && contrast(middle, far) >= 1.4);
    }
}

/*
 * What is left of linear red, green and blue to someone who lacks one kind of cone, by the model of
 * Machado, Oliveira and Fernandes (2009).
 */
static const struct {
    const char *name;
    double mix[3][3];
} deficiencies[] = {
    {"protanopia", {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}}},
    {"deuteranopia", {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}}},
    {"tritanopia", {{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}}},
};

static uint32_t as_seen(uint32_t rgb, const double mix[3][3])
{
    uint32_t seen = 0;

    for (int i = 0; i < 3; i++) {
        double light = fmin(fmax(light_of(rgb, mix[i][0], mix[i][1], mix[i][2]), 0), 1);
        double value = light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055;

        seen = seen << 8 | (uint32_t)lround(255 * value);
    }
    return seen;
}

/* Returns whether any of the three deficiencies makes the patches look alike, and says which. */
static bool is_confused(const Theme *theme, const Terrain *kinds, Patch a, Patch b)
{
    uint32_t first = rgb_of(theme, kinds, a), second = rgb_of(theme, kinds, b);

    for (size_t i = 0; i < COUNT_OF(deficiencies); i++) {
        double apart =
            difference(as_seen(first, deficiencies[i].mix), as_seen(second, deficiencies[i].mix));

        if (apart < plain_difference) {
            print_error("%s at depth %d: %06x and %06x differ by %.0f\n", deficiencies[i].name,
                        theme->depth, first, second, apart);
            return true;
        }
    }
    return false;
}

static void the_colourblind_theme_reads_under_each_deficiency(void **state)
{
    (void)state;
    static const Patch grounds[] = {{PATCH_PATH, 0, 0},     {PATCH_FLOOR, 0, '.'},
                                    {PATCH_FLOOR, 0, '~'},  {PATCH_FLOOR, 0, '&'},
                                    {PATCH_FLOOR, 0, '^'},  {PATCH_CLOSED, 0, '.'},
                                    {PATCH_CLOSED, 0, ','}, {PATCH_CLOSED, 0, '~'},
                                    {PATCH_CLOSED, 0, '&'}, {PATCH_CLOSED, 0, '^'}};
    Terrain kinds[GLYPH_COUNT];
    int faults = 0;

    terrain_defaults(kinds);
    for (Depth depth = DEPTH_256; depth <= DEPTH_DIRECT; depth++) {
        Theme theme;

        theme_init(&theme, THEME_COLOURBLIND, depth);
        for (size_t row = 0; row < COUNT_OF(neighbours); row++) {
            PatchKind a = neighbours[row].a, b = neighbours[row].b;
            bool confused = false;

            for (int place = 0; place <= RAMP_LAST && !confused; place++)
                confused = is_confused(&theme, NULL, toned(a, b, place), toned(b, a, place));
            faults += confused;
        }
        for (size_t i = 0; i < COUNT_OF(grounds); i++) {
            for (size_t j = 0; j < i; j++)
                faults += grounds[i].glyph != grounds[j].glyph &&
                          is_confused(&theme, kinds, grounds[i], grounds[j]);
        }
    }
    assert_int_equal(faults, 0);
}

static void the_flood_is_blue_on_grey_terrain(void **state)
{
    (void)state;
    Terrain kinds[GLYPH_COUNT] = {0};

    for (uint32_t grey = 0x30; grey <= 0xf0; grey += 0x10) {
        kinds['x'] = (Terrain){.rgb = grey * 0x010101, .cost = 2, .custom = true};
        for (Depth depth = DEPTH_256; depth <= DEPTH_DIRECT; depth++) {
            Theme theme = theme_number((int)depth);
            uint32_t rgb = rgb_of(&theme, kinds, (Patch){PATCH_CLOSED, 0, 'x'});

            assert_true((rgb & 0xff) >= (rgb >> 16) + 0x20);
        }
    }
}

static void themes_differ_and_keep_to_the_terminals_colours(void **state)
{
    (void)state;
    static const Colour limits[] = {0, 8, 16, 256, 2 * COLOUR_DIRECT};

    for (int i = 0; i < THEMES; i++) {
        Theme theme = theme_number(i), dark = theme_number(i % DEPTHS);
        Colour limit = limits[theme.id == THEME_TERMINAL ? MIN(i % DEPTHS, DEPTH_16) : i % DEPTHS];

        if (theme.id != THEME_DARK && dark.depth != DEPTH_NONE)
            assert_memory_not_equal(theme.roles, dark.roles, sizeof dark.roles);
        for (ColourRole role = 0; role < ROLE_COUNT; role++)
            assert_true(theme.roles[role] >= COLOUR_DEFAULT && theme.roles[role] < limit);
        for (ColourRamp ramp = 0; ramp < RAMP_COUNT; ramp++)
            assert_true(theme.ramps[ramp][0] >= COLOUR_DEFAULT &&
                        theme.ramps[ramp][RAMP_LAST] < limit);
        if (theme.id == THEME_TERMINAL)
            assert_true(theme.roles[ROLE_PAGE] == COLOUR_DEFAULT &&
                        theme.roles[ROLE_FLOOR] == COLOUR_DEFAULT &&
                        theme.roles[ROLE_TEXT] == COLOUR_DEFAULT);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_state_differs_from_its_neighbours),
        cmocka_unit_test(text_is_legible_on_the_page_and_on_every_fill),
        cmocka_unit_test(terrain_stays_recognisable_under_the_wave),
        cmocka_unit_test(the_finished_flood_shows_its_depth),
        cmocka_unit_test(the_colourblind_theme_reads_under_each_deficiency),
        cmocka_unit_test(the_flood_is_blue_on_grey_terrain),
        cmocka_unit_test(themes_differ_and_keep_to_the_terminals_colours),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
