/* Opening a level for a command that has no screen. */
#ifndef KARST_CLI_COMMANDS_OPEN_LEVEL_H
#define KARST_CLI_COMMANDS_OPEN_LEVEL_H

#include "game/request.h"

/* Calls request_open. Standard error shows the progress of generating, or how a file was read. */
bool open_level(const Request *request, LoadedLevel *loaded, Error *error);

#endif
