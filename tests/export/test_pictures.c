/* The types that need an image library, checked by decoding what they write. */
#include <stdlib.h>

#include "export/film.h"
#include "export/picture/render.h"
#include "exported.h"
#include "formats/read.h"
#include "search/algorithm.h"

#if HAVE_PNG
#include <png.h>
#endif
#if HAVE_GIF
#include <gif_lib.h>
#endif

static void a_missing_library_is_named(void **state)
{
    static const struct {
        const char *path, *library;
        bool present;
    } types[] = {{"a.png", "libpng", HAVE_PNG},
                 {"a.tmj", "libpng", HAVE_PNG},
                 {"a.gif", "giflib", HAVE_GIF}};
    Error error;

    (void)state;
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        assert_int_equal(export_check(&(ExportOptions){.path = types[i].path}, (Point){0}, &error),
                         types[i].present);
        if (!types[i].present)
            assert_contains(error.message, types[i].library);
    }
}

#if HAVE_PNG && HAVE_GIF

static void an_exported_picture_is_not_misread_as_a_maze(void **state)
{
    static const char maze[] = "#####\n#S.G#\n#####\n";
    static const char *const types[] = {"png", "gif"};
    Level level, misread;
    Error error;

    (void)state;
    assert_true(read_level_bytes("maze", maze, sizeof maze - 1, &(ReadOptions){0}, &level,
                                 &(Reading){0}, &error));
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        Text file = must_export(&level, (ExportOptions){.type = types[i]}, "");

        assert_false(read_level_bytes("file", file.items, file.count, &(ReadOptions){0}, &misread,
                                      &(Reading){0}, &error));
        assert_contains(error.message, "karst's own picture");
        text_free(&file);
    }
    level_free(&level);
}

#endif

#if HAVE_PNG

typedef struct {
    int width, height;
    uint8_t *bytes;
} Image;

static Image decode_png(Text file)
{
    png_image png = {.version = PNG_IMAGE_VERSION};

    assert_true(png_image_begin_read_from_memory(&png, file.items, file.count));
    png.format = PNG_FORMAT_RGB;

    Image image = {(int)png.width, (int)png.height, malloc(PNG_IMAGE_SIZE(png))};
    assert_true(png_image_finish_read(&png, NULL, image.bytes, 0, NULL));
    text_free(&file);
    return image;
}

static Image picture_of(const Level *level, ExportOptions options)
{
    options.type = "png";
    return decode_png(must_export(level, options, ""));
}

static Colour colour_at(Image image, int x, int y)
{
    const uint8_t *pixel = image.bytes + 3 * (y * image.width + x);

    return COLOUR_DIRECT | pixel[0] << 16 | pixel[1] << 8 | pixel[2];
}

static int count_colour(Image image, ThemeId id, ColourRole role)
{
    int count = 0;
    Theme theme;

    theme_init(&theme, id, DEPTH_DIRECT);
    for (int i = 0; i < image.width * image.height; i++)
        count += colour_at(image, i, 0) == theme.roles[role];
    return count;
}

/* The larger level is drawn in several bands, and its height is odd. */
static void a_png_shows_each_cell_in_the_themes_colours(void **state)
{
    static const struct {
        int width, height, cell;
        ThemeId theme;
    } cases[] = {{80, 40, 3, THEME_DARK}, {31, 17, 10, THEME_LIGHT}, {2100, 601, 1, THEME_DARK}};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        int cell = cases[i].cell;
        int wrong = 0;
        Level level;
        Theme theme;

        must_generate(STYLE_CAVE, 1, cases[i].width, cases[i].height, &level);
        theme_init(&theme, cases[i].theme, DEPTH_DIRECT);

        Image image = picture_of(&level, (ExportOptions){.cell = cell, .theme = cases[i].theme});
        assert_int_equal(image.width, cases[i].width * cell);
        assert_int_equal(image.height, cases[i].height * cell);
        for (int y = 0; y < cases[i].height; y++) {
            for (int x = 0; x < cases[i].width; x++) {
                Colour colour = colour_at(image, x * cell, y * cell);

                if (colour != theme.roles[ROLE_START] && colour != theme.roles[ROLE_GOAL])
                    wrong += (colour == theme.roles[ROLE_FLOOR]) !=
                             grid_is_open(&level.world.grid, x, y);
            }
        }
        assert_int_equal(wrong, 0);

        Point goal = grid_point(&level.world.grid, level.goal);
        assert_int_equal(colour_at(image, goal.x * cell, goal.y * cell), theme.roles[ROLE_GOAL]);
        free(image.bytes);
        level_free(&level);
    }
}

