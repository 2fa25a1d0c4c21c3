#include "view/keymap.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"
#include "game/settings_menu.h"

/* No table binds `[` or `O`: they follow the Esc of an escape sequence, which may arrive apart. */
/* clang-format off */
const Binding move_keys[] = {
    {"east", {INPUT_EAST, 'l', 'd', '6'}, ACT_MOVE, EAST, "move", "arrows"},
    {"south", {INPUT_SOUTH, 'j', 's', '2'}, ACT_MOVE, SOUTH, NULL, NULL},
    {"west", {INPUT_WEST, 'h', 'a', '4'}, ACT_MOVE, WEST, NULL, NULL},
    {"north", {INPUT_NORTH, 'k', 'w', '8'}, ACT_MOVE, NORTH, NULL, NULL},
    {"north-west", {'y', '7', INPUT_NORTH_WEST}, ACT_MOVE, NORTH_WEST, "move diagonally", NULL},
    {"north-east", {'u', '9', INPUT_NORTH_EAST}, ACT_MOVE, NORTH_EAST, NULL, NULL},
    {"south-west", {'b', '1', INPUT_SOUTH_WEST}, ACT_MOVE, SOUTH_WEST, NULL, NULL},
    {"south-east", {'n', '3', INPUT_SOUTH_EAST}, ACT_MOVE, SOUTH_EAST, NULL, NULL},
    {0}};

const Binding speed_keys[] = {
    {"pause", {' '}, ACT_PAUSE, 0, "pause, resume", NULL},
    {"faster", {'+', '='}, ACT_SPEED, 1, "faster, slower", NULL},
    {"slower", {'-', '_'}, ACT_SPEED, -1, NULL, NULL},
    {0}};

const Binding rule_keys[] = {
    {"moves", {'M'}, ACT_SETTING, MENU_MOVES, "moves, corners, costs", NULL},
    {"corners", {'C'}, ACT_SETTING, MENU_CORNERS, NULL, NULL},
    {"costs", {'D'}, ACT_SETTING, MENU_COSTS, NULL, NULL},
    {0}};

const Binding view_keys[] = {
    {.help = "View"},
    {"zoom-in", {'z'}, ACT_ZOOM, 1, "zoom in, out; or the wheel", NULL},
    {"zoom-out", {'Z'}, ACT_ZOOM, -1, NULL, NULL},
    {"theme", {'t'}, ACT_THEME, 0, "theme", NULL},
    {0}};

const Binding level_keys[] = {
    {.help = "Level"},
    {"next", {'c'}, ACT_NEXT_LEVEL, 0, "next cave, or next lesson", NULL},
    {"seed", {'S'}, ACT_ASK_SEED, 0, "type a seed", NULL},
    {"levels", {'L'}, ACT_DIALOG, DIALOG_LEVELS, "lessons and levels", NULL},
    {0}};

const Binding basic_keys[] = {
    {"quit", {'q'}, ACT_QUIT, 0, "quit", NULL},
    {"help", {'?'}, ACT_DIALOG, DIALOG_HELP, "", NULL},
    {"cancel", {INPUT_ESCAPE}, ACT_CANCEL, 0, "", NULL},
    {"repaint", {INPUT_CONTROL('L')}, ACT_REDRAW, 0, "", NULL},
    {0}};
/* clang-format on */

static const struct {
    uint32_t key;
    const char *word, *label;
} named_keys[] = {{' ', "space", "Space"},          {INPUT_TAB, "tab", "Tab"},
                  {INPUT_RETURN, "enter", "Enter"}, {INPUT_ERASE, "backspace", "Bksp"},
                  {INPUT_ESCAPE, NULL, "Esc"},      {INPUT_NORTH, NULL, "↑"},
                  {INPUT_SOUTH, NULL, "↓"},         {INPUT_EAST, NULL, "→"},
                  {INPUT_WEST, NULL, "←"}};

static uint32_t parse_key(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(named_keys); i++) {
        if (named_keys[i].word && strcasecmp(text, named_keys[i].word) == 0)
            return named_keys[i].key;
    }
    if (strncasecmp(text, "ctrl-", 5) == 0 && isalpha((unsigned char)text[5]) && !text[6])
        return INPUT_CONTROL((uint32_t)text[5]);

    uint32_t key = *text ? utf8_next(&text) : 0;
    return utf8_is_harmless(key) && !*text ? key : 0;
}

