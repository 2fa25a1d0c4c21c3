#include "formats/support.h"

#include <math.h>
#include <stdlib.h>

#include "formats/native/write.h"

/* A small maze. In a drawing, S and G are gaps, and `g`, `r` and `b` are green, red and blue. */
#define MAZE \
    "#S#########\n#.#.......#\n#.#.###.#.#\n#...#...#.#\n#####.###.#\n#.....#...#\n#########G#\n"
enum { COLUMNS = 11, ROWS = 7, SIDE = 200, WHITE = 0xffffff };

typedef struct {
    int width, height;
    uint32_t pixels[SIDE][SIDE];
} Canvas;

static Canvas canvas;

static void paint(Rect area, uint32_t rgb)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            canvas.pixels[y][x] = rgb;
    }
}

static void clear(int width, int height)
{
    canvas.width = width;
    canvas.height = height;
    paint((Rect){0, 0, SIDE, SIDE}, WHITE);
}

/* Even rows and columns are `wall` pixels wide, and odd ones `room`. */
static int offset_of(int index, double wall, double room)
{
    return (int)lround(ceil(index / 2.0) * wall + floor(index / 2.0) * room);
}

static void draw(const char *maze, double wall, double room, int margin, uint32_t ink)
{
    clear(offset_of(COLUMNS, wall, room) + 2 * margin, offset_of(ROWS, wall, room) + 2 * margin);
    for (int y = 0; y < ROWS; y++) {
        for (int x = 0; x < COLUMNS; x++) {
            char glyph = maze[y * (COLUMNS + 1) + x];
            Point from = {offset_of(x, wall, room), offset_of(y, wall, room)};
            Point to = {offset_of(x + 1, wall, room), offset_of(y + 1, wall, room)};

            paint((Rect){margin + from.x, margin + from.y, to.x - from.x, to.y - from.y},
                  glyph == '#'   ? ink
                  : glyph == 'g' ? 0x008000
                  : glyph == 'r' ? 0xff0000
                  : glyph == 'b' ? 0x0000ff
                                 : WHITE);
        }
    }
}

/* As a binary PPM, which needs no library. */
static Text encode_canvas(void)
{
    Text file = {0};

    text_printf(&file, "P6 %d %d 255\n", canvas.width, canvas.height);
    for (int i = 0; i < 3 * canvas.width * canvas.height; i++) {
        uint32_t rgb = canvas.pixels[i / 3 / canvas.width][i / 3 % canvas.width];

        text_add(&file, &(char){(char)(rgb >> (16 - i % 3 * 8))}, 1);
    }
    return file;
}

static void read_canvas(int cell, Level *level, Reading *reading)
{
    Text file = encode_canvas();
    Error error;

    if (!read_level_bytes("f", file.items, file.count, &(ReadOptions){.cell = cell}, level, reading,
                          &error))
        fail_msg("%s", error.message);
    text_free(&file);
}

static void assert_canvas_is(int cell, const char *map, const char *remark)
{
    Level level;
    Reading reading;
    Text text = {0};
    Error error;

    read_canvas(cell, &level, &reading);
    assert_true(write_level_text(&level, &text, &error));
    assert_string_equal(text.items + strlen("karst 1\nmap\n"), map);
    assert_contains(reading.remark, remark);
    text_free(&text);
    level_free(&level);
}

/* The fewest moves from start to goal, or -1. */
static int count_moves(const Level *level)
{
    static int moves[SIDE * SIDE];
    static Node queue[SIDE * SIDE];
    size_t count = 0;

    assert_true(level->start != NO_NODE && level->goal != NO_NODE);
    memset(moves, 0, sizeof moves);
    queue[count++] = level->start;
    moves[level->start] = 1;
    for (size_t next = 0; next < count; next++) {
        Edges edges;

        world_edges(&level->world, queue[next], &edges);
        for (const Edge *edge = edges.items; edge < edges.items + edges.count; edge++) {
            if (!moves[edge->to]) {
                moves[edge->to] = moves[queue[next]] + 1;
                queue[count++] = edge->to;
            }
        }
    }
    return moves[level->goal] - 1;
}

