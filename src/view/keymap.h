/* Keys, as tables that drive what they do, the help screen and the key line. */
#ifndef KARST_VIEW_KEYMAP_H
#define KARST_VIEW_KEYMAP_H

#include "base/error.h"
#include "game/action.h"
#include "view/input.h"

/*
 * A row with a name binds keys to an action. With no `help` it shares the help line above it, and
 * with an empty one it is not listed. A row without a name is a heading, or a note if it has a
 * `label`. An empty row ends a table.
 */
typedef struct {
    const char *name; /* for `bind:` in the configuration */
    uint32_t keys[4];
    int kind, value; /* of the Action */
    const char *help;
    const char *label; /* in place of the keys' own names */
} Binding;

/* Tables that several modes have. */
extern const Binding move_keys[];  /* the eight directions */
extern const Binding speed_keys[]; /* pause, faster and slower */
extern const Binding rule_keys[];  /* moves, corners and costs */
extern const Binding view_keys[];  /* a heading, zoom and theme */
extern const Binding level_keys[]; /* a heading, the next level, a seed and the list */
extern const Binding basic_keys[]; /* quit, help, Esc and repaint */

enum { KEYMAP_MOST_OWN = 128, KEY_LABEL_SIZE = 48 };

/* The user's own bindings, which win over the tables in any mode that has the action. */
typedef struct {
    struct {
        uint32_t key;
        const char *name;
    } items[KEYMAP_MOST_OWN];
    int count;
} OwnKeys;

/* The keys in force. The first row that matches wins. */
typedef struct {
    const Binding *first;         /* a table that overrides the rest for the moment, or NULL */
    const Binding *const *tables; /* NULL-terminated */
    const OwnKeys *own;
} Keymap;

/* `key` is one character, `space`, `tab`, `enter`, `backspace` or `ctrl-` and a letter. */
bool keymap_add_own(OwnKeys *own, const char *key, const char *name, Error *error);

/* Each gives the first row that fits, or NULL. */
const Binding *keymap_row_for_key(const Keymap *keymap, uint32_t key);
const Binding *keymap_row_for_action(const Keymap *keymap, int kind, int value);
const Binding *keymap_row_named(const Keymap *keymap, const char *name);

/*
 * The key to name for a row: the user's own, or else the first in the row, from index `from` on,
 * that no other binding has taken. It is 0 if there is none.
 */
uint32_t keymap_key_of(const Keymap *keymap, const Binding *row, int from);

/* Names the row's key and, with `all`, those of the rows that share its help line. May be "". */
const char *keymap_label(const Keymap *keymap, const Binding *row, bool all,
                         char out[KEY_LABEL_SIZE]);

static inline bool binding_is_end(const Binding *row)
{
    return !row->name && !row->help;
}

#endif
