/* Recording how a level is made, and playing that back. */
#include <stdlib.h>

#include "check.h"
#include "generate/replay.h"
#include "make.h"

typedef struct {
    Level level;
    Recording recording;
    GenerationReplay replay;
} Take;

static void take_open(Take *take, Recipe recipe)
{
    Error error;

    assert_true(generate_recorded(&recipe, NULL, &take->level, &take->recording, &error));
    assert_true(replay_init(&take->replay, &take->recording, &error));
}

static void take_close(Take *take)
{
    replay_free(&take->replay);
    recording_free(&take->recording);
    level_free(&take->level);
}

static void assert_ends_as_the_level(Recipe recipe)
{
    Take take;
    Level plain;
    const Grid *grid = &plain.world.grid;

    take_open(&take, recipe);
    make_level(recipe, &plain);
    assert_memory_equal(take.level.world.grid.cells, grid->cells, grid_size(grid));
    replay_seek(&take.replay, REPLAY_END);
    for (int y = 0; y < grid->height; y += take.recording.shrink) {
        for (int x = 0; x < grid->width; x += take.recording.shrink) {
            Node cell = recording_cell(&take.recording, (Point){x, y});

            assert_int_equal(take.replay.grid.cells[cell], grid->cells[grid_node(grid, x, y)]);
            assert_false(take.replay.marked[cell]);
        }
    }
    assert_int_equal(take.recording.goal,
                     recording_cell(&take.recording, grid_point(grid, plain.goal)));
    level_free(&plain);
    take_close(&take);
}

static void a_replay_ends_as_the_level_itself(void **state)
{
    (void)state;
    for (Style style = 0; style < STYLE_COUNT; style++) {
        for (uint64_t seed = 0; seed < 20; seed++)
            assert_ends_as_the_level(make_recipe(style, seed, 80, 40));
        assert_ends_as_the_level(make_recipe(style, 1, 360, 360)); /* four tiles of passages */
        assert_ends_as_the_level(make_recipe(style, 1, 700, 200)); /* a miniature */
    }
}

/* As when one tile's passage is dug through a pillar that the tile before it put up. */
static void an_earlier_stage_can_have_the_last_word(void **state)
{
    Take take = {0};
    Error error;

    (void)state;
    assert_true(recording_init(&take.recording, STYLE_CAVE, (Point){8, 8}, &error));
    recording_restart(&take.recording);
    recording_add(&take.recording, STAGE_CHAMBERS, (Point){1, 0}, GLYPH_FLOOR);
    recording_add(&take.recording, STAGE_DETAIL, (Point){1, 0}, GLYPH_WALL);
    recording_add(&take.recording, STAGE_PASSAGES, (Point){1, 0}, GLYPH_FLOOR);
    assert_true(replay_init(&take.replay, &take.recording, &error));
    replay_seek(&take.replay, REPLAY_END);
    assert_int_equal(take.replay.grid.cells[1], GLYPH_FLOOR);
    take_close(&take);
}

static void a_moment_looks_the_same_however_it_is_reached(void **state)
{
    (void)state;
    for (Style style = 0; style < STYLE_COUNT; style++) {
        Take stepped, jumped;

        take_open(&stepped, make_recipe(style, 3, 60, 30));
        take_open(&jumped, make_recipe(style, 3, 60, 30));
        for (int moment = 0; moment <= REPLAY_END; moment += 250) {
            replay_seek(&stepped.replay, moment);
            replay_seek(&jumped.replay, REPLAY_END);
            replay_seek(&jumped.replay, moment);
            assert_memory_equal(stepped.replay.grid.cells, jumped.replay.grid.cells, 60 * 30);
            assert_memory_equal(stepped.replay.marked, jumped.replay.marked, 60 * 30);
            assert_memory_equal(stepped.replay.changed_at, jumped.replay.changed_at, 60 * 30 * 2);
        }
        take_close(&stepped);
        take_close(&jumped);
    }
}

