/* When the journal of a level's changes says that the level is as it was saved. */
#include "game/document/journal.h"

#include "check.h"

static void paint_stroke(Journal *journal, Level *level, Node cell)
{
    journal_set_cells(journal, level, cell, 1, GLYPH_WATER);
    journal_end_stroke(journal);
}

static void a_saved_stroke_can_be_redone_but_not_replaced(void **state)
{
    (void)state;
    Level level = {0};
    Journal journal = {0};
    Error error;

    assert_true(grid_init(&level.world.grid, 4, 4, &error));
    paint_stroke(&journal, &level, 0);
    journal_mark_saved(&journal);

    assert_true(journal_undo(&journal));
    journal_work(&journal, &level, SIZE_MAX);
    assert_false(journal_is_saved(&journal));
    assert_true(journal_redo(&journal));
    journal_work(&journal, &level, SIZE_MAX);
    assert_true(journal_is_saved(&journal));

    assert_true(journal_undo(&journal));
    journal_work(&journal, &level, SIZE_MAX);
    paint_stroke(&journal, &level, 1);
    assert_false(journal_is_saved(&journal));
    journal_free(&journal);
    level_free(&level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_saved_stroke_can_be_redone_but_not_replaced),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
