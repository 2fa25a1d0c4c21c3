/* The file of kept caves. */
#include <stdlib.h>
#include <unistd.h>

#include "formats/support.h"
#include "generate/random.h"
#include "store/kept.h"

static NamedCave cave_of(uint64_t seed)
{
    NamedCave cave = {.recipe = recipe_default()};

    cave.recipe.seed = seed;
    return cave;
}

/* Returns how many caves are kept afterwards, or -1 if the change is refused. */
static int change(const char *folder, NamedCave cave, bool keep, Error *error)
{
    KeptCaves kept = {0};
    int count = kept_change(folder, &cave, keep, &kept, error) ? (int)kept.caves.count : -1;

    kept_free(&kept);
    return count;
}

static void the_frozen_sample_of_version_1_opens_whole(void **state)
{
    char path[PATH_SIZE];
    KeptCaves kept = {0};
    Error error;

    (void)state;
    assert_true(kept_load(source_path("tests/formats/version1", path), &kept, &error));
    assert_int_equal(kept.caves.count, 3);
    assert_int_equal(kept.unread, 0);

    const NamedCave *caves = kept.caves.items;
    assert_string_equal(caves[0].words, "moria");
    assert_true(recipe_equal(&caves[0].recipe, &(Recipe){random_seed_from_text("moria"), 80, 40,
                                                         STYLE_WILD, 1000, 5000, 2}));
    assert_true(
        recipe_equal(&caves[1].recipe, &(Recipe){UINT64_MAX, 8192, 8, STYLE_PRIM, 1000, 5000, 2}));
    assert_true(recipe_equal(&caves[2].recipe, &(Recipe){7, 120, 60, STYLE_CAVE, 650, 4825, 3}));
    kept_free(&kept);
}

static void a_change_leaves_every_other_line_as_it_is(void **state)
{
    NamedCave worded = cave_of(9);
    Error error;

    strcpy(worded.words, "two\nlines");
    put_file(*state, "kept",
             "karst kept 1\n1 80x40 cave 0.10 0.5 2\n5 80x40 future 0.1 0.5 2\n"
             "2 80x40 cave 0.1 0.5 2\n3 80x40 cave 0.1 0.5 2\n");
    assert_int_equal(change(*state, cave_of(2), false, &error), 2);
    assert_int_equal(change(*state, cave_of(3), true, &error), 2);
    assert_int_equal(change(*state, worded, true, &error), 3);
    assert_file_holds(*state, "kept",
                      "karst kept 1\n9 80x40 cave 0.1 0.5 2 two?lines\n3 80x40 cave 0.1 0.5 2\n"
                      "1 80x40 cave 0.10 0.5 2\n5 80x40 future 0.1 0.5 2\n");
}

static void a_file_that_is_not_understood_is_left_alone(void **state)
{
    static const char *const cases[][2] = {{"karst kept 2\nanything\n", "from a newer karst"},
                                           {"my notes\n", "does not begin 'karst kept 1'"}};
    Error error;

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_file(*state, "kept", cases[i][0]);
        assert_int_equal(change(*state, cave_of(1), true, &error), -1);
        assert_contains(error.message, cases[i][1]);
        assert_file_holds(*state, "kept", cases[i][0]);
    }
    put_file(*state, "kept", "");
    assert_int_equal(change(*state, cave_of(1), true, &error), 1);
}

static void at_the_limit_a_new_cave_is_refused_and_none_is_dropped(void **state)
{
    Text full = {0};
    Error error;

    text_puts(&full, "karst kept 1\n");
    for (int seed = 0; seed < KEPT_MOST; seed++)
        text_printf(&full, "%d 80x40 cave 0.1 0.5 2\n", seed);
    put_file(*state, "kept", full.items);
    assert_int_equal(change(*state, cave_of(KEPT_MOST), true, &error), -1);
    assert_contains(error.message, "the limit");
    assert_file_holds(*state, "kept", full.items);
    assert_int_equal(change(*state, cave_of(5), true, &error), KEPT_MOST);
    assert_int_equal(change(*state, cave_of(5), false, &error), KEPT_MOST - 1);
    assert_int_equal(change(*state, cave_of(KEPT_MOST), true, &error), KEPT_MOST);
    text_free(&full);
}

static void several_windows_can_keep_caves_at_once(void **state)
{
    enum { WINDOWS = 4, EACH = 15 };
    int children[WINDOWS];
    Error error;

    for (int window = 0; window < WINDOWS; window++) {
        if ((children[window] = fork()) != 0)
            continue;
        for (int i = 0; i < EACH; i++) {
            if (change(*state, cave_of((uint64_t)window * EACH + (uint64_t)i), true, &error) < 0)
                _exit(EXIT_FAILURE);
        }
        _exit(EXIT_SUCCESS);
    }
    for (int window = 0; window < WINDOWS; window++)
        assert_child_succeeded(children[window]);
    assert_int_equal(change(*state, cave_of(0), true, &error), WINDOWS * EACH);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_frozen_sample_of_version_1_opens_whole),
        SCRATCH_TEST(a_change_leaves_every_other_line_as_it_is),
        SCRATCH_TEST(a_file_that_is_not_understood_is_left_alone),
        SCRATCH_TEST(at_the_limit_a_new_cave_is_refused_and_none_is_dropped),
        SCRATCH_TEST(several_windows_can_keep_caves_at_once),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