static int moves_on_canvas(int cell, int width)
{
    Level level;
    Reading reading;

    read_canvas(cell, &level, &reading);
    assert_int_equal(level.world.grid.width, width);

    int moves = count_moves(&level);
    level_free(&level);
    return moves;
}

static void an_enlargement_comes_back_to_one_cell_a_block(void **state)
{
    static const double pitches[] = {1, 2, 3, 3.7, 8, 11.4};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(pitches); i++) {
        for (int margin = 0; margin <= 10; margin += 5) {
            draw(MAZE, pitches[i], pitches[i], margin, i % 2 ? 0x1040c0 : 0);
            assert_canvas_is(0, MAZE, "ends at the two gaps");
        }
    }
}

static void captions_and_rules_are_part_of_the_margin(void **state)
{
    (void)state;
    draw(MAZE, 8, 8, 30, 0);
    for (int x = 10; x < 130; x += 8)
        paint((Rect){x, 5, 5, 9}, 0);
    paint((Rect){10, 18, 125, 2}, 0);
    assert_canvas_is(0, MAZE, "0,0 is pixel 30,30");
}

static void a_ruled_grid_is_not_a_maze_of_thin_walls(void **state)
{
    (void)state;
    draw(MAZE, 16, 16, 0, 0x282828);
    for (int i = 16; i < canvas.width; i += 16) {
        paint((Rect){i, 0, 1, canvas.height}, 0);
        paint((Rect){0, i, canvas.width, 1}, 0);
    }
    assert_canvas_is(0, MAZE, "16 pixels a cell");

    draw(MAZE, 16, 16, 0, 0);
    paint((Rect){16, 32, 16, 1}, 0);
    assert_int_equal(moves_on_canvas(0, 11 * 16), -1);
}

static void marks_are_the_ends_and_a_drawn_path_is_floor(void **state)
{
    (void)state;
    draw("#.#########\n#.#bbbbbbb#\n#.#b###.#b#\n#rbb#...#b#\n#####.###b#\n#.....#.gb#\n#########.#"
         "\n",
         4, 4, 3, 0);
    assert_canvas_is(0,
                     "#.#########\n#.#.......#\n#.#.###.#.#\n#G..#...#.#\n#####.###.#\n#.....#.S.#"
                     "\n#########.#\n",
                     "colours are floor; start at the green mark; goal at the red mark");

    /*
     * A lone mark in the margin belongs to the gap beside it, and the other gap is the other end.
     */
    draw(MAZE, 4, 4, 10, 0);
    paint((Rect){14, 3, 4, 4}, 0xff0000);
    assert_canvas_is(0,
                     "#G#########\n#.#.......#\n#.#.###.#.#\n#...#...#.#\n#####.###.#\n#.....#...#"
                     "\n#########S#\n",
                     "goal at the red mark");
}

static void thin_and_faint_walls_do_not_leak(void **state)
{
    (void)state;
    draw(MAZE, 1, 19, 7, 0);

    int moves = moves_on_canvas(0, 101);
    assert_in_range(moves, 120, 180); /* the gaps are 80 moves apart with no walls between */
    assert_in_range(moves_on_canvas(4, 26), 120 / 4, 180 / 4);

    /* One wall as it looks when it falls between two pixels. */
    paint((Rect){27, 8, 2, 19}, 0x999999);
    assert_in_range(moves_on_canvas(0, 101), moves, moves + 2);
}

static void the_way_round_a_circle_is_closed(void **state)
{
    (void)state;
    clear(SIDE, SIDE);
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            double radius = hypot(x - 100, y - 100);
            bool in_gap = x < 100 && abs(abs(y - 100) - 25) < 6;

            if ((fabs(radius - 90) < 1.5 && !in_gap) || (y == 100 && radius < 90 && x < 170))
                canvas.pixels[y][x] = 0;
        }
    }
    assert_in_range(moves_on_canvas(0, 183), 300, 330);
}

static void open_ground_keeps_its_edges(void **state)
{
    Level level;
    Reading reading;

    (void)state;
    clear(50, 40);
    paint((Rect){11, 13, 20, 20}, 0);
    paint((Rect){2, 2, 1, 1}, 0x00ff00);
    paint((Rect){47, 2, 1, 1}, 0xff0000);
    read_canvas(0, &level, &reading);
    assert_int_equal(level.world.grid.census[GLYPH_WALL], 20 * 20);
    assert_int_equal(count_moves(&level), 45);
    level_free(&level);
}

