/* The configuration file: how it is read, and what it does to a game. */
#include "tui/config.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "check.h"
#include "game/fixture.h"
#include "tui/emulator.h"

static bool record_binding(void *bindings, const char *key, const char *action, Error *error)
{
    (void)error;
    text_printf(bindings, "%s=%s ", key, action);
    return true;
}

static Config read_config(const char *path, Text *bindings)
{
    Config config = {.bind = record_binding, .context = bindings, .settings = SETTINGS_DEFAULT};

    config_read(&config, path);
    return config;
}

static const char *stored_sample(void)
{
    static char path[4096];

    snprintf(path, sizeof path, "%s/tests/tui/version1/config", getenv("KARST_SOURCE"));
    return path;
}

static void a_stored_file_keeps_its_meaning(void **state)
{
    (void)state;
    Text bindings = {0};
    Config config = read_config(stored_sample(), &bindings);
    TuiOptions options = {0};

    assert_string_equal(text_string(&config.complaints), "");
    config_apply(&config, &options);
    assert_true(options.theme == THEME_LIGHT && options.theme_given);
    assert_true(options.colours == COLOURS_16 && options.ascii && options.no_mouse);
    assert_int_equal(options.bandwidth, 4000);
    assert_int_equal(config.settings.speed, 50 * SPEED_UNIT);
    assert_true(config.settings.paused && config.settings.zoom == ZOOM_TILES &&
                config.settings.shade == SHADE_F);
    assert_string_equal(text_string(&bindings), "q=west z=north Q=quit ж=south ctrl-e=east ");

    options = (TuiOptions){.theme_given = true, .colours_given = true, .bandwidth_given = true};
    config_apply(&config, &options);
    assert_true(options.theme == THEME_DARK && options.colours == COLOURS_AUTO);
    assert_int_equal(options.bandwidth, 0);
    text_free(&bindings);
}

static void each_bad_line_is_named_and_the_rest_still_count(void **state)
{
    (void)state;
    static const char *const complaints[] = {
        "file:2: theme: 'pink'", "file:3: 'moves'",     "file:4: expected 'name: value'",
        "file:5: bind: ",        "file:6: bandwidth: ", "file:7: mouse: '?[2J'"};
    Text bindings = {0};

    fixture_write("file", "\xef\xbb\xbf Theme : Mono \r\ntheme: pink\nmoves: 4\nlight\nbind: q\n"
                          "bandwidth: 1\nmouse: \033[2J\n\t; fine\nbind:  :\thelp\nascii: yes");

    Config config = read_config("file", &bindings);
    const char *line = text_string(&config.complaints);

    for (size_t i = 0; i < COUNT_OF(complaints); i++, line = strchr(line, '\n') + 1)
        assert_memory_equal(line, complaints[i], strlen(complaints[i]));
    assert_string_equal(line, "");
    assert_true(config.options.theme == THEME_MONO && config.options.ascii);
    assert_false(config.options.no_mouse);
    assert_int_equal(config.settings.given, 0);
    assert_string_equal(text_string(&bindings), ":=help ");
    text_free(&bindings);
    text_free(&config.complaints);
}

static void a_missing_file_is_no_fault_but_an_unreadable_one_is(void **state)
{
    (void)state;
    static const char *const harmless[] = {"missing", "/dev/null", "/dev/null/karst/config"};

    for (size_t i = 0; i < COUNT_OF(harmless); i++)
        assert_int_equal(read_config(harmless[i], NULL).complaints.count, 0);

    Config config = read_config(".", NULL);
    assert_string_equal(text_string(&config.complaints), ".: Is a directory\n");
    text_free(&config.complaints);
}

static Emulator *play(const char *config, const char *arguments)
{
    char script[256];

    mkdir(".config", 0700);
    mkdir(".config/karst", 0700);
    fixture_write(".config/karst/config", config);
    snprintf(script, sizeof script, "HOME=$PWD exec \"$KARST\" %s", arguments);
    return emulator_start(
        (EmulatorSetup){.argv = WORDS("sh", "-c", script), .env = WORDS("XDG_CONFIG_HOME")});
}

static void keys_can_be_bound_for_another_layout(void **state)
{
    (void)state;
    fixture_write("hall", "G..S\n");

    Emulator *terminal = play(fixture_read(stored_sample()), "hall");
    emulator_wait_for(terminal, "Q quit");
    assert_false(terminal->mouse);
    emulator_type(terminal, "qq\005qq");
    emulator_wait_for(terminal, "arrived");
    emulator_type(terminal, "Q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    assert_false(emulator_shows(terminal, "config"));
    emulator_free(terminal);
}

static void a_bad_line_is_reported_and_the_game_still_starts(void **state)
{
    (void)state;
    Emulator *terminal = play("; mine\nbind: z nroth\npaused: yes\nzoom: huge\n", "--seed 1");

    emulator_wait_for(terminal, "Configuration, line 2: ");
    emulator_wait_for(terminal, "paused");
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    assert_true(emulator_received(terminal, "/.config/karst/config:2: bind: "));
    assert_true(emulator_received(terminal, "/.config/karst/config:4: zoom: "));
    emulator_free(terminal);
}

static void options_override_a_header_which_overrides_the_configuration(void **state)
{
    (void)state;
    static const struct {
        const char *arguments;
        bool paused;
    } cases[] = {{"bare", true}, {"headed", false}, {"headed --paused", true}};

    fixture_write("bare", "S..G\n");
    fixture_write("headed", "karst 1\npaused: no\nmap\nS..G\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Emulator *terminal = play("paused: yes\n", cases[i].arguments);

        emulator_wait_for(terminal, cases[i].paused ? "paused" : "cost 3");
        emulator_free(terminal);
    }
}

static void a_kiosk_does_not_read_it(void **state)
{
    (void)state;
    Emulator *terminal = play("mouse: no\nbind: q west\nnonsense\n", "--kiosk");

    emulator_wait_for(terminal, "q quit");
    assert_true(terminal->mouse);
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    assert_false(emulator_received(terminal, "config"));
    emulator_free(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stored_file_keeps_its_meaning),
        cmocka_unit_test(each_bad_line_is_named_and_the_rest_still_count),
        cmocka_unit_test(a_missing_file_is_no_fault_but_an_unreadable_one_is),
        cmocka_unit_test(keys_can_be_bound_for_another_layout),
        cmocka_unit_test(a_bad_line_is_reported_and_the_game_still_starts),
        cmocka_unit_test(options_override_a_header_which_overrides_the_configuration),
        cmocka_unit_test(a_kiosk_does_not_read_it),
    };

    return cmocka_run_group_tests(tests, fixture_set, fixture_clear);
}