static void the_path_is_drawn_only_with_the_search(void **state)
{
    static const char *const sources[] = {"S....G\n",
                                          "karst 1\ngraph\nnode A 0 0\nnode B 4 4\nnode C 9 "
                                          "0\nedge A B 2\nedge B C 2\nstart A\ngoal C\n"};

    (void)state;
    for (size_t i = 0; i < 2 * COUNT_OF(sources); i++) {
        Level level;

        must_read(sources[i / 2], &level);

        Image image = picture_of(&level, (ExportOptions){.search = i % 2});
        assert_int_equal(count_colour(image, THEME_DARK, ROLE_PATH) > 0, i % 2);
        assert_true(count_colour(image, THEME_DARK, ROLE_GOAL) > 0);
        free(image.bytes);
        level_free(&level);
    }
}

static void an_arrowhead_points_at_the_end_of_its_edge(void **state)
{
    Level level;
    Theme theme;
    Rect arrowhead = {0};

    (void)state;
    must_read("karst 2\ngraph\nnode A 0 0\nnode B 9 0\narc A B 9\nstart A\ngoal B\n", &level);
    theme_init(&theme, THEME_DARK, DEPTH_DIRECT);

    /* Away from the caption, the legend and the cost, only the arrowhead has the colour of text. */
    Image image = picture_of(&level, (ExportOptions){0});
    for (int y = image.height / 3; y < image.height * 2 / 3; y++) {
        for (int x = image.width * 2 / 3; x < image.width; x++) {
            if (colour_at(image, x, y) == theme.roles[ROLE_TEXT])
                arrowhead = rect_union(arrowhead, (Rect){x, y, 1, 1});
        }
    }

    /* Its tip is at the right, and its barbs trail to the left. */
    assert_in_range(arrowhead.width, 10, 40);
    assert_int_equal(
        colour_at(image, arrowhead.x + arrowhead.width - 2, arrowhead.y + arrowhead.height / 2),
        theme.roles[ROLE_TEXT]);
    assert_int_not_equal(colour_at(image, arrowhead.x + 2, arrowhead.y + arrowhead.height / 2),
                         theme.roles[ROLE_TEXT]);
    free(image.bytes);
    level_free(&level);
}

static void a_small_grid_is_a_diagram_only_when_numbers_are_wanted(void **state)
{
    static const struct {
        ExportOptions options;
        bool bare;
    } cases[] = {
        {{.cell = 0}, true},
        {{.cell = 39, .search = true}, true},
        {{.cell = 60, .command = "karst generate"}, true},
        {{.search = true, .command = "karst generate"}, true},
        {{.cell = 40}, false},
        {{.search = true}, false},
        {{.cell = 60, .search = true, .command = "karst generate"}, false},
    };
    Level level;

    (void)state;
    must_read("S...\n.##.\n...G\n", &level);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Image image = picture_of(&level, cases[i].options);

        assert_int_equal(count_colour(image, THEME_DARK, ROLE_CARD) == 0, cases[i].bare);
        assert_int_equal(3 * image.width == 4 * image.height, cases[i].bare);
        free(image.bytes);
    }
    level_free(&level);

    must_read("S.\n..\n..\n..\n..\n..\n..\n.G\n", &level);
    assert_export_refused(&level, (ExportOptions){.type = "png", .cell = 1024, .search = true},
                          "with its caption: use --cell");
    level_free(&level);
}

static void pixels_say_when_they_cannot_spell_a_name(void **state)
{
    Level level;

    (void)state;
    must_read("karst 2\ngraph\nnode Iași\nnode B\nedge Iași B 9\nstart Iași\ngoal B\n", &level);

    Text file = must_export(&level, (ExportOptions){.type = "png", .cell = 4},
                            "png has only plain Latin letters: svg can show any name");
    text_free(&file);
    level_free(&level);
}

