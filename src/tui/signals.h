/* Turns signals into flags for the main loop, and cleans up after a crash. */
#ifndef KARST_TUI_SIGNALS_H
#define KARST_TUI_SIGNALS_H

#include "base/error.h"

/* `on_crash` runs in a signal handler. Signals that the parent ignores stay ignored. */
bool signals_install(bool may_suspend, void (*on_crash)(void), Error *error);
void signals_remove(void);

/* A descriptor to wait on. It is readable from when a signal comes until signals_take. */
int signals_fd(void);

typedef struct {
    bool resized, suspend, continued;
} PendingSignals;

/* Says which signals have come since the last call. */
PendingSignals signals_take(void);
int signals_fatal(void); /* the signal that asked karst to end, or 0 */

/* Stops the process, or its whole job as Ctrl-Z does, and returns when it is continued. */
void signals_suspend(bool whole_job);

#endif
