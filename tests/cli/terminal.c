/* What the command line does differently at a terminal: how a game starts, and progress. */
#include "shell.h"

#include <stdio.h>

#include "tui/emulator.h"

/* Runs a shell command, types `keys` once `awaited` shows, and requires a clean end. */
static void play(const char *command, const char *awaited, const char *keys,
                 const char *exit_message)
{
    Emulator *terminal =
        emulator_start((EmulatorSetup){.argv = WORDS("sh", "-c", command), .columns = 100});

    emulator_wait_for(terminal, awaited);
    emulator_type(terminal, keys);
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    assert_contains(emulator_screen(terminal), exit_message);
    emulator_free(terminal);
}

static void only_a_start_without_a_seed_fits_the_window(void **state)
{
    (void)state;
    play("karst", "seed ", "q", " --size ");
    play("karst --seed 7", "seed 7", "q", "karst --seed 7\n");
    play("karst --seed 7 --size fit", "seed 7", "q", "karst --seed 7 --size ");
}

/*
 * Each c asks for the next cave, and the exit message names the one reached. The messages were
 * recorded from the release at commit b6017b4, and must never change.
 */
static void watch_goes_through_the_caves_that_were_released(void **state)
{
    static const char varied[] = "karst watch --seed 5";
    static const char pinned[] =
        "karst watch --seed moria --size 40x20 --style wild --algorithm greedy";

    (void)state;
    play(varied, "seed ", "cq", "--seed 386768 --algorithm bfs");
    play(varied, "seed ", "ccq", "--seed 426451 --style backtracker --algorithm dijkstra");
    play(varied, "seed ", "cccq", "--seed 831102 --style magic --algorithm bidirectional");
    play(varied, "seed ", "ccccq", "--seed 156034 --style division --algorithm dijkstra");
    play(varied, "seed ", "ccccccccq", "--seed 402210 --style prim --algorithm jps");
    play(varied, "seed ", "ccccccccccccccccccccccccq", "--seed 776428 --algorithm dijkstra");
    play(pinned, "seed ", "cq", "--seed 792509 --size 40x20 --style wild --algorithm greedy");
    play(pinned, "seed ", "ccccccccq", "--seed 562968 --size 40x20 --style wild");
}

static void seeds_are_browsed_at_a_terminal_and_a_long_sort_shows_progress(void **state)
{
    (void)state;
    play("karst seeds", "seed 2 ", "lYYq", "karst --seed 2 --style wild\n");
    play("karst seeds --count 1000000 --sort cost >/dev/null & read -r line; kill $!",
         "measuring [", "\r", "");
}

static void a_new_file_starts_as_a_room_or_as_the_cave_asked_for(void **state)
{
    (void)state;
    play("karst edit room", "editing", "Wq", "karst room\n");
    assert_string_equal(shell_output("sed '1,/^map/d' room | awk 'END { print length, NR }'"),
                        "40 20\n");
    play("karst edit cave --seed 7", "editing", "Wq", "karst cave\n");
    shell_output("karst generate --seed 7 | cmp - cave");
}

static void a_file_named_like_a_command_is_printed_as_a_path(void **state)
{
    (void)state;
    play("karst edit solve", "editing", "Wq", "karst ./solve\n");
    play("karst edit help", "editing", "Wq", "karst ./help\n");
}

static void a_kiosk_quotes_its_address(void **state)
{
    (void)state;
    play("USER='HQ\\cave' SSH_CONNECTION='::1 9 fe80::1%lo 2222' karst --kiosk --seed 7", "seed 7",
         "q", "ssh -t -p 2222 'HQ'\\\\'cave'@'fe80::1%lo' 7\n");
    play("karst --kiosk --seed 7 --address '-p 2222 cave@[::1]'", "seed 7", "q",
         "ssh -t -p 2222 'cave@[::1]' 7\n");
}

static void an_exported_level_keeps_its_control_characters_off_the_terminal(void **state)
{
    (void)state;
    shell_output("printf 'karst 1\\nname: a\\033[2Jb\\nnote: c\\302\\233d\\nmap\\nS.G\\n' >odd");
    play("karst export odd --type level; read -r key", "S.G", "\r", "name: a?[2Jb\nnote: c?d\n");
    play("karst export odd --type level -o /dev/tty; read -r key", "S.G", "\r", "name: a?[2Jb\n");
    assert_contains(shell_output("karst export odd --type level"), "name: a\033[2Jb\n");
}

