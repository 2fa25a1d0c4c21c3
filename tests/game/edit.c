/* Drawing, and never losing the drawing. */
#include "check.h"
#include "game/keep.h"
#include "game/knob.h"
#include "game/rig.h"

static const char room[] =
    "karst 1\nname: Room\n; mine\nmoves: 4\nnote: Hello\nmap\nS...G\n.....\n.....\n";

#define assert_cells(game, expected) \
    assert_memory_equal(game_world(game)->grid.cells, expected, sizeof(expected) - 1)

static void a_drag_is_one_stroke_and_the_path_follows_it(void **state)
{
    (void)state;
    Game *game = rig_open_text(MODE_EDIT, room);

    rig_point(game, ACT_PRESS, 2, 0);
    rig_point(game, ACT_DRAG, 2, 1);
    assert_int_equal(game->best.cost, 8 * game_world(game)->unit);
    rig_point(game, ACT_DRAG, 2, 2);
    rig_act(game, ACT_RELEASE, 0);
    assert_int_equal(game->best.state, QUERY_NO_PATH);

    rig_act(game, ACT_BRUSH, GLYPH_WATER);
    rig_point(game, ACT_FILL, 4, 2);
    assert_cells(game, "..#~."
                       "..#~~"
                       "..#~~");
    rig_act(game, ACT_BRUSH, BRUSH_PORTAL);
    rig_point(game, ACT_PAINT, 1, 0);
    rig_point(game, ACT_PAINT, 3, 0);
    assert_int_equal(game->best.cost, 3 * game_world(game)->unit);

    for (int i = 0; i < 4; i++)
        rig_act(game, ACT_UNDO, 0);
    assert_cells(game, "...............");
    assert_false(keep_is_needed(game));
    rig_close(game);
}

static void undo_and_redo_pass_through_every_state(void **state)
{
    (void)state;
    static const ActionKind tools[] = {ACT_PAINT,       ACT_PAINT,      ACT_LINE,         ACT_FILL,
                                       ACT_PLACE_START, ACT_PLACE_GOAL, ACT_CYCLE_TERRAIN};
    struct {
        uint8_t cells[16];
        Node start, goal;
    } states[300] = {0};
    Game *game = rig_open_text(MODE_EDIT, room);
    const Level *level = &game->stage.level;
    Random random = {1};

    for (size_t i = 0; i < COUNT_OF(states); i++) {
        for (size_t done = game->editor.journal.done; done == game->editor.journal.done;) {
            rig_act(game, ACT_NEXT_BRUSH, 1);
            rig_point(game, tools[random_below(&random, COUNT_OF(tools))],
                      (int)random_below(&random, 5), (int)random_below(&random, 3));
        }
        memcpy(states[i].cells, level->world.grid.cells, 15);
        states[i].start = level->start;
        states[i].goal = level->goal;
    }
    for (int i = (int)COUNT_OF(states) - 1, way = -1; i < (int)COUNT_OF(states); i += way) {
        assert_memory_equal(level->world.grid.cells, states[i].cells, 15);
        assert_true(level->start == states[i].start && level->goal == states[i].goal);
        way = i == 0 ? 1 : way;
        rig_act(game, way < 0 ? ACT_UNDO : ACT_REDO, 0);
    }
    rig_close(game);
}

static void saving_keeps_the_header(void **state)
{
    (void)state;
    static const char *const kept[] = {"name: Room\n", "; mine\n", "moves: 4\n", "note: Hello\n",
                                       "S.#.G\n"};
    Game *game = rig_open_text(MODE_EDIT, room);

    rig_point(game, ACT_PAINT, 2, 0);
    rig_act(game, ACT_SAVE, 0);
    for (size_t i = 0; i < COUNT_OF(kept); i++)
        assert_contains(rig_read("level"), kept[i]);
    rig_act(game, ACT_QUIT, 0);
    assert_true(game->over);
    rig_close(game);
}

static void other_files_and_foreign_files_are_replaced_only_when_told(void **state)
{
    (void)state;
    static const char foreign[] = "*****\n*S E*\n*****\n";
    Game *game = rig_open_text(MODE_EDIT, foreign);

    rig_write("other", "precious");
    rig_act(game, ACT_SAVE, 0);
    assert_int_equal(game->dialog.kind, DIALOG_REPLACE);
    rig_type(game, "n\b\b\b\b\bother\n");
    assert_int_equal(game->dialog.kind, DIALOG_REPLACE);
    assert_string_equal(rig_read("other"), "precious");
    rig_type(game, "y");
    assert_contains(rig_read("other"), "#S.G#");
    assert_string_equal(rig_read("level"), foreign);
    rig_close(game);
}

