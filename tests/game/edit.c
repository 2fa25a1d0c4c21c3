/* Drawing, and never losing the drawing. */
#include "check.h"
#include "game/fixture.h"
#include "game/saving.h"
#include "game/settings_menu.h"

static const char room[] =
    "karst 1\nname: Room\n; mine\nmoves: 4\nnote: Hello\nmap\nS...G\n.....\n.....\n";

#define assert_cells(session, expected) \
    assert_memory_equal(session_world(session)->grid.cells, expected, sizeof(expected) - 1)

static void a_drag_is_one_stroke_and_the_path_follows_it(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_EDIT, room);

    fixture_point(session, ACT_PRESS, 2, 0);
    fixture_point(session, ACT_DRAG, 2, 1);
    assert_int_equal(edit_state(session)->best.cost, 8 * session_world(session)->unit);
    fixture_point(session, ACT_DRAG, 2, 2);
    fixture_act(session, ACT_RELEASE, 0);
    assert_int_equal(edit_state(session)->best.state, QUERY_NO_PATH);

    fixture_act(session, EDIT_BRUSH, GLYPH_WATER);
    fixture_point(session, EDIT_FILL, 4, 2);
    assert_cells(session, "..#~."
                          "..#~~"
                          "..#~~");
    fixture_act(session, EDIT_BRUSH, BRUSH_PORTAL);
    fixture_point(session, EDIT_PAINT, 1, 0);
    fixture_point(session, EDIT_PAINT, 3, 0);
    assert_int_equal(edit_state(session)->best.cost, 3 * session_world(session)->unit);

    for (int i = 0; i < 4; i++)
        fixture_act(session, ACT_UNDO, 0);
    assert_cells(session, "...............");
    assert_false(session_has_unsaved_work(session));
    fixture_close(session);
}

static void undo_and_redo_pass_through_every_state(void **state)
{
    (void)state;
    static const int tools[] = {EDIT_PAINT,      EDIT_PAINT,     EDIT_LINE,        EDIT_FILL,
                                ACT_PLACE_START, ACT_PLACE_GOAL, ACT_CYCLE_TERRAIN};
    struct {
        uint8_t cells[16];
        Node start, goal;
    } states[300] = {0};
    Session *session = fixture_open_text(MODE_EDIT, room);
    const Level *level = session_level(session);
    Random random = {1};

    for (size_t i = 0; i < COUNT_OF(states); i++) {
        for (size_t done = session->document.journal.done;
             done == session->document.journal.done;) {
            fixture_act(session, EDIT_NEXT_BRUSH, 1);
            fixture_point(session, tools[random_below(&random, COUNT_OF(tools))],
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
        fixture_act(session, way < 0 ? ACT_UNDO : EDIT_REDO, 0);
    }
    fixture_close(session);
}

static void saving_keeps_the_header(void **state)
{
    (void)state;
    static const char *const kept[] = {"name: Room\n", "; mine\n", "moves: 4\n", "note: Hello\n",
                                       "S.#.G\n"};
    Session *session = fixture_open_text(MODE_EDIT, room);

    fixture_point(session, EDIT_PAINT, 2, 0);
    fixture_act(session, EDIT_SAVE, 0);
    for (size_t i = 0; i < COUNT_OF(kept); i++)
        assert_contains(fixture_read("level"), kept[i]);
    fixture_act(session, ACT_QUIT, 0);
    assert_true(session->over);
    fixture_close(session);
}

static void other_files_and_foreign_files_are_replaced_only_when_told(void **state)
{
    (void)state;
    static const char foreign[] = "*****\n*S E*\n*****\n";
    Session *session = fixture_open_text(MODE_EDIT, foreign);

    fixture_write("other", "precious");
    fixture_act(session, EDIT_SAVE, 0);
    assert_string_equal(fixture_prompt(session), "Overwrite?");
    fixture_type(session, "n\b\b\b\b\bother\n");
    assert_string_equal(fixture_prompt(session), "Overwrite?");
    assert_string_equal(fixture_read("other"), "precious");
    fixture_type(session, "y");
    assert_contains(fixture_read("other"), "#S.G#");
    assert_string_equal(fixture_read("level"), foreign);
    fixture_close(session);
}

static void a_failed_save_keeps_the_game_and_the_drawing(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_EDIT, NULL, 0);

    launch.blank = true;
    launch.new_file = "no/such/folder";

    Session *session = fixture_open(launch);
    fixture_point(session, EDIT_PAINT, 1, 1);
    fixture_act(session, ACT_QUIT, 0);
    fixture_type(session, "y");
    assert_contains(notice_text(&session->notice), "Not saved");
    assert_true(session_has_unsaved_work(session) && !session->over);
    fixture_close(session);
}

static void work_that_was_cut_off_is_offered_until_it_is_saved(void **state)
{
    (void)state;
    Launch editing = fixture_launch(MODE_EDIT, "level", 0);
    Launch playing = fixture_launch(MODE_PLAY, NULL, 1);
    Error error;

    editing.state_dir = playing.state_dir = "state";
    fixture_write("level", room);

    Session *session = fixture_open(editing);
    fixture_point(session, EDIT_PAINT, 2, 0);
    assert_true(saving_rescue(session, &error));
    fixture_close(session);

    for (const char *answer = "ny"; *answer; answer++) {
        session = fixture_open(playing);
        assert_string_equal(fixture_prompt(session), "Recover?");
        fixture_type(session, "wasdhjklubxD"); /* no key for walking deletes it */
        assert_int_equal(session->dialog.text.items[0], '/');
        fixture_act(session, ACT_TYPE, *answer);
        if (*answer == 'y') {
            fixture_act(session, EDIT_SAVE, 0);
            fixture_type(session, "y");
        }
        fixture_close(session);
    }
    assert_contains(fixture_read("level"), "S.#.G\n");
    session = fixture_open(playing);
    assert_int_equal(session->dialog.kind, DIALOG_NONE);
    fixture_close(session);
}

static void a_guest_can_draw_but_not_save(void **state)
{
    (void)state;
    Launch launch = fixture_launch(MODE_PLAY, NULL, 1);

    launch.kiosk = true;

    Session *session = fixture_open(launch);
    fixture_act(session, ACT_MODE, MODE_EDIT);
    fixture_point(session, ACT_CYCLE_TERRAIN, 0, 0);
    fixture_act(session, EDIT_SAVE, 0);
    assert_int_equal(session->dialog.kind, DIALOG_NONE);
    fixture_act(session, EDIT_SAVE_AS, 0);
    assert_int_equal(session->dialog.kind, DIALOG_NONE);
    fixture_act(session, ACT_QUIT, 0);
    assert_true(session->over);
    fixture_close(session);
}

static void a_fill_flows_through_the_start_and_the_goal(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_EDIT, ".S.G.#.\n");

    fixture_act(session, EDIT_BRUSH, GLYPH_WATER);
    fixture_act(session, EDIT_FILL, 0);
    assert_cells(session, "~.~.~#.");
    fixture_close(session);
}

