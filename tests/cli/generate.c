/* `karst generate`, and what happens when output or memory runs out. */
#include "shell.h"

static void a_written_level_solves_like_its_seed(void **state)
{
    (void)state;
    shell_output("set -- --seed moria --style magic --moves 4 && "
                 "karst generate \"$@\" -o saved && karst generate \"$@\" | cmp - saved && "
                 "karst solve \"$@\" --trace >direct && karst solve saved --trace | cmp - direct");
}

static void a_random_cave_names_its_seed(void **state)
{
    (void)state;
    shell_output(
        "karst solve >first && "
        "karst solve --seed $(sed -n 's/.*seed \\([0-9]*\\),.*/\\1/p' first) | cmp - first");
    shell_output("[ $(for i in 1 2 3; do karst generate | cksum; done | sort -u | wc -l) -gt 1 ]");
    assert_contains(shell_output("karst solve --json --seed 18446744073709551615"),
                    "\"seed\":\"18446744073709551615\"");
}

static void an_export_can_be_traced_to_its_seed(void **state)
{
    (void)state;
    shell_output("karst export --type csv --style wild >first 2>note && "
                 "karst export --type csv $(sed -n 's/.*random cave is //p' note) | cmp - first");
    assert_string_equal(shell_run("karst export --type csv --seed 3").err, "");
    shell_output(
        "karst export --seed 'a b' --style magic --corners both -o cave.json && "
        "eval \"$(sed 's/.*\"command\":\"\\([^\"]*\\)\".*/\\1/' cave.json)\" >made && "
        "karst solve made --trace >direct && karst solve cave.json --trace | cmp - direct");
    shell_require("karst export --seed 77 -o a.png && karst export --seed 77 --cell 1 -o a.gif");
    shell_output("grep -q 'generate --seed 77' a.png && grep -q 'generate --seed 77' a.gif");
}

static void the_daily_cave_is_the_utc_dates(void **state)
{
    (void)state;
    /* One of the two zones is always on another date. The second try is for midnight. */
    shell_output("same() { karst generate --seed $(date -u +%F) >dated && "
                 "TZ=EAST-14 karst generate --daily | cmp - dated && "
                 "TZ=WEST+12 karst generate --daily | cmp - dated; }; same || same");
}

static void generate_says_what_may_surprise(void **state)
{
    (void)state;
    assert_contains(shell_run("karst generate --style raw --seed 42").err, "has no path");
    assert_string_equal(shell_run("karst generate --style raw --seed 44 --threshold 0").err, "");

    Ran ran = shell_run("karst generate -o cave.png && head -1 cave.png");
    assert_string_equal(ran.out, "karst 1\n");
    assert_contains(ran.err, "use karst export");
    assert_string_equal(shell_run("karst generate -o cave.txt").err, "");
}

static void export_takes_its_options(void **state)
{
    (void)state;
    shell_output("echo 'S~.G' >strip");
    assert_string_equal(shell_output("karst export strip"), "S~.G\n");
    assert_contains(shell_output("karst export strip --colours 256"), ";5;");
    assert_contains(
        shell_output("karst export strip --colours direct -o banner.txt; cat banner.txt"), ";2;");
    assert_contains(shell_output("karst export strip --type json"), "[1,3,1,1]");
    assert_contains(shell_run("karst export strip -o strip.map").err,
                    "karst: map cannot hold terrain");
    shell_expect_refusal("karst export strip --type jsno", "did you mean json?");
    shell_expect_refusal("karst export strip --type csv --search", "cannot hold a search");
    if (HAVE_PNG) {
        assert_string_equal(
            shell_output(
                "karst export --size 20x10 --cell 3 --type png | od -An -tu1 -j 19 -N 5 | xargs"),
            "60 0 0 0 30\n");
        shell_expect_refusal("karst export --size 8192x8192 --cell 64 -o big.png", "--cell");
    } else {
        shell_expect_refusal("karst export -o cave.png", "built without libpng");
    }
}

static void a_closed_pipe_ends_quietly(void **state)
{
    (void)state;
    Ran ran = shell_run("trap '' PIPE; karst generate --size 600x600 --style raw | head -1");
    assert_string_equal(ran.out, "karst 1\n");
    assert_string_equal(ran.err, "");
}

static void a_full_disk_is_reported(void **state)
{
    (void)state;
    shell_require("[ -c /dev/full ]");
    shell_expect_refusal("karst generate >/dev/full", "No space left");
    shell_expect_refusal("karst generate --size 300x300 >/dev/full", "No space left");
    shell_expect_refusal("karst solve --trace >/dev/full", "No space left");
    shell_expect_refusal("karst solve cases/sealed.level >/dev/full", "No space left");
    shell_expect_refusal("karst --version >/dev/full", "No space left");
}

static void a_failed_write_keeps_the_old_file(void **state)
{
    (void)state;
    shell_expect_refusal("echo old >kept; ulimit -f 1; karst generate -o kept", "too large");
    assert_string_equal(shell_output("cat kept*"), "old\n");
    shell_expect_refusal("karst generate -o nowhere/x", "nowhere/x");
}

static void running_out_of_memory_is_a_message(void **state)
{
    (void)state;
    /* A sanitizer cannot start under such a limit, and some systems do not enforce one. */
    shell_require("[ $(uname) = Linux ] && ulimit -v 30000 && karst --version");
    shell_expect_refusal("ulimit -v 30000; karst generate --size 8192x8192", "out of memory");
    shell_output("karst generate --size 2500x2500 --style raw --seed 1 -o big");
    shell_expect_refusal("ulimit -v 30000; karst solve big --algorithm dijkstra", "out of memory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_written_level_solves_like_its_seed),
        cmocka_unit_test(a_random_cave_names_its_seed),
        cmocka_unit_test(an_export_can_be_traced_to_its_seed),
        cmocka_unit_test(the_daily_cave_is_the_utc_dates),
        cmocka_unit_test(generate_says_what_may_surprise),
        cmocka_unit_test(export_takes_its_options),
        cmocka_unit_test(a_closed_pipe_ends_quietly),
        cmocka_unit_test(a_full_disk_is_reported),
        cmocka_unit_test(a_failed_write_keeps_the_old_file),
        cmocka_unit_test(running_out_of_memory_is_a_message),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