static void a_cropped_maze_still_has_its_gaps(void **state)
{
    (void)state;
    draw(MAZE, 1, 1, 0, 0);
    paint((Rect){0, 1, 1, 5}, WHITE);
    paint((Rect){0, 4, 1, 1}, 0);
    assert_canvas_is(0,
                     "#S#########\n..#.......#\n..#.###.#.#\n....#...#.#\n#####.###.#\n......#...#"
                     "\n#########G#\n",
                     "two gaps");
}

static void blocks_may_be_a_pixel_out_of_line(void **state)
{
    enum { PITCH = 12 };

    (void)state;
    clear(COLUMNS * PITCH + 10, ROWS * PITCH + 10);
    for (int y = 0; y < ROWS; y++) {
        for (int x = 0; x < COLUMNS; x++) {
            if (MAZE[y * (COLUMNS + 1) + x] == '#')
                paint((Rect){4 + x * PITCH + (x * x + y) % 3, 4 + y * PITCH + (x + y * y) % 3,
                             PITCH, PITCH},
                      0);
        }
    }
    assert_canvas_is(0, MAZE, "ends at the two gaps");
}

static void brown_is_no_red_mark(void **state)
{
    static const uint32_t browns[] = {0x8c6c5f, 0x8b4513, 0xa0522d};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(browns); i++) {
        draw(MAZE, 8, 8, 0, 0);
        paint((Rect){26, 10, 3, 3}, browns[i]);
        assert_canvas_is(0, MAZE, "ends at the two gaps");
    }
}