static void a_changed_rule_is_unsaved_work(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_EDIT, room);

    fixture_act(session, ACT_SETTING, MENU_COSTS);
    fixture_act(session, ACT_QUIT, 0);
    fixture_type(session, "y");
    assert_contains(fixture_read("level"), "costs: 10-14\n");
    fixture_close(session);
}

static void a_state_handed_over_is_forgotten_if_the_player_stays(void **state)
{
    (void)state;
    Session *session = fixture_open_text(MODE_EDIT, "S...G\n.....\n");
    Request lesson = fixture_launch(MODE_EDIT, "trap", 0).request;

    fixture_point(session, ACT_CYCLE_TERRAIN, 2, 1);
    assert_true(session_ask_level(session, &lesson, MODE_EDIT, &(Error){0}));

    Editor *next = session_hand_over(session, MODE_EDIT);
    next->pen_down = true;
    fixture_act(session, ACT_NONE, 0);
    assert_string_equal(fixture_prompt(session), "Unsaved work");
    fixture_act(session, ACT_CANCEL, 0);
    fixture_act(session, ACT_MODE, MODE_EDIT);
    assert_false(edit_state(session)->pen_down);
    fixture_close(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_drag_is_one_stroke_and_the_path_follows_it),
        cmocka_unit_test(undo_and_redo_pass_through_every_state),
        cmocka_unit_test(saving_keeps_the_header),
        cmocka_unit_test(other_files_and_foreign_files_are_replaced_only_when_told),
        cmocka_unit_test(a_failed_save_keeps_the_game_and_the_drawing),
        cmocka_unit_test(work_that_was_cut_off_is_offered_until_it_is_saved),
        cmocka_unit_test(a_guest_can_draw_but_not_save),
        cmocka_unit_test(a_fill_flows_through_the_start_and_the_goal),
        cmocka_unit_test(a_changed_rule_is_unsaved_work),
        cmocka_unit_test(a_state_handed_over_is_forgotten_if_the_player_stays),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