bool keymap_add_own(OwnKeys *own, const char *key, const char *name, Error *error)
{
    uint32_t code = parse_key(key);
    int place = 0;

    if (!code)
        return error_set(
            error, "'%.40s' is not one character, space, tab, enter, backspace or ctrl-LETTER",
            key);
    while (place < own->count && own->items[place].key != code)
        place++;
    if (place == KEYMAP_MOST_OWN)
        return error_set(error, "at most %d keys can be bound", KEYMAP_MOST_OWN);
    own->items[place].key = code;
    own->items[place].name = name;
    own->count = MAX(own->count, place + 1);
    return true;
}

typedef bool RowTest(const Binding *row, const Binding *wanted);

static const Binding *find_in_table(const Binding *table, RowTest *fits, const Binding *wanted)
{
    for (const Binding *row = table; !binding_is_end(row); row++) {
        if (row->name && fits(row, wanted))
            return row;
    }
    return NULL;
}

static const Binding *find_row(const Keymap *keymap, RowTest *fits, const Binding *wanted)
{
    const Binding *row = keymap->first ? find_in_table(keymap->first, fits, wanted) : NULL;

    for (const Binding *const *table = keymap->tables; !row && *table; table++)
        row = find_in_table(*table, fits, wanted);
    return row;
}

static bool has_name(const Binding *row, const Binding *wanted)
{
    return strcmp(row->name, wanted->name) == 0;
}

static bool has_action(const Binding *row, const Binding *wanted)
{
    return row->kind == wanted->kind && row->value == wanted->value;
}

static bool has_key(const Binding *row, const Binding *wanted)
{
    for (size_t i = 0; i < COUNT_OF(row->keys) && row->keys[i]; i++) {
        if (row->keys[i] == wanted->keys[0])
            return true;
    }
    return false;
}

const Binding *keymap_row_named(const Keymap *keymap, const char *name)
{
    return find_row(keymap, has_name, &(Binding){.name = name});
}

const Binding *keymap_row_for_action(const Keymap *keymap, int kind, int value)
{
    return find_row(keymap, has_action, &(Binding){.kind = kind, .value = value});
}

const Binding *keymap_row_for_key(const Keymap *keymap, uint32_t key)
{
    for (int i = 0; i < keymap->own->count; i++) {
        const Binding *row = keymap->own->items[i].key == key
                                 ? keymap_row_named(keymap, keymap->own->items[i].name)
                                 : NULL;

        if (row)
            return row;
    }

    /* Where Shift means nothing, an arrow with it is just an arrow. */
    const Binding *row = find_row(keymap, has_key, &(Binding){.keys = {key}});
    return row ? row
               : find_row(keymap, has_key, &(Binding){.keys = {key & ~(uint32_t)INPUT_SHIFT}});
}

uint32_t keymap_key_of(const Keymap *keymap, const Binding *row, int from)
{
    for (int i = 0; i < keymap->own->count; i++) {
        if (strcmp(row->name, keymap->own->items[i].name) == 0)
            return keymap->own->items[i].key;
    }
    for (int i = from; i < (int)COUNT_OF(row->keys) && row->keys[i]; i++) {
        if (keymap_row_for_key(keymap, row->keys[i]) == row)
            return row->keys[i];
    }
    return 0;
}

static void add_key_name(uint32_t key, char out[KEY_LABEL_SIZE])
{
    size_t used = strlen(out);
    char name[16] = "";

    if (!key)
        return;
    if (key < ' ')
        snprintf(name, sizeof name, "Ctrl-%c", (char)(key + '@'));
    else if (utf8_is_harmless(key))
        utf8_encode(key, name);
    for (size_t i = 0; i < COUNT_OF(named_keys); i++) {
        if (named_keys[i].key == key)
            snprintf(name, sizeof name, "%s", named_keys[i].label);
    }
    snprintf(out + used, KEY_LABEL_SIZE - used, "%s%s", used ? " " : "", name);
}

const char *keymap_label(const Keymap *keymap, const Binding *row, bool all,
                         char out[KEY_LABEL_SIZE])
{
    *out = '\0';
    if (!row)
        return out;
    if (row->label)
        return row->label;
    do
        add_key_name(keymap_key_of(keymap, row++, 0), out);
    while (all && row->name && !row->help);
    return out;
}
