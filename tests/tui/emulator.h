/* Runs a command on a pseudo-terminal, behind libvterm, so that a test sees what a player would. */
#ifndef KARST_TESTS_EMULATOR_H
#define KARST_TESTS_EMULATOR_H

#include <sys/types.h>
#include <termios.h>

#include <vterm.h>

#include "base/text.h"
#include "world/node.h"

typedef struct {
    const char *const *argv; /* looked up in PATH */
    const char *const *env;  /* NAME=VALUE sets and NAME unsets, over xterm-256color in UTF-8 */
    int columns, rows;       /* 80x24 if zero */
    bool mute;               /* never answers a request for a report */
    const char *answers;     /* answers to questions that libvterm does not know, sent first */
    bool direct_colour;      /* says that it has direct colour; otherwise it has 256 colours */
    bool latin1;             /* reads bytes as Latin-1, not UTF-8 */
} EmulatorSetup;

typedef struct {
    pid_t pid;
    int master, slave;
    bool ended;
    int status; /* from waitpid */
    bool mute, direct_colour;
    const char *answers;
    struct termios modes; /* as they were before the command began */
    VTerm *vterm;
    bool alternate_screen, cursor_hidden, mouse;
    Text output; /* every byte that the command has written */
    Text screen;
} Emulator;

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

Emulator *emulator_start(EmulatorSetup setup);
void emulator_free(Emulator *emulator); /* kills the command if it is still running */

void emulator_type(Emulator *emulator, const char *keys);
void emulator_paste(Emulator *emulator, const char *text); /* bracketed, if that was asked for */
void emulator_resize(Emulator *emulator, int columns, int rows);
void emulator_hang_up(Emulator *emulator); /* the terminal vanishes */

/* Takes in whatever the command writes within a few milliseconds. */
void emulator_pump(Emulator *emulator);

/* The rows, each ending in a newline and without trailing spaces. Valid until the next call. */
const char *emulator_screen(Emulator *emulator);
bool emulator_shows(Emulator *emulator, const char *text);
Point emulator_find(Emulator *emulator, char glyph, int first_row); /* x is -1 if it is not there */
bool emulator_has_direct_colour(Emulator *emulator);                /* in any cell's background */
int emulator_background(Emulator *emulator, Point at);              /* a palette index, or -1 */

/* Whether the command has ever written these bytes. */
bool emulator_received(const Emulator *emulator, const char *bytes);

/* Fails the test, showing the screen, once it is far past `since` (from emulator_clock). */
long emulator_clock(void);
void emulator_check_patience(Emulator *emulator, long since, const char *awaited);

#define emulator_wait_until(emulator, condition)                                \
    for (long since_ = emulator_clock(); !(condition); emulator_pump(emulator)) \
    emulator_check_patience(emulator, since_, #condition)

void emulator_wait_for(Emulator *emulator, const char *text);
int emulator_wait_for_end(Emulator *emulator); /* returns `status` */

/* Asserts that the terminal is as the command found it, with no input left unread. */
void emulator_assert_restored(Emulator *emulator);

#endif
