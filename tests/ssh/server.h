/* A real sshd on a free loopback port, with throwaway keys, for the length of one test. */
#ifndef KARST_TESTS_SSH_SERVER_H
#define KARST_TESTS_SSH_SERVER_H

#include "shell.h"
#include "tui/emulator.h"

/* Reaches the server from the scratch folder. Options and a command may follow. */
#define SSH "ssh -F ssh_config server"

/*
 * Both skip the test if there is no sshd. The kiosk is configured by the block in docs/ssh.md, with
 * `options` in place of its --board.
 */
void server_start(void);
void server_start_kiosk(const char *options);

/* `ssh -t`, in a terminal. `env` may be NULL. */
Emulator *server_connect(const char *command, const char *const *env);

/* Quits the game, and requires a clean end that names `farewell`. Frees the terminal. */
void server_quit(Emulator *terminal, const char *farewell);

/* A test's tear-down. */
int server_stop(void **state);

#endif