static void scores_go_to_the_state_folder(void **state)
{
    (void)state;
    shell_output("echo S.G >short");
    play("XDG_STATE_HOME=$PWD/state karst explore short", "@", "llq", "unaided");
    shell_output("ls state/karst/*");
    play("XDG_STATE_HOME=relative HOME=$PWD/home karst explore short", "@", "llq", "unaided");
    shell_output("ls home/.local/state/karst/* && [ ! -e relative ]");
}

static void a_daily_cave_that_was_printed_is_not_explored_unaided(void **state)
{
    static const char *const printers[] = {"true", "karst solve", "karst export", "karst generate"};
    static const char cave[] = "--seed 2030-01-31 --size 8x8 --style raw --threshold 0";
    char command[256];

    (void)state;
    for (size_t i = 0; i < COUNT_OF(printers); i++) {
        snprintf(command, sizeof command,
                 "export XDG_STATE_HOME=$PWD/printed%zu; %s %s >/dev/null; "
                 "karst explore %s --from 3,3 --to 4,3",
                 i, printers[i], cave, cave);
        play(command, "@", "lq", i ? "with help" : "unaided");
    }
}

static void descend_is_still_a_guest_s_seed_beside_a_mode_or_a_size(void **state)
{
    (void)state;
    play("SSH_ORIGINAL_COMMAND='descend' karst --kiosk", "depth 1", "q", " descend ");
    play("SSH_ORIGINAL_COMMAND='42 descend' karst --kiosk", "depth 1", "q", " descend 42");
    play("SSH_ORIGINAL_COMMAND='explore descend' karst --kiosk", "seed descend", "q", " explore ");
    play("SSH_ORIGINAL_COMMAND='descend watch' karst --kiosk", "seed descend", "q", "ssh -t");
    play("SSH_ORIGINAL_COMMAND='descend 50x30 maze' karst --kiosk", "seed descend", "q",
         " 50x30 maze");
}

static void export_is_in_colour_on_a_terminal_unless_refused(void **state)
{
    (void)state;
    shell_output("printf 'S..\\n##G\\n' >tiny");
    play("NO_COLOR=1 karst export tiny; read -r key", "S..", "\r", "##G");
    play("TERM=dumb karst export tiny; read -r key", "S..", "\r", "##G");

    Emulator *terminal = emulator_start((EmulatorSetup){.argv = WORDS("karst", "export", "tiny")});
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    assert_contains(emulator_screen(terminal), "S");
    assert_null(strstr(emulator_screen(terminal), "##G"));
    emulator_free(terminal);
}

static void a_huge_cave_shows_progress(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start(
        (EmulatorSetup){.argv = WORDS("karst", "generate", "--size", "8192x8192", "-o", "huge")});
    emulator_wait_for(terminal, "generating [");
    emulator_free(terminal);
}

static void a_long_bench_shows_progress(void **state)
{
    (void)state;
    shell_output("karst generate --style raw --threshold 0 --size 999x999 --seed 1 -o open && "
                 "{ echo version 1; yes '0 open 999 999 9 9 909 9 900' | head -99999; } >long");

    Emulator *terminal = emulator_start(
        (EmulatorSetup){.argv = WORDS("karst", "bench", "long", "--algorithm", "dijkstra")});
    emulator_wait_for(terminal, "searching [");
    emulator_free(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_a_start_without_a_seed_fits_the_window),
        cmocka_unit_test(watch_goes_through_the_caves_that_were_released),
        cmocka_unit_test(seeds_are_browsed_at_a_terminal_and_a_long_sort_shows_progress),
        cmocka_unit_test(a_new_file_starts_as_a_room_or_as_the_cave_asked_for),
        cmocka_unit_test(a_file_named_like_a_command_is_printed_as_a_path),
        cmocka_unit_test(a_kiosk_quotes_its_address),
        cmocka_unit_test(an_exported_level_keeps_its_control_characters_off_the_terminal),
        cmocka_unit_test(scores_go_to_the_state_folder),
        cmocka_unit_test(a_daily_cave_that_was_printed_is_not_explored_unaided),
        cmocka_unit_test(descend_is_still_a_guest_s_seed_beside_a_mode_or_a_size),
        cmocka_unit_test(export_is_in_colour_on_a_terminal_unless_refused),
        cmocka_unit_test(a_huge_cave_shows_progress),
        cmocka_unit_test(a_long_bench_shows_progress),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
