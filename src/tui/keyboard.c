#include "tui/keyboard.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include <curses.h>

#include "base/utf8.h"
#include "tui/mouse.h"

/* Above the codes that ncurses gives to a terminfo entry's extra keys. */
enum { KEY_PASTE_BEGIN = 0x7000, KEY_PASTE_END };

enum { PASTE_MS = 5000 }; /* a paste that goes quiet for this long has lost its end marker */

/*
 * TERM often names some other terminal than the one in use, so a key is also known by the usual
 * ANSI spellings: ESC [ or ESC O and one of `letters`, or ESC [, one of `digits` and a tilde.
 */
static const struct {
    int code;
    uint32_t key;
    const char *letters, *digits;
} keys[] = {
    {KEY_UP, INPUT_NORTH, "A", ""},          {KEY_DOWN, INPUT_SOUTH, "B", ""},
    {KEY_RIGHT, INPUT_EAST, "C", ""},        {KEY_LEFT, INPUT_WEST, "D", ""},
    {KEY_HOME, INPUT_NORTH_WEST, "H", "17"}, {KEY_END, INPUT_SOUTH_WEST, "F", "48"},
    {KEY_PPAGE, INPUT_NORTH_EAST, "", "5"},  {KEY_NPAGE, INPUT_SOUTH_EAST, "", "6"},
    {KEY_B2, INPUT_CENTRE, "EG", ""},        {KEY_BTAB, INPUT_BACK_TAB, "Z", ""},
    {KEY_A1, INPUT_NORTH_WEST, "", ""},      {KEY_A3, INPUT_NORTH_EAST, "", ""},
    {KEY_C1, INPUT_SOUTH_WEST, "", ""},      {KEY_C3, INPUT_SOUTH_EAST, "", ""},
    {KEY_ENTER, INPUT_RETURN, "", ""},       {KEY_BACKSPACE, INPUT_ERASE, "", ""},
};

/* The arrows with Shift, in the order of their letters in ANSI: A, B, C and D. */
static const struct {
    int code;
    uint32_t key;
} shifted_arrows[] = {{KEY_SR, INPUT_NORTH},
                      {KEY_SF, INPUT_SOUTH},
                      {KEY_SRIGHT, INPUT_EAST},
                      {KEY_SLEFT, INPUT_WEST}};

bool keyboard_open(Keyboard *keyboard, Error *error)
{
    int ends[2];

    if (pipe(ends) != 0)
        return error_set(error, "cannot make a pipe: %s", strerror(errno));
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    *keyboard = (Keyboard){.source = fdopen(ends[0], "r"), .sink = ends[1]};
    if (keyboard->source)
        return true;
    close(ends[0]);
    close(ends[1]);
    return error_memory(error);
}

void keyboard_close(Keyboard *keyboard)
{
    fclose(keyboard->source);
    close(keyboard->sink);
}

/* Tells ncurses that the three parts in a row are the key `code`, overriding terminfo. */
static void define(const char *before, char character, const char *after, int code)
{
    char sequence[16];

    snprintf(sequence, sizeof sequence, "%s%c%s", before, character, after);
    define_key(sequence, 0);
    define_key(sequence, code);
}

/* These keys mean the same with Shift (modifier 2), Ctrl (5) or both (6). Alt is left undefined. */
static void define_ansi_keys(void)
{
    static const char *const before_letter[] = {"\033[", "\033O", "\033[1;2", "\033[1;5",
                                                "\033[1;6"};
    static const char *const after_digit[] = {"~", ";2~", ";5~", ";6~"};

    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        for (const char *letter = keys[i].letters; *letter; letter++) {
            for (size_t j = 0; j < COUNT_OF(before_letter); j++)
                define(before_letter[j], *letter, "", keys[i].code);
        }
        for (const char *digit = keys[i].digits; *digit; digit++) {
            for (size_t j = 0; j < COUNT_OF(after_digit); j++)
                define("\033[", *digit, after_digit[j], keys[i].code);
        }
    }
}

/*
 * Takes the arrows with Shift back from define_ansi_keys. The first spelling is that of xterm, tmux
 * and most others, which screen passes on; the rest are older. rxvt uses small letters instead.
 */
static void define_shifted_arrows(void)
{
    static const char *const before_letter[] = {"\033[1;2", "\033O1;2", "\033O2", "\033[2"};

    for (size_t i = 0; i < COUNT_OF(shifted_arrows); i++) {
        for (size_t j = 0; j < COUNT_OF(before_letter); j++)
            define(before_letter[j], (char)('A' + i), "", shifted_arrows[i].code);
        define("\033[", (char)('a' + i), "", shifted_arrows[i].code);
    }
}

/*
 * In application mode the keypad sends ESC O and a letter for the character on each key. karst does
 * not use that mode, but tmux and screen keep the outer terminal in it. PuTTY then sends what a
 * VT100 has in the same place: the comma for its plus, and PF4 (elsewhere F4) for its minus.
 */
static void define_keypad(void)
{
    for (const char *key = "\r*+-./0123456789"; *key; key++)
        define("\033O", (char)(*key + '@'), "", *key);
    define("\033O", 'l', "", '+');
    define("\033O", 'S', "", '-');
}

void keyboard_start(void)
{
    cbreak();
    noecho();
    nonl();
    nodelay(stdscr, TRUE);
    keypad(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(0); /* the filter has already waited for the rest of each sequence */

    define_ansi_keys();
    define_shifted_arrows();
    define_keypad();
    define("\033[200", '~', "", KEY_PASTE_BEGIN);
    define("\033[201", '~', "", KEY_PASTE_END);
}

static Input read_function_key(Keyboard *keyboard, int code)
{
    if (code == KEY_PASTE_BEGIN || code == KEY_PASTE_END)
        keyboard->pasting = code == KEY_PASTE_BEGIN;
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i].code == code)
            return (Input){.key = keys[i].key};
    }
    for (size_t i = 0; i < COUNT_OF(shifted_arrows); i++) {
        if (shifted_arrows[i].code == code)
            return (Input){.key = INPUT_SHIFT | shifted_arrows[i].key};
    }
    return (Input){0};
}

static Input read_character(uint32_t character)
{
    return (Input){.key = character == '\n'   ? INPUT_RETURN
                          : character == '\b' ? INPUT_ERASE
                                              : character};
}

/* Passes a sequence through ncurses. An unknown one comes back in pieces, and is ignored. */
static Input read_key(Keyboard *keyboard, const char *sequence)
{
    Input input = {0};
    int count = 0;
    wint_t value;

    if (write(keyboard->sink, sequence, strlen(sequence)) < 0)
        return input;
    for (int kind; (kind = wget_wch(stdscr, &value)) != ERR;) {
        if (kind == KEY_CODE_YES && value == KEY_RESIZE)
            continue; /* karst's own call of resizeterm queued this */
        input = kind == KEY_CODE_YES ? read_function_key(keyboard, (int)value)
                                     : read_character((uint32_t)value);
        count++;
    }
    return count == 1 ? input : (Input){0};
}

Input keyboard_decode(Keyboard *keyboard, const char *sequence, int64_t now_ms)
{
    if (now_ms - keyboard->pasted_ms > PASTE_MS)
        keyboard->pasting = false;

    Input input = mouse_is_report(sequence) ? mouse_decode(sequence, &keyboard->dragging)
                                            : read_key(keyboard, sequence);
    if (keyboard->pasting) {
        bool is_text = input.key < UTF8_INVALID && utf8_is_harmless(input.key);

        keyboard->pasted_ms = now_ms;
        input.key = is_text ? input.key | INPUT_PASTED : 0;
    }
    return input;
}
