/* What is left on the screen when the game ends. */
#ifndef KARST_GAME_EXIT_MESSAGE_H
#define KARST_GAME_EXIT_MESSAGE_H

#include "game/session.h"

/*
 * Appends a line: `preamble`, then the command that brings the level back, with `verb` after
 * "karst" unless that is empty. For a level that no command can bring back it appends nothing.
 */
void exit_message_add(const Session *session, const char *preamble, const char *verb, Text *line);

#endif