static void assert_stages(Style style, const char *expected)
{
    Text seen = {0};
    Stage last = STAGE_COUNT;
    Take take;

    take_open(&take, make_recipe(style, 1, 80, 40));
    for (int moment = 0; moment <= REPLAY_END; moment += 50) {
        replay_seek(&take.replay, moment);
        assert_non_null(replay_caption(&take.replay));
        if (take.replay.stage != last)
            text_printf(&seen, " %s", replay_stage_name(last = take.replay.stage));
    }
    assert_string_equal(text_string(&seen) + 1, expected);
    text_free(&seen);
    take_close(&take);
}

static void a_style_plays_its_own_stages_in_order(void **state)
{
    (void)state;
    assert_stages(STYLE_CAVE, "noise threshold chambers passages detail ends");
    assert_stages(STYLE_MAGIC, "noise threshold chambers passages detail ends terrain portals");
    assert_stages(STYLE_RAW, "noise threshold ends");
    assert_stages(STYLE_PRIM, "passages ends");
    assert_stages(STYLE_BRANCHWORK, "noise passages ends");
    assert_stages(STYLE_VARIED, "noise passages ends terrain"); /* seed 1 is a network with lakes */
}

/* Some of these seeds take several attempts, each with its own noise. */
static void the_recorded_field_is_the_one_that_was_cut(void **state)
{
    int retried = 0;

    (void)state;
    for (uint64_t seed = 0; seed < 30; seed++) {
        Take take;

        take_open(&take, make_recipe(STYLE_CAVE, seed, 80, 40));
        replay_seek(&take.replay, take.replay.ends[STAGE_THRESHOLD]);
        for (int y = 1; y < 39; y++) {
            for (int x = 1; x < 79; x++)
                assert_int_equal(grid_is_open(&take.replay.grid, x, y),
                                 take.recording.heights[y * 80 + x] >= take.recording.field.cut);
        }
        retried += take.recording.attempts > 1;
        take_close(&take);
    }
    assert_int_not_equal(retried, 0);
}

static void the_octaves_add_up_to_the_noise(void **state)
{
    Recipe recipe = make_recipe(STYLE_RAW, 5, 40, 20);
    int sums[40 * 20] = {0};
    Take take;

    (void)state;
    recipe.octaves = 4;
    take_open(&take, recipe);
    for (int octave = 1; octave <= recipe.octaves; octave++) {
        recording_show_octave(&take.recording, octave);
        for (size_t i = 0; i < COUNT_OF(sums); i++)
            sums[i] += take.recording.heights[i];
    }
    recording_show_octave(&take.recording, 0);
    for (size_t i = 0; i < COUNT_OF(sums); i++)
        assert_int_equal(sums[i], take.recording.heights[i]);
    take_close(&take);
}

static void a_large_level_takes_bounded_memory(void **state)
{
    static const Point sizes[] = {{361, 361}, {1500, 1000}};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        Take take;

        take_open(&take, make_recipe(STYLE_WILSON, 1, sizes[i].x, sizes[i].y));
        assert_in_range(grid_size(&take.recording.grid), 1, RECORDING_MOST_CELLS);
        assert_in_range(take.recording.changes[STAGE_PASSAGES].count, 1,
                        RECORDING_MOST_CELLS + 2 * RECORDING_MOST_MARKS);
        take_close(&take);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_replay_ends_as_the_level_itself),
        cmocka_unit_test(an_earlier_stage_can_have_the_last_word),
        cmocka_unit_test(a_moment_looks_the_same_however_it_is_reached),
        cmocka_unit_test(a_style_plays_its_own_stages_in_order),
        cmocka_unit_test(the_recorded_field_is_the_one_that_was_cut),
        cmocka_unit_test(the_octaves_add_up_to_the_noise),
        cmocka_unit_test(a_large_level_takes_bounded_memory),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