static void every_way_out_asks_about_unsaved_work(void **state)
{
    (void)state;
    static const Action exits[] = {{ACT_QUIT, 0, 0},
                                   {ACT_NEXT_LEVEL, 0, 0},
                                   {ACT_DIALOG, DIALOG_LEVELS, 0},
                                   {ACT_DIALOG, DIALOG_SEED, 0},
                                   {ACT_MODE, MODE_WATCH, 0}};
    Game *game = rig_open_text(MODE_EDIT, room);

    rig_point(game, ACT_PAINT, 2, 0);
    rig_act(game, ACT_MODE, MODE_PLAY);
    for (size_t i = 0; i < COUNT_OF(exits); i++) {
        rig_act(game, exits[i].kind, exits[i].value);
        assert_int_equal(game->dialog.kind, DIALOG_UNSAVED);
        rig_act(game, ACT_CANCEL, 0);
        assert_true(keep_is_needed(game) && !game->over);
    }
    rig_act(game, ACT_QUIT, 0);
    rig_type(game, "n");
    assert_true(game->over);
    assert_string_equal(rig_read("level"), room);
    rig_close(game);
}

static void a_failed_save_keeps_the_game_and_the_drawing(void **state)
{
    (void)state;
    Launch launch = rig_launch(MODE_EDIT, NULL, 0);

    launch.blank = true;
    launch.new_file = "no/such/folder";

    Game *game = rig_open(launch);
    rig_point(game, ACT_PAINT, 1, 1);
    rig_act(game, ACT_QUIT, 0);
    rig_type(game, "y");
    assert_contains(game->notice.message, "Not saved");
    assert_true(keep_is_needed(game) && !game->over);
    rig_close(game);
}

static void work_that_was_cut_off_is_offered_until_it_is_saved(void **state)
{
    (void)state;
    Launch editing = rig_launch(MODE_EDIT, "level", 0);
    Launch playing = rig_launch(MODE_PLAY, NULL, 1);
    Error error;

    editing.state_dir = playing.state_dir = "state";
    rig_write("level", room);

    Game *game = rig_open(editing);
    rig_point(game, ACT_PAINT, 2, 0);
    assert_true(keep_rescue(game, &error));
    rig_close(game);

    for (const char *answer = "ny"; *answer; answer++) {
        game = rig_open(playing);
        assert_int_equal(game->dialog.kind, DIALOG_RECOVER);
        rig_type(game, "wasdhjklubxD"); /* no key for walking deletes it */
        assert_int_equal(game->dialog.entry.items[0], '/');
        rig_act(game, ACT_TYPE, *answer);
        if (*answer == 'y') {
            rig_act(game, ACT_SAVE, 0);
            rig_type(game, "y");
        }
        rig_close(game);
    }
    assert_contains(rig_read("level"), "S.#.G\n");
    game = rig_open(playing);
    assert_int_equal(game->dialog.kind, DIALOG_NONE);
    rig_close(game);
}

static void a_guest_can_draw_but_not_save(void **state)
{
    (void)state;
    Launch launch = rig_launch(MODE_PLAY, NULL, 1);

    launch.kiosk = true;

    Game *game = rig_open(launch);
    rig_act(game, ACT_MODE, MODE_EDIT);
    rig_point(game, ACT_CYCLE_TERRAIN, 0, 0);
    rig_act(game, ACT_SAVE, 0);
    assert_int_equal(game->dialog.kind, DIALOG_NONE);
    rig_act(game, ACT_DIALOG, DIALOG_SAVE_AS);
    assert_int_equal(game->dialog.kind, DIALOG_NONE);
    rig_act(game, ACT_QUIT, 0);
    assert_true(game->over);
    rig_close(game);
}

static void a_fill_flows_through_the_start_and_the_goal(void **state)
{
    (void)state;
    Game *game = rig_open_text(MODE_EDIT, ".S.G.#.\n");

    rig_act(game, ACT_BRUSH, GLYPH_WATER);
    rig_act(game, ACT_FILL, 0);
    assert_cells(game, "~.~.~#.");
    rig_close(game);
}

static void a_changed_rule_is_unsaved_work(void **state)
{
    (void)state;
    Game *game = rig_open_text(MODE_EDIT, room);

    rig_act(game, ACT_TURN, KNOB_COSTS);
    rig_act(game, ACT_QUIT, 0);
    rig_type(game, "y");
    assert_contains(rig_read("level"), "costs: 10-14\n");
    rig_close(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_drag_is_one_stroke_and_the_path_follows_it),
        cmocka_unit_test(undo_and_redo_pass_through_every_state),
        cmocka_unit_test(saving_keeps_the_header),
        cmocka_unit_test(other_files_and_foreign_files_are_replaced_only_when_told),
        cmocka_unit_test(every_way_out_asks_about_unsaved_work),
        cmocka_unit_test(a_failed_save_keeps_the_game_and_the_drawing),
        cmocka_unit_test(work_that_was_cut_off_is_offered_until_it_is_saved),
        cmocka_unit_test(a_guest_can_draw_but_not_save),
        cmocka_unit_test(a_fill_flows_through_the_start_and_the_goal),
        cmocka_unit_test(a_changed_rule_is_unsaved_work),
    };

    return cmocka_run_group_tests(tests, rig_set, rig_clear);
}
