#include "support.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "store/recovery.h"
#include "store/safe_write.h"
#include "store/scores.h"

enum { GAMES = 4, LEVELS_EACH = 10 };

static void copy_sample(const char *name, const char *folder)
{
    char samples[PATH_SIZE];
    char path[PATH_SIZE];
    Text content = get_file(path_in(source_path("tests/formats/version1", samples), name, path));

    put_file(folder, name, content.items);
    text_free(&content);
}

static ScoreReport record(const char *folder, uint64_t level, int64_t cost, const char *title)
{
    ScoreReport report;
    Error error;

    if (!scores_record(folder, &(Score){level, cost, title}, &report, &error))
        fail_msg("%s", error.message);
    return report;
}

static void keeps_the_best_score_in_a_new_folder(void **state)
{
    char folder[PATH_SIZE];

    path_in(*state, "local/state/karst", folder);
    assert_int_equal(record(folder, 1, 500000, "first").previous, -1);
    assert_int_equal(record(folder, 1, 600000, "worse").previous, 500000);
    assert_int_equal(record(folder, 1, 141421, "two\nlines").previous, 500000);
    assert_file_holds(folder, "scores", "karst scores 1\n0000000000000001 1.41421 two?lines\n");
}

static void reads_version_1_scores(void **state)
{
    copy_sample("scores", *state);

    ScoreReport report = record(*state, 0xfedcba9876543210, 1400000, "seed 42");
    assert_int_equal(report.previous, 1489949);
    assert_string_equal(report.warning.message, "");
    assert_int_equal(record(*state, 0xff, 9900000, "").previous, 6800000);
}

static void the_best_descent_has_the_most_pearls_and_then_the_greatest_depth(void **state)
{
    static const DescentScore played[] = {{0, 1}, {9, 3}, {2, 12}, {9, 4}, {9, 3}};
    static const DescentScore before[] = {{0, 0}, {0, 1}, {9, 3}, {9, 3}, {9, 4}};
    DescentScore previous;
    Error warning, error;

    for (size_t i = 0; i < COUNT_OF(played); i++) {
        assert_true(scores_record_descent(*state, played[i], &previous, &warning, &error));
        assert_memory_equal(&previous, &before[i], sizeof previous);
    }
    assert_file_holds(*state, "scores", /* stored bests depend on it */
                      "karst scores 1\n0000000000000000 999096 best descent: pearls 9, depth 4\n");
}

static void games_that_end_together_lose_nothing(void **state)
{
    pid_t games[GAMES];

    for (uint64_t game = 0; game < GAMES; game++) {
        games[game] = fork();
        if (games[game] != 0)
            continue;
        for (uint64_t i = 0; i < LEVELS_EACH; i++)
            record(*state, game * LEVELS_EACH + i, 7, "");
        _exit(0);
    }
    for (int game = 0; game < GAMES; game++)
        assert_child_succeeded(games[game]);
    for (uint64_t level = 0; level < (uint64_t)GAMES * LEVELS_EACH; level++)
        assert_int_equal(record(*state, level, 8, "").previous, 7);
}

static void a_damaged_score_file_is_kept_and_its_sound_lines_saved(void **state)
{
    static const char damaged[] = "karst scores 1\n0000000000000001 2 sound\n00000 torn";

    put_file(*state, "scores", damaged);

    ScoreReport report = record(*state, 2, 300000, "new");
    assert_contains(report.warning.message, "scores-1.damaged");
    assert_file_holds(*state, "scores",
                      "karst scores 1\n0000000000000001 2 sound\n0000000000000002 3 new\n");
    put_file(*state, "scores", "\xff\xfe!");
    report = record(*state, 2, 300000, "new");
    assert_contains(report.warning.message, "scores-2.damaged");
    assert_file_holds(*state, "scores-1.damaged", damaged);
    assert_file_holds(*state, "scores-2.damaged", "\xff\xfe!");
}

static void a_negative_score_is_damage_and_hides_no_real_one(void **state)
{
    put_file(*state, "scores", "karst scores 1\n0000000000000001 2\n0000000000000001 -5\n");

    ScoreReport report = record(*state, 1, 300000, "worse");
    assert_int_equal(report.previous, 200000);
    assert_contains(report.warning.message, "scores-1.damaged");
    assert_file_holds(*state, "scores", "karst scores 1\n0000000000000001 2\n");
}

static void newer_scores_are_left_untouched(void **state)
{
    ScoreReport report;
    Error error;

    put_file(*state, "scores", "karst scores 2\nanything\n");
    assert_false(scores_record(*state, &(Score){1, 1, ""}, &report, &error));
    assert_contains(error.message, "newer karst");
    assert_file_holds(*state, "scores", "karst scores 2\nanything\n");
}