static void only_a_robots_own_grey_is_wall_in_any_type_of_file(void **state)
{
    static const Example examples[] = {
        {"P3 3 1 255 254 254 254 205 205 205 0 0 0", ".##\n"},
        {"P3 3 1 255 254 254 254 204 204 204 0 0 0", "..#\n"},
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void light_may_be_wall_and_is_suggested(void **state)
{
    static const Example examples[] = {
        {"P1 3 2 101 111", ".#.\n...\n", {.wall = "light"}},
        {"P1 3 2 101 111", "#S#\n###\n", {.wall = "dark"}},
    };
    static const Example refused[] = {
        {"P1 3 2 101 111",
         "--from: 0,0 is inside a wall; if the walls are the light parts, give --wall light",
         {.from = "0,0", .to = "2,0"}},
        {"P1 3 2 101 111", "--wall must be dark or light", {.wall = "#"}},
    };
    Level level;

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
    assert_all_refused(refused, COUNT_OF(refused));
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        Reading reading = must_read_with(examples[i].text, &examples[i].options, &level);

        assert_contains(reading.remark, i ? "dark is wall" : "light is wall");
        level_free(&level);
    }
}

static void add_little_endian(Text *file, uint32_t number, int size)
{
    for (int i = 0; i < size; i++)
        text_add(file, &(char){(char)(number >> 8 * i)}, 1);
}

/* A Windows bitmap of 3x2 pixels. `extra` is its palette or its masks. */
typedef struct {
    int height, depth, compression;
    const char *extra, *pixels;
    uint32_t extra_size, pixels_size;
} Bitmap;

static Text encode_bitmap(const Bitmap *bitmap)
{
    const uint32_t header[] = {0,
                               0,
                               54 + bitmap->extra_size,
                               40,
                               3,
                               (uint32_t)bitmap->height,
                               1 | (uint32_t)bitmap->depth << 16,
                               (uint32_t)bitmap->compression,
                               0,
                               0,
                               0,
                               0,
                               0};
    Text file = {0};

    text_puts(&file, "BM");
    for (size_t i = 0; i < COUNT_OF(header); i++)
        add_little_endian(&file, header[i], 4);
    text_add(&file, bitmap->extra, bitmap->extra_size);
    text_add(&file, bitmap->pixels, bitmap->pixels_size);
    return file;
}

#define WHITE_THEN_BLACK "\xff\xff\xff\0\0\0\0\0"

static void reads_each_kind_of_bitmap_unless_it_is_cut_off(void **state)
{
    static const Bitmap bitmaps[] = {
        {2, 1, 0, WHITE_THEN_BLACK, "\x20\0\0\0\x40", 8, 5},
        {-2, 4, 0, WHITE_THEN_BLACK, "\x01\0\0\0\0\x10", 8, 6},
        {2, 8, 0, WHITE_THEN_BLACK, "\0\0\1\0\0\1\0", 8, 7},
        {2, 16, 0, "", "\xff\x7f\xff\x7f\0\0..\xff\x7f\0\0\xff\x7f", 0, 14},
        {2, 16, 3, "\0\xf8\0\0\xe0\7\0\0\x1f\0\0\0", "\xff\xff\xff\xff\0\0..\xff\xff\0\0\xff\xff",
         12, 14},
        {2, 32, 0, "", "zzz\0zzz\0\0\0\0\0zzz\0\0\0\0\0zzz\0", 0, 24},
    };
    Level level;
    Reading reading;
    Error error;

    (void)state;
    for (size_t i = 0; i < COUNT_OF(bitmaps); i++) {
        Text file = encode_bitmap(&bitmaps[i]);

        assert_reads_as(file.items, file.count, &(ReadOptions){0}, ".#.\n..#\n");
        assert_false(read_level_bytes("f", file.items, file.count - 1, &(ReadOptions){0}, &level,
                                      &reading, &error));
        assert_contains(error.message, "cut-off BMP");
        text_free(&file);
    }

    Text packed = encode_bitmap(&(Bitmap){2, 8, 1, WHITE_THEN_BLACK, "\3\0\0\1", 8, 4});
    assert_false(read_level_bytes("f", packed.items, packed.count, &(ReadOptions){0}, &level,
                                  &reading, &error));
    assert_contains(error.message, "compressed BMP picture; save it as PNG");
    assert_false(
        read_level_bytes("f", "II*\0\x08\0\0", 8, &(ReadOptions){0}, &level, &reading, &error));
    assert_contains(error.message, "TIFF; save it as PNG");
    text_free(&packed);
}

static void reads_each_kind_of_netpbm(void **state)
{
    static const Example examples[] = {
        {"P1\n# a comment\n3 2\n010\n0 0 1\n", ".#.\n..#\n"},
        {"P2 3 2 15 15 0 15 15 15 1", ".#.\n..#\n"},
        {"P4 9 2 \x41\x80\x21\x7f", ".#.....##\n..#....#.\n"},
        {"P5 3 1 65535 \xff\xfe\x01\x01\xff\xff", ".#.\n"},
        {"P2 5 1 255 254 205 254 0 254", ".#.#.\n"}, /* a robot's unknown */
    };

    (void)state;
    assert_all_read(examples, COUNT_OF(examples));
}

static void refuses_what_it_cannot_decode(void **state)
{
    static const Example examples[] = {
        {"P5 60000 60000 255 ", "f: is too large at 60000x60000"},
        {"P5 0 4 255 ", "f: is a picture with no pixels"},
        {"P5 2 2 255 abc", "f: is a damaged or cut-off Netpbm picture (the file ends too soon)"},
        {"P2 2 1 7 8 1", "a pixel is out of range"},
        {"P1 2 1 1 1", "f: has no floor"},
        {"P1 2 1 0 1", "a kiosk", {.no_pictures = true}},
        {"RIFF1234WEBP", "save it as PNG"},
        {"S.G", "f: is not a PNG", {.format = FORMAT_IMAGE}},
    };

    (void)state;
    assert_all_refused(examples, COUNT_OF(examples));
}

static const struct {
    const char *name, *library;
    bool is_built;
    int moves;
} samples[] = {
    {"gaps.pgm", "", true, 30},
    {"gaps.png", "libpng", HAVE_PNG, 30},
    {"marked.png", "libpng", HAVE_PNG, 28},
    {"transparent.png", "libpng", HAVE_PNG, 30},
    {"interlaced.png", "libpng", HAVE_PNG, 30},
    {"margin.gif", "giflib", HAVE_GIF, 30},
    {"interlaced.gif", "giflib", HAVE_GIF, 30},
    {"margin.jpg", "libjpeg", HAVE_JPEG, 30},
};

static Text get_sample(const char *name)
{
    char folder[PATH_SIZE], path[PATH_SIZE];

    return get_file(path_in(source_path("tests/formats/image", folder), name, path));
}

static bool try_read(const Text *file, size_t length, Level *level, Error *error)
{
    Reading reading;

    return read_level_bytes("f", file->items, length, &(ReadOptions){0}, level, &reading, error);
}

static void reads_the_samples_or_names_the_missing_library(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        Text file = get_sample(samples[i].name);
        Level level;
        Error error;

        assert_int_equal(try_read(&file, file.count, &level, &error), samples[i].is_built);
        if (samples[i].is_built) {
            assert_int_equal(level.world.grid.width, 13);
            assert_int_equal(count_moves(&level), samples[i].moves);
        } else {
            assert_contains(error.message, samples[i].library);
        }
        level_free(&level);
        text_free(&file);
    }
}

