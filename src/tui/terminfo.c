#include "tui/terminfo.h"

#include <stdlib.h>
#include <string.h>

#include <curses.h>
#include <term.h>

#include "base/text.h"

#undef columns /* term.h's macro hides a member of Terminfo */

#define AMENDED_NAME "karst"

/*
 * Colours below 256 are palette indexes and the rest are 0xrrggbb, so the depth can change in
 * mid-game without restarting ncurses.
 */
#define SET_COLOUR(basic, bright, extended)                                                       \
    "\033[%?%p1%{8}%<%t" basic "%p1%d%e%p1%{16}%<%t" bright "%p1%{8}%-%d%e%p1%{256}%<%t" extended \
    ";5;%p1%d%e" extended ";2;%p1%{65536}%/%d;%p1%{256}%/%{255}%&%d;%p1%{255}%&%d%;m"

enum { MOST_COLOURS = 1 << 24, MOST_PAIRS = 32767, ABSENT = -1 };

static const struct {
    const char *name, *value;
} replaced[] = {
    {"setaf", SET_COLOUR("3", "9", "38")},
    {"setab", SET_COLOUR("4", "10", "48")},
    {"sgr0", "\033[m"},
    {"op", "\033[39;49m"},
};

static const char *const removed[] = {
    /* These go wrong in a window that is larger than the part of it that karst uses. */
    "csr", "ind", "indn", "ri", "rin", "il", "il1", "dl", "dl1", "ll",
    /* Many terminals that call themselves xterm lack `rep`, and tab stops can be moved. */
    "rep", "ht", "cbt",
    /* This resets the colours, which then have to be sent again. */
    "sgr"};

/* Older versions of ncurses take `char *` for names that they never change. */
static const char *find_string(const char *name)
{
    const char *value = tigetstr((char *)name);

    return (intptr_t)value == -1 ? NULL : value;
}

static const char *amended_string(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(replaced); i++) {
        if (strcmp(name, replaced[i].name) == 0)
            return replaced[i].value;
    }
    for (size_t i = 0; i < COUNT_OF(removed); i++) {
        if (strcmp(name, removed[i]) == 0)
            return NULL;
    }
    return find_string(name);
}

static int amended_number(const char *name)
{
    if (strcmp(name, "colors") == 0)
        return MOST_COLOURS;
    return strcmp(name, "pairs") == 0 ? MOST_PAIRS : MAX(tigetnum((char *)name), ABSENT);
}

/* The compiled format, which term(5) describes, is little-endian. */
static void add_integer(Text *entry, long value, int size)
{
    for (int i = 0; i < size; i++)
        text_add(entry, &(char){(char)((unsigned long)value >> 8 * i)}, 1);
}

static void add_shorts(Text *entry, const size_t *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        add_integer(entry, (long)values[i], 2);
}

static void pad(Text *entry, size_t multiple)
{
    add_integer(entry, 0, (int)((multiple - entry->count % multiple) % multiple));
}

static size_t count_names(NCURSES_CONST char *const *names)
{
    size_t count = 0;

    while (names[count])
        count++;
    return count;
}

/* Writes the header, name, flags, numbers and strings of a compiled entry. */
static void add_standard_capabilities(Text *entry)
{
    enum { MAGIC = 01036 }; /* of the format with 32-bit numbers */
    Text offsets = {0}, strings = {0};

    for (size_t i = 0; strnames[i]; i++) {
        const char *value = amended_string(strnames[i]);

        add_integer(&offsets, value ? (long)strings.count : ABSENT, 2);
        if (value)
            text_add(&strings, value, strlen(value) + 1);
    }

    const size_t header[] = {MAGIC,
                             sizeof AMENDED_NAME,
                             count_names(boolnames),
                             count_names(numnames),
                             count_names(strnames),
                             strings.count};
    add_shorts(entry, header, COUNT_OF(header));
    text_add(entry, AMENDED_NAME, sizeof AMENDED_NAME);
    for (size_t i = 0; boolnames[i]; i++)
        add_integer(entry, tigetflag(boolnames[i]) > 0, 1);
    pad(entry, 2);
    for (size_t i = 0; numnames[i]; i++)
        add_integer(entry, amended_number(numnames[i]), 4);
    text_add(entry, text_string(&offsets), offsets.count);
    text_add(entry, text_string(&strings), strings.count);
    pad(entry, 2);

    entry->failed |= offsets.failed || strings.failed;
    text_free(&offsets);
    text_free(&strings);
}