/* A file in the way stops root too, which a read-only folder would not. */
static void a_folder_that_cannot_be_made_is_an_error(void **state)
{
    char folder[PATH_SIZE];
    ScoreReport report;
    Level level;
    Error error;

    put_file(*state, "home", "");
    path_in(*state, "home/karst", folder);
    assert_false(scores_record(folder, &(Score){1, 1, ""}, &report, &error));
    assert_contains(error.message, "cannot create");
    assert_int_equal(report.previous, -1);
    must_read("S.G", &level);
    assert_false(recovery_store(folder, &level, "", &error));
    assert_contains(error.message, "cannot create");
    level_free(&level);
}

static void reads_a_version_1_recovery(void **state)
{
    Recovery recovery;

    copy_sample("recovery-1.level", *state);
    assert_true(recovery_find(*state, &recovery));
    assert_string_equal(recovery.target.items, "/home/cave/my level%.level");
    assert_string_equal(recovery.level.name.items, "Unfinished");
    assert_int_equal(recovery.level.world.grid.census['1'], 1);
    recovery_free(&recovery);
}

static void recoveries_come_back_newest_first(void **state)
{
    static const char *const targets[] = {"", "/a\nb \xe9%41 "};
    Recovery recovery;
    Level level;
    Error error;

    must_read("; mine\nmap\nS..G", &level);
    grid_set(&level.world.grid, 1, '5');
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        assert_true(recovery_store(*state, &level, targets[i], &error));
    for (size_t i = COUNT_OF(targets); i-- > 0;) {
        assert_true(recovery_find(*state, &recovery));
        assert_string_equal(text_string(&recovery.target), targets[i]);
        assert_same_level(&recovery.level, &level);
        held_file_remove(&recovery.file);
        recovery_free(&recovery);
    }
    assert_false(recovery_find(*state, &recovery));
    assert_int_equal(count_files(*state), 0);
    level_free(&level);
}

static void unreadable_recoveries_are_left_alone(void **state)
{
    Recovery recovery;

    copy_sample("recovery-1.level", *state);
    put_file(*state, "recovery-2.level", "; karst recovery 1\nmap\nS?");
    put_file(*state, "recovery-3.level", "; karst recovery 12\nmap\nS.");
    assert_true(recovery_find(*state, &recovery));
    assert_contains(recovery.file.path.items, "recovery-1.level");
    assert_int_equal(count_files(*state), 3);
    recovery_free(&recovery);
}

static void a_recovery_that_reuses_a_name_is_not_removed_for_the_old_one(void **state)
{
    Recovery first, second, rescued;
    Error error;

    copy_sample("recovery-1.level", *state);
    assert_true(recovery_find(*state, &first));
    assert_true(recovery_find(*state, &second));
    held_file_remove(&second.file);
    assert_true(recovery_store(*state, &second.level, "/third", &error));
    held_file_remove(&first.file);

    assert_true(recovery_find(*state, &rescued));
    assert_contains(rescued.file.path.items, "recovery-1.level");
    assert_string_equal(rescued.target.items, "/third");
    recovery_free(&first);
    recovery_free(&second);
    recovery_free(&rescued);
}

static void only_the_temporary_files_of_dead_writers_are_swept_away(void **state)
{
    char dead[PATH_SIZE], alive[PATH_SIZE], other[PATH_SIZE], path[PATH_SIZE];
    pid_t child = fork();

    if (child == 0)
        _exit(0);
    assert_child_succeeded(child);
    snprintf(dead, sizeof dead, ".karst-%d.tmp", (int)child);
    snprintf(alive, sizeof alive, ".karst-%d.tmp", (int)getpid());
    snprintf(other, sizeof other, ".karst-%d.tmp.mine", (int)child);
    put_file(*state, dead, "half");
    put_file(*state, alive, "half");
    put_file(*state, other, "mine");

    int elsewhere = open(path_in(*state, dead, path), O_RDWR); /* a writer in another container */
    assert_int_equal(flock(elsewhere, LOCK_EX), 0);
    store_sweep(*state);
    assert_file_holds(*state, dead, "half");
    close(elsewhere);

    record(*state, 1, 1, "");
    assert_int_not_equal(access(path, F_OK), 0);
    assert_file_holds(*state, alive, "half");
    assert_file_holds(*state, other, "mine");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(keeps_the_best_score_in_a_new_folder),
        SCRATCH_TEST(reads_version_1_scores),
        SCRATCH_TEST(the_best_descent_has_the_most_pearls_and_then_the_greatest_depth),
        SCRATCH_TEST(games_that_end_together_lose_nothing),
        SCRATCH_TEST(a_damaged_score_file_is_kept_and_its_sound_lines_saved),
        SCRATCH_TEST(a_negative_score_is_damage_and_hides_no_real_one),
        SCRATCH_TEST(newer_scores_are_left_untouched),
        SCRATCH_TEST(a_folder_that_cannot_be_made_is_an_error),
        SCRATCH_TEST(reads_a_version_1_recovery),
        SCRATCH_TEST(recoveries_come_back_newest_first),
        SCRATCH_TEST(unreadable_recoveries_are_left_alone),
        SCRATCH_TEST(a_recovery_that_reuses_a_name_is_not_removed_for_the_old_one),
        SCRATCH_TEST(only_the_temporary_files_of_dead_writers_are_swept_away),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