static void a_cut_off_picture_is_refused(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        Text file = get_sample(samples[i].name);

        for (size_t length = 12; samples[i].is_built && length + 4 < file.count;
             length += 1 + length / 16) {
            Level level;
            Error error;

            assert_false(try_read(&file, length, &level, &error));
            assert_contains(error.message, "damaged or cut-off");
        }
        text_free(&file);
    }
}

static void a_jpeg_is_turned_as_its_exif_says(void **state)
{
    static const char tag[] = "\x01\x12\0\3\0\0\0\1"; /* the orientation, as one short number */
    static const Point starts[] = {{10, 19}, {4, 19}, {4, 1}, {10, 1},
                                   {19, 10}, {1, 10}, {1, 4}, {19, 4}};
    char path[PATH_SIZE];

    (void)state;
    if (!HAVE_JPEG)
        skip();

    Text file = get_file(source_path("tests/cases/readings/turned.jpg", path));
    char *entry = file.items;
    while (memcmp(entry, tag, sizeof tag - 1) != 0)
        entry++;
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        Level level;
        Error error;

        entry[sizeof tag] = (char)(i + 1);
        assert_true(try_read(&file, file.count - 2, &level, &error)); /* needs no end marker */
        assert_int_equal(level.start, grid_node(&level.world.grid, starts[i].x, starts[i].y));
        level_free(&level);
    }
    text_free(&file);
}

static void the_stated_size_is_checked_first(void **state)
{
    Text file = get_sample("huge.png");
    Level level;
    Error error;

    (void)state;
    assert_false(try_read(&file, file.count, &level, &error));
    assert_contains(error.message, HAVE_PNG ? "too large at 2000000x60000" : "libpng");
    text_free(&file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_enlargement_comes_back_to_one_cell_a_block),
        cmocka_unit_test(captions_and_rules_are_part_of_the_margin),
        cmocka_unit_test(a_ruled_grid_is_not_a_maze_of_thin_walls),
        cmocka_unit_test(marks_are_the_ends_and_a_drawn_path_is_floor),
        cmocka_unit_test(thin_and_faint_walls_do_not_leak),
        cmocka_unit_test(the_way_round_a_circle_is_closed),
        cmocka_unit_test(open_ground_keeps_its_edges),
        cmocka_unit_test(a_cropped_maze_still_has_its_gaps),
        cmocka_unit_test(blocks_may_be_a_pixel_out_of_line),
        cmocka_unit_test(brown_is_no_red_mark),
        cmocka_unit_test(only_a_robots_own_grey_is_wall_in_any_type_of_file),
        cmocka_unit_test(light_may_be_wall_and_is_suggested),
        cmocka_unit_test(reads_each_kind_of_bitmap_unless_it_is_cut_off),
        cmocka_unit_test(a_jpeg_is_turned_as_its_exif_says),
        cmocka_unit_test(reads_each_kind_of_netpbm),
        cmocka_unit_test(refuses_what_it_cannot_decode),
        cmocka_unit_test(reads_the_samples_or_names_the_missing_library),
        cmocka_unit_test(a_cut_off_picture_is_refused),
        cmocka_unit_test(the_stated_size_is_checked_first),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
