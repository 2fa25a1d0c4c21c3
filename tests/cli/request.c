/* The command printed on quitting must bring the same level back, whatever its name. */
#include "shell.h"

#include "game/request.h"

static void the_shell_reads_back_what_was_described(void **state)
{
    Request request = {.level = "-it's \033$HOME",
                       .settings = SETTINGS_DEFAULT,
                       .to = "New York",
                       .read_options = {.format = FORMAT_MAZE, .wall = "*#"}};
    Text words = {0};
    Error error;

    (void)state;
    shell_require("command -v bash");
    assert_true(settings_parse(&request.settings, SETTING_VERSUS, "astar:zero", &error));
    assert_true(settings_parse(&request.settings, SETTING_PAUSED, "no", &error));
    request_describe(&request, &words);

    assert_null(strchr(text_string(&words), '\033'));
    assert_string_equal(
        shell_run("bash <<'END'\nprintf '%%s|' %s\nEND", text_string(&words)).out,
        "./-it's \033$HOME|--format|maze|--wall|*#|--to|New York|--versus|astar:zero|--paused=no|");
    text_free(&words);
}

static void bundled_only_never_opens_a_file(void **state)
{
    Request request = {.level = "cases/ford.level", .bundled_only = true};
    LoadedLevel stage;
    Error error;

    (void)state;
    assert_false(request_open(&request, NULL, &stage, &error));
    assert_contains(error.message, "no bundled level");

    shell_output("cp cases/ford.level worked-example");
    request.level = "worked-example";
    assert_true(request_open(&request, NULL, &stage, &error));
    assert_int_equal(stage.origin, ORIGIN_BUNDLED);
    level_free(&stage.level);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_shell_reads_back_what_was_described),
        cmocka_unit_test(bundled_only_never_opens_a_file),
    };

    return cmocka_run_group_tests(tests, shell_set_up, shell_tear_down);
}
