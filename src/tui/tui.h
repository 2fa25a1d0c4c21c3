/* The interactive program, as the command line sees it. */
#ifndef KARST_TUI_TUI_H
#define KARST_TUI_TUI_H

#include "game/launch.h"
#include "tui/config.h"

/*
 * Takes over the terminal until the player leaves, then restores it. `exit_message` gets the lines
 * to print afterwards, free of control characters. If a signal ends the game, this prints those
 * lines itself and raises the signal again, and so does not return.
 */
bool tui_run(const Launch *launch, const TuiOptions *options, Text *exit_message, Error *error);

#endif
