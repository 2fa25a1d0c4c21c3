/* The one table of keys. It drives what they do, the help screen and the key line. */
#ifndef KARST_VIEW_KEYMAP_H
#define KARST_VIEW_KEYMAP_H

#include "game/session.h"

typedef enum {
    IN_PLAY = 1,
    IN_WATCH = 2,
    IN_EXPLORE = 4,
    IN_EDIT = 8,
    IN_INSPECT = 16, /* together with IN_PLAY */
} Context;

/* A row with no label shares the one above it; a row with only `help` is a heading. */
typedef struct {
    unsigned contexts;
    uint32_t keys[5];
    ActionKind kind;
    int value;
    const char *label, *help;
} Binding;

extern const Binding keymap[];
extern const size_t keymap_size;

unsigned keymap_context(const Session *session);
Action keymap_action(const Session *session, uint32_t key);

/* The first row that does this here, or NULL. */
const Binding *keymap_find(unsigned context, ActionKind kind, int value);

#endif
