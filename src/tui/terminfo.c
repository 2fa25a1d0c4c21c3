#include "tui/terminfo.h"

#include <string.h>

#include <curses.h>
#include <term.h>

#undef columns /* term.h's, which hides a member of Terminfo */

/* Older curses take `char *` for names that they never change. */
static const char *find_string(const char *name)
{
    const char *value = tigetstr((char *)name);

    return (intptr_t)value == -1 ? NULL : value;
}

static int find_number(const char *name)
{
    return tigetnum((char *)name);
}

static bool find_flag(const char *name)
{
    return tigetflag((char *)name) > 0;
}

static bool set_up(const char *name, int fd)
{
    /* The name comes from the far end of an SSH connection, and ends up in a path. */
    static const char allowed[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-._";
    int status;

    return name && *name && *name != '.' && !name[strspn(name, allowed)] &&
           setupterm((char *)name, fd, &status) == OK;
}

static Depth find_depth(const Terminfo *info)
{
    int count = info->foreground && info->background && info->plain ? find_number("colors") : 0;

    if (count >= 1 << 24)
        return DEPTH_DIRECT;
    return count >= 256 ? DEPTH_256 : count >= 16 ? DEPTH_16 : count >= 8 ? DEPTH_8 : DEPTH_NONE;
}

bool terminfo_load(Terminfo *info, const char *name, const char *colorterm, int fd, Error *error)
{
    if (!set_up(name, fd) && !set_up("xterm-256color", fd) && !set_up("xterm", fd) &&
        !set_up("vt100", fd))
        return error_set(error, "this system has no terminfo database: install ncurses-base");

    *info = (Terminfo){
        .clears_in_colour = find_flag("bce"),
        .corner_scrolls = find_flag("am") && !find_flag("xenl"),
        .columns = find_number("cols"),
        .rows = find_number("lines"),
        .move = find_string("cup"),
        .forward = find_string("cuf"),
        .clear = find_string("clear"),
        .plain = find_string("sgr0"),
        .bold = find_string("bold"),
        .reverse = find_string("rev"),
        .underline = find_string("smul"),
        .foreground = find_string("setaf"),
        .background = find_string("setab"),
        .enter = find_string("smcup"),
        .leave = find_string("rmcup"),
        .hide_cursor = find_string("civis"),
        .show_cursor = find_string("cnorm"),
    };
    if (!info->move || !info->clear) {
        terminfo_unload();
        return error_set(
            error,
            "TERM=%.40s cannot move its cursor: set TERM=xterm-256color, or use 'karst solve'",
            name ? name : "");
    }
    info->ansi = strncmp(info->move, "\033[", 2) == 0;
    info->depth = find_depth(info);
    info->literal_rgb = info->depth == DEPTH_256 && colorterm &&
                        (strcmp(colorterm, "truecolor") == 0 || strcmp(colorterm, "24bit") == 0);
    if (info->literal_rgb)
        info->depth = DEPTH_DIRECT;
    return true;
}

void terminfo_unload(void)
{
    del_curterm(cur_term);
}

static Text *sink; /* tputs gives its callback no context */

static int put_byte(int byte)
{
    if (byte) /* padding is for hardware terminals, and would only clog a link */
        text_add(sink, &(char){(char)byte}, 1);
    return byte;
}

void terminfo_add(Text *out, const char *capability)
{
    sink = out;
    if (capability)
        tputs(capability, 1, put_byte);
    sink = NULL;
}

static void add_with(Text *out, const char *capability, long first, long second)
{
    terminfo_add(out, tparm((char *)capability, first, second, 0L, 0L, 0L, 0L, 0L, 0L, 0L));
}

void terminfo_move(const Terminfo *info, Text *out, int x, int y)
{
    add_with(out, info->move, y, x);
}

void terminfo_forward(const Terminfo *info, Text *out, int count)
{
    add_with(out, info->forward, count, 0);
}

void terminfo_colour(const Terminfo *info, Text *out, Colour colour, bool background)
{
    if (info->literal_rgb) {
        text_printf(out, "\033[%d;2;%d;%d;%dm", background ? 48 : 38, colour >> 16 & 0xff,
                    colour >> 8 & 0xff, colour & 0xff);
        return;
    }
    /* A direct-colour entry takes the smallest numbers for palette indexes, not for dark blues. */
    if (colour & COLOUR_DIRECT)
        colour = (colour & 0xffffff) | (colour & 0xffff00 ? 0 : 0x100);
    add_with(out, background ? info->background : info->foreground, colour, 0);
}
