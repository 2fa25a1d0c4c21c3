/* The real binary in a real terminal emulator, played as a player would. */
#include <stdlib.h>

#include "check.h"
#include "tui/emulator.h"

#define KARST getenv("KARST")

static void a_cave_is_searched_walked_and_left(void **state)
{
    (void)state;
    Emulator *terminal = emulator_start((EmulatorSetup){.argv = WORDS(KARST, "--seed", "42")});

    emulator_wait_for(terminal, "seed 42");
    emulator_type(terminal, "f");
    emulator_wait_for(terminal, "arrived");
    emulator_type(terminal, "q");
    assert_int_equal(emulator_wait_for_end(terminal), 0);
    emulator_assert_restored(terminal);
    assert_contains(emulator_screen(terminal), "karst --seed 42\n");
    emulator_free(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_cave_is_searched_walked_and_left)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
