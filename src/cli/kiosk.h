/* What a stranger at the other end of an SSH connection may ask for. */
#ifndef KARST_CLI_KIOSK_H
#define KARST_CLI_KIOSK_H

#include "cli/arguments.h"

/* Applies what the guest asked for, in SSH_ORIGINAL_COMMAND, on top of the host's arguments. */
bool kiosk_admit(Arguments *arguments, Error *error);

#endif
