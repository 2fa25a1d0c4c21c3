/* What a stranger at the other end of an SSH connection may ask for, and how to tell them so. */
#ifndef KARST_CLI_KIOSK_H
#define KARST_CLI_KIOSK_H

#include "cli/arguments.h"

/* Lays what the guest asked for, from SSH_ORIGINAL_COMMAND, over the host's arguments. */
bool kiosk_admit(Arguments *arguments, Error *error);

/* After kiosk_admit: what a guest types to get here, such as "ssh -t cave@host". */
const char *kiosk_command(void);

/* After kiosk_admit: appends the words with which a guest asks for this level. */
void kiosk_describe(const Request *request, Text *words);

#endif