static void the_mono_theme_has_only_greys(void **state)
{
    Level level;

    (void)state;
    must_generate(STYLE_MAGIC, 1, 40, 20, &level);

    Image image = picture_of(&level, (ExportOptions){.cell = 2, .theme = THEME_MONO});
    for (const uint8_t *pixel = image.bytes; pixel < image.bytes + 3 * image.width * image.height;
         pixel += 3)
        assert_true(pixel[0] == pixel[1] && pixel[1] == pixel[2]);
    free(image.bytes);
    level_free(&level);
}

static void a_picture_too_large_is_refused_before_the_level_exists(void **state)
{
    Point huge = {GRID_MAX_SIDE, GRID_MAX_SIDE};
    Error error;

    (void)state;
    assert_true(export_check(&(ExportOptions){.path = "a.png"}, huge, &error));
    assert_false(export_check(&(ExportOptions){.path = "a.png", .cell = 16}, huge, &error));
    assert_contains(error.message, "--cell 1 or less");
    assert_false(export_check(&(ExportOptions){.path = "a.png", .cell = INT32_MAX}, (Point){80, 40},
                              &error));
    assert_contains(error.message, "--cell 144 or less");
    assert_true(
        export_check(&(ExportOptions){.path = "a.png", .cell = 144}, (Point){80, 40}, &error));
    assert_false(export_check(&(ExportOptions){.type = "png", .terminal = true}, huge, &error));
    assert_contains(error.message, "-o");
}

static void a_tiled_map_comes_with_its_tileset(void **state)
{
    char path[PATH_SIZE];
    Level level;
    Theme theme;

    must_read("karst 1\nterrain: m \"mud\\ 4 yellow\nmap\n#Sm\n#G.\n", &level);
    assert_export_refused(&level, (ExportOptions){.type = "tmj"}, "-o");
    must_export(&level, (ExportOptions){.path = path_in(*state, "a.tmj", path)}, "");

    Text map = get_file(path);
    Image tiles = decode_png(get_file(path_in(*state, "a-tiles.png", path)));
    assert_contains(map.items, "\"image\":\"a-tiles.png\",\"imagewidth\":1472,\"imageheight\":16");
    assert_contains(map.items, "\"data\":[\n1,2,92,\n1,2,2]");
    assert_contains(map.items, "{\"id\":91,\"type\":\"\\\"mud\\\\\"");
    assert_contains(map.items, "\"type\":\"start\",\"x\":16,\"y\":0,");
    assert_contains(map.items, "\"type\":\"goal\",\"x\":16,\"y\":16");
    assert_int_equal(tiles.width, 92 * 16);
    theme_init(&theme, THEME_DARK, DEPTH_DIRECT);
    for (int x = 0; x < 6 * 16; x++) /* of the tiles before the portals, only the second is floor */
        assert_int_equal(colour_at(tiles, x, x % 16) == theme.roles[ROLE_FLOOR], x / 16 == 1);
    text_free(&map);
    free(tiles.bytes);
    level_free(&level);
}

#endif
#if HAVE_PNG && HAVE_GIF

/* Lays each frame over the last, as a viewer does. */
static void play(GifFileType *gif, uint8_t *screen)
{
    for (int i = 0; i < gif->ImageCount; i++) {
        const GifImageDesc *area = &gif->SavedImages[i].ImageDesc;
        const GifByteType *index = gif->SavedImages[i].RasterBits;
        GraphicsControlBlock control;

        assert_true(DGifSavedExtensionToGCB(gif, i, &control));
        for (int y = area->Top; y < area->Top + area->Height; y++) {
            for (int x = area->Left; x < area->Left + area->Width; x++, index++) {
                if (*index != control.TransparentColor)
                    memcpy(screen + 3 * (y * gif->SWidth + x), &area->ColorMap->Colors[*index], 3);
            }
        }
    }
}

static int frame_ms(GifFileType *gif, int frame)
{
    GraphicsControlBlock control;

    assert_true(DGifSavedExtensionToGCB(gif, frame, &control));
    return 10 * control.DelayTime;
}