/*
 * Writes the extended section, which has two flags: AX (default colours can be set one at a time)
 * and RGB (direct colour).
 */
static void add_extended_capabilities(Text *entry)
{
    static const char names[] = "AX\0RGB";
    enum { FLAGS = 2, NUMBERS = 0, STRINGS = 0, NAMES = FLAGS + NUMBERS + STRINGS };
    const size_t header[] = {FLAGS, NUMBERS, STRINGS, NAMES, sizeof names};
    const size_t offsets[NAMES] = {0, sizeof "AX"};

    add_shorts(entry, header, COUNT_OF(header));
    text_add(entry, (const char[FLAGS]){true, true}, FLAGS);
    add_shorts(entry, offsets, COUNT_OF(offsets));
    text_add(entry, names, sizeof names);
}

/* The length of `bytes` must be a multiple of three, as this writes no padding. */
static void add_base64(Text *out, const Text *bytes)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const uint8_t *in = (const uint8_t *)bytes->items;

    for (size_t i = 0; i + 3 <= bytes->count; i += 3) {
        int group = in[i] << 16 | in[i + 1] << 8 | in[i + 2];

        for (int shift = 18; shift >= 0; shift -= 6)
            text_add(out, &digits[group >> shift & 63], 1);
    }
}

/* Puts an amended copy of the current entry into `variable`, as a value for TERMINFO. */
static void compile_amended_entry(Text *variable)
{
    Text entry = {0};

    add_standard_capabilities(&entry);
    add_extended_capabilities(&entry);
    pad(&entry, 3);
    text_puts(variable, "b64:");
    add_base64(variable, &entry);
    variable->failed |= entry.failed;
    text_free(&entry);
}

static bool load(const char *name, int fd)
{
    /* The name comes from the far end of an SSH connection, and ends up in a path. */
    static const char allowed[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-._";
    int status;

    return *name && *name != '.' && !name[strspn(name, allowed)] &&
           setupterm((char *)name, fd, &status) == OK;
}

static Depth find_depth(void)
{
    int count = find_string("setaf") && find_string("setab") ? tigetnum((char *)"colors") : 0;

    if (count >= MOST_COLOURS)
        return DEPTH_DIRECT;
    return count >= 256 ? DEPTH_256 : count >= 16 ? DEPTH_16 : count >= 8 ? DEPTH_8 : DEPTH_NONE;
}

/* Some builds of ncurses ignore TERMINFO when run by root. The database's entry then has to do. */
static void use_amended_entry(Terminfo *info, const Text *variable, int fd)
{
    if (variable->failed || setenv("TERMINFO", variable->items, 1) != 0 || !load(AMENDED_NAME, fd))
        return;
    del_curterm(cur_term);
    info->name = AMENDED_NAME;
    info->most_depth = DEPTH_DIRECT;
}

bool terminfo_choose(Terminfo *info, const char *const *names, int fd, Error *error)
{
    while (*names && !load(*names, fd))
        names++;
    if (!*names)
        return error_set(error, "this system has no terminfo database: install ncurses-base");

    const char *move = find_string("cup");
    bool usable = move && find_string("clear");
    Text variable = {0};

    *info = (Terminfo){
        .name = *names,
        .depth = find_depth(),
        .most_depth = find_depth(),
        .ansi = usable && strncmp(move, "\033[", 2) == 0,
        .columns = tigetnum((char *)"cols"),
        .rows = tigetnum((char *)"lines"),
    };
    if (info->ansi)
        compile_amended_entry(&variable);
    del_curterm(cur_term);
    if (info->ansi)
        use_amended_entry(info, &variable, fd);
    text_free(&variable);
    return usable ||
           error_set(
               error,
               "TERM=%.40s cannot move its cursor: set TERM=xterm-256color, or use 'karst solve'",
               *names);
}
