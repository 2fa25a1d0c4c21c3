/* What a stranger at the other end of an SSH connection may ask for. */
#ifndef KARST_CLI_KIOSK_H
#define KARST_CLI_KIOSK_H

#include "cli/arguments.h"

/* Lays the guest's wishes, from SSH_ORIGINAL_COMMAND, over the host's arguments. */
bool kiosk_admit(Arguments *arguments, Error *error);

#endif
