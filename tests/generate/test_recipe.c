#include <inttypes.h>

#include "check.h"
#include "generate/random.h"
#include "make.h"

/* Released seeds must keep their levels, so these hashes are never to be updated. */
static const struct {
    const char *parts[RECIPE_PART_COUNT];
    uint64_t hash;
} golden[] = {
    {{"0"}, 0xa3da95729a25b43e},
    {{"1"}, 0x8f8d4cc96a7e580a},
    {{"2"}, 0x9e12b45b9c051677},
    {{"3"}, 0x9f0d55515a046f80},
    {{"moria"}, 0xa4424fe9d2a852e1},
    {{"18446744073709551615"}, 0x8f6726191dd5bdb1},
    {{"1", "8x8"}, 0xed48f3bb029a4212},
    {{"1", "170x102"}, 0xc53e131060ba2e1c},
    {{"1", "500x300"}, 0x17231c0aa7b633be},
    {{"1", "80x40", "cave", "0.05", "0.45", "5"}, 0xfaf0b7d42e9efe1d},
    {{"1", "80x40", "cave", "0.1", "1"}, 0xe8049506f01fe819},
    {{"1", "80x40", "raw"}, 0x9ed710567ddb57e6},
    {{"2", "300x9", "raw", "0.37", "0.5", "8"}, 0xe7bab06935a8b27c},
    {{"1", "80x40", "wild"}, 0x9e2ad7dea37784f4},
    {{"2", "120x66", "wild"}, 0xd196c59fb47ff7ad},
    {{"1", "80x40", "magic"}, 0x699b95f49010b01b},
    {{"2", "300x260", "magic"}, 0xc4978bf5790331b5},
    {{"1", "80x40", "maze"}, 0xf19f5d899f8060e0},
    {{"2", "85x51", "maze"}, 0x4b861f4e596f2034},
    {{"1", "80x40", "backtracker"}, 0xc42aba26bfa4e0d4},
    {{"2", "85x51", "backtracker"}, 0xa8527435f0e60129},
    {{"1", "80x40", "prim"}, 0x2933e6d94506ee64},
    {{"2", "85x51", "prim"}, 0xa3e1e5db143d2cfe},
    {{"1", "80x40", "kruskal"}, 0x6103a98b6c42bdc0},
    {{"2", "85x51", "kruskal"}, 0x064d85ca7edf36e5},
    {{"1", "80x40", "wilson"}, 0xa40c22da59a55bd2},
    {{"2", "85x51", "wilson"}, 0xa5267a96e7e62481},
    {{"1", "80x40", "division"}, 0xfac789dbeb6c786c},
    {{"2", "85x51", "division"}, 0x7a23818e4a503feb},
    {{"1", "80x40", "branchwork"}, 0xb77e5042b293f9cb},
    {{"2", "40x20", "branchwork", "0.15"}, 0x7bebb555d7f1481a},
    {{"3", "300x200", "branchwork", "0.04", "0.6", "3"}, 0x76bc5ea6b407cddf},
    {{"1", "80x40", "network"}, 0x1b45bcf9500e359d},
    {{"2", "40x20", "network", "0.15"}, 0xa2bf63adebc7ec7f},
    {{"3", "300x200", "network", "0.04", "0.6", "3"}, 0xe57b5e955167e016},
    {{"1", "80x40", "braided"}, 0xdef068b92ec6d657},
    {{"2", "40x20", "braided", "0.15"}, 0xa179728d880bc902},
    {{"3", "300x200", "braided", "0.04", "0.6", "3"}, 0xdf8bb0d71bac94a8},
    {{"1", "80x40", "spongework"}, 0x1fde093aae5cdbf1},
    {{"2", "40x20", "spongework", "0.15"}, 0x83b8d79f932d771c},
    {{"3", "300x200", "spongework", "0.04", "0.6", "3"}, 0xa1309ceb932732f5},
    {{"1", "80x40", "varied"}, 0x639abe70a4b73e03},
    {{"2", "40x20", "varied", "0.15"}, 0xf825407cbf523767},
    {{"3", "300x200", "varied", "0.04", "0.6", "3"}, 0x02bfef300793dce5},
    {{"2", "80x40", "varied"}, 0x6ef034442647e190},
    {{"3", "80x40", "varied"}, 0xf257afce9f01db16},
    {{"4", "80x40", "varied"}, 0x7b01eb6404ebb940},
    {{"5", "80x40", "varied"}, 0x35c2431728436125},
    {{"4", "500x300", "varied"}, 0x355d2e0f816e1c24},
};