static void a_gif_is_small_and_ends_as_the_png_of_its_search(void **state)
{
    char path[PATH_SIZE];
    Level level;

    must_generate(STYLE_CAVE, 1, 80, 40, &level);
    must_export(&level, (ExportOptions){.path = path_in(*state, "a.gif", path)}, "");

    Image last = picture_of(&level, (ExportOptions){.search = true});
    size_t size = 3 * (size_t)(last.width * last.height);
    uint8_t *screen = calloc(size, 1);
    Text file = get_file(path);
    GifFileType *gif = DGifOpenFileName(path, NULL);

    assert_in_range(file.count, 1, 1000000);
    assert_true(gif && DGifSlurp(gif));
    assert_in_range(gif->ImageCount, 50, 200);
    assert_true(gif->SWidth == last.width && gif->SHeight == last.height);
    assert_in_range(frame_ms(gif, 0), 20, 100);
    assert_in_range(frame_ms(gif, gif->ImageCount - 1), 2000, 5000); /* time to see the path */
    play(gif, screen);
    assert_true(memcmp(screen, last.bytes, size) == 0);
    DGifCloseFile(gif, NULL);
    text_free(&file);
    free(screen);
    free(last.bytes);
    level_free(&level);
}

static bool note_percent(void *highest, int percent)
{
    assert_in_range(percent, *(int *)highest, 100);
    *(int *)highest = percent;
    return true;
}

static void a_gif_reports_its_progress(void **state)
{
    int highest = 0;
    Level level;

    (void)state;
    must_generate(STYLE_CAVE, 1, 40, 20, &level);

    Text gif = must_export(
        &level, (ExportOptions){.type = "gif", .cell = 1, .progress = {note_percent, &highest}},
        "");
    assert_int_equal(highest, 100);
    text_free(&gif);
    level_free(&level);
}

/* Jump point search marks cells that it never opens, and IDA* forgets those that it has closed. */
static void drawing_only_the_changes_gives_the_same_frames(void **state)
{
    (void)state;
    for (Algorithm algorithm = 0; algorithm < ALGORITHM_COUNT; algorithm++) {
        Render whole, changes;
        Level level;
        Film film;
        Error error;

        must_generate(algorithm_info(algorithm)->refusal ? STYLE_CAVE : STYLE_MAGIC, 3, 31, 17,
                      &level);
        level.settings.method.algorithm = algorithm;
        assert_true(film_open(&film, &level, true, &error));
        assert_true(render_init(&whole, &level, 2, THEME_DARK, &error));
        assert_true(render_init(&changes, &level, 2, THEME_DARK, &error));
        for (bool over = false; !over; film_advance(&film, 200, &error)) {
            Scene scene = film_scene(&film);

            over = film_is_over(&film);
            assert_true(render_scene(&whole, &scene, &error));
            assert_true(render_frame(&changes, &scene, &error));
            assert_true(
                !memcmp(whole.bitmap.pixels, changes.bitmap.pixels, sizeof(Pixel) * 62 * 34));
        }
        render_free(&whole);
        render_free(&changes);
        film_close(&film);
        level_free(&level);
    }
}

#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_missing_library_is_named),
#if HAVE_PNG
        cmocka_unit_test(a_png_shows_each_cell_in_the_themes_colours),
        cmocka_unit_test(the_path_is_drawn_only_with_the_search),
        cmocka_unit_test(an_arrowhead_points_at_the_end_of_its_edge),
        cmocka_unit_test(a_small_grid_is_a_diagram_only_when_numbers_are_wanted),
        cmocka_unit_test(pixels_say_when_they_cannot_spell_a_name),
        cmocka_unit_test(the_mono_theme_has_only_greys),
        cmocka_unit_test(a_picture_too_large_is_refused_before_the_level_exists),
        SCRATCH_TEST(a_tiled_map_comes_with_its_tileset),
#endif
#if HAVE_PNG && HAVE_GIF
        cmocka_unit_test(an_exported_picture_is_not_misread_as_a_maze),
        cmocka_unit_test(a_gif_reports_its_progress),
        cmocka_unit_test(drawing_only_the_changes_gives_the_same_frames),
        SCRATCH_TEST(a_gif_is_small_and_ends_as_the_png_of_its_search),
#endif
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