static Recipe parsed(const char *const parts[RECIPE_PART_COUNT])
{
    Recipe recipe = recipe_default();
    Error error;

    for (RecipePart part = 0; part < RECIPE_PART_COUNT && parts[part]; part++)
        assert_true(recipe_parse(&recipe, part, parts[part], &error));
    return recipe;
}

static void seeds_keep_their_levels(void **state)
{
    int changed = 0;

    (void)state;
    for (size_t i = 0; i < COUNT_OF(golden); i++) {
        Level level;

        make_level(parsed(golden[i].parts), &level);
        uint64_t hash = random_hash((uint64_t)level.start << 32 | level.goal,
                                    level.world.grid.cells, grid_size(&level.world.grid));
        if (hash != golden[i].hash) {
            print_error("row %zu now gives 0x%016" PRIx64 "\n", i, hash);
            changed++;
        }
        level_free(&level);
    }
    assert_int_equal(changed, 0);
}

static void a_level_says_how_to_make_it_again(void **state)
{
    Level level;

    (void)state;
    make_level(make_recipe(STYLE_CAVE, 42, 80, 40), &level);
    assert_string_equal(text_string(&level.name), "Cave 42");
    assert_string_equal(text_string(&level.comments), " karst generate --seed 42\n");
    assert_int_equal(level.notes.count, 0);
    level_free(&level);

    make_level(parsed((const char *[]){"007", "30X20", "Wild", ".0625", "0.6", "3"}), &level);
    assert_string_equal(text_string(&level.comments),
                        " karst generate --seed 7 --size 30x20 --style wild --scale 0.0625"
                        " --threshold 0.6 --octaves 3\n");
    level_free(&level);

    /* The command line refuses noise options for a style that has no noise. */
    make_level(parsed((const char *[]){"7", "80x40", "prim", ".0625", "0.6", "3"}), &level);
    assert_string_equal(text_string(&level.comments), " karst generate --seed 7 --style prim\n");
    level_free(&level);
}

static void a_bad_value_says_what_is_allowed(void **state)
{
    static const struct {
        RecipePart part;
        const char *value, *allowed;
    } cases[] = {
        {RECIPE_SEED, "", "any text"},
        {RECIPE_SIZE, "7x40", "8x8 to 8192x8192"},
        {RECIPE_SIZE, "80x8193", "8x8 to 8192x8192"},
        {RECIPE_SIZE, "80", "WxH"},
        {RECIPE_STYLE, "cove", "cave, raw, wild, magic, maze"},
        {RECIPE_SCALE, "0", "0.001 to 1"},
        {RECIPE_SCALE, "nan", "0.001 to 1"},
        {RECIPE_THRESHOLD, "-0.1", "0 to 1"},
        {RECIPE_THRESHOLD, "1.01", "0 to 1"},
        {RECIPE_OCTAVES, "0", "1 to 8"},
        {RECIPE_OCTAVES, "9", "1 to 8"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Recipe recipe = recipe_default();
        Text options = {0};
        Error error;

        assert_false(recipe_parse(&recipe, cases[i].part, cases[i].value, &error));
        assert_contains(error.message, cases[i].allowed);
        recipe_describe(&recipe, &options);
        assert_string_equal(text_string(&options), "--seed 0");
        text_free(&options);
    }
}

typedef struct {
    int percent, stop_at;
    bool stopped;
} Watcher;

static bool watch(void *context, int percent)
{
    Watcher *watcher = context;

    assert_false(watcher->stopped);
    assert_in_range(percent, watcher->percent, 100);
    watcher->percent = percent;
    watcher->stopped = percent >= watcher->stop_at;
    return !watcher->stopped;
}

static void progress_only_rises_and_can_stop_the_job(void **state)
{
    (void)state;
    for (Style style = 0; style < STYLE_COUNT; style++) {
        for (int stop_at = 0; stop_at < 110; stop_at += 5) {
            Recipe recipe = make_recipe(style, 1, 260, 40);
            Watcher watcher = {.stop_at = stop_at};
            Level level;
            Error error;
            bool made = generate_level(&recipe, &(Progress){watch, &watcher}, &level, &error);

            assert_int_equal(made, !watcher.stopped);
            if (made) {
                assert_in_range(watcher.percent, 85, 100);
                level_free(&level);
            } else {
                assert_string_equal(error.message, "cancelled");
                assert_null(level.world.grid.cells);
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seeds_keep_their_levels),
        cmocka_unit_test(a_level_says_how_to_make_it_again),
        cmocka_unit_test(a_bad_value_says_what_is_allowed),
        cmocka_unit_test(progress_only_rises_and_can_stop_the_job),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
