#include "tui/probe.h"

#include <ctype.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Sets a colour and asks for it back (DECRQSS), then asks for the capability RGB (XTGETTCAP). */
#define ASK_COLOUR "\033[48;2;1;2;3m\033P$qm\033\\\033[m\033P+q524742\033\\"

/* Asks for the capability Co (XTGETTCAP), and for colour 255 of the palette. */
#define ASK_PALETTE "\033P+q436f\033\\\033]4;255;?\033\\"
#define ASK_IDENTITY "\033[>c" /* DA2 */
#define ASK_BACKGROUND "\033]11;?\033\\"
#define ASK_SYNCHRONISED "\033[?2026$p"

/*
 * Prints a glyph and asks where the cursor is. It uses the second row, because the answer from the
 * first would be the same bytes as the F3 key with a modifier.
 */
#define ASK_WIDTH "\033[2;1H%s\033[6n\r\033[K"

static const char *variable(const char *name)
{
    const char *value = getenv(name);

    return value ? value : "";
}

static bool use_locale_if_utf8(const char *name)
{
    return setlocale(LC_CTYPE, name) && strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

static const char *locale_name(void)
{
    if (*variable("LC_ALL"))
        return variable("LC_ALL");
    return *variable("LC_CTYPE") ? variable("LC_CTYPE") : variable("LANG");
}

/*
 * SSH forwards the name of a locale that the server may lack, and musl takes any name, or none, for
 * UTF-8. So an encoding in the name, as in de_DE.ISO-8859-1 or macOS's plain UTF-8, counts first.
 */
static bool names_utf8(const char *name, bool loads_as_utf8)
{
    const char *dot = strchr(name, '.');

    return strncasecmp(dot ? dot + 1 : name, "utf", strlen("utf")) == 0 ||
           (*name && !dot && loads_as_utf8);
}

static void guess_encoding(Probe *probe, const TuiOptions *options)
{
    const char *name = locale_name();
    bool native = use_locale_if_utf8("");
    bool possible = native || use_locale_if_utf8("C.UTF-8") || use_locale_if_utf8("en_US.UTF-8");

    probe->ascii = options->ascii || !possible || !names_utf8(name, native);

    /*
     * If UTF-8 is expected, test a block of the kind that maps are drawn with. If no locale is
     * named, test a dot: should the terminal be Latin-1, a dot's bytes are two harmless characters,
     * whereas a block's include control codes.
     */
    if (!probe->ascii)
        probe->test_glyph = "▄";
    else if (!options->ascii && possible && !*name)
        probe->test_glyph = "·";
}

/*
 * GNU screen inherits COLORTERM but garbles direct colour, and it prints the question about it on
 * the outer terminal. tmux may also call itself screen.
 */
static bool is_gnu_screen(void)
{
    return *variable("STY") ||
           (strncmp(variable("TERM"), "screen", strlen("screen")) == 0 && !*variable("TMUX"));
}

/* These names promise 8 colours, but are sent by terminals that nearly always have 256. */
static bool may_have_more_colours(void)
{
    static const char *const names[] = {"xterm", "xterm-color", "putty", "screen", "tmux"};

    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(variable("TERM"), names[i]) == 0)
            return true;
    }
    return false;
}

static void guess_depth(Probe *probe, const Terminfo *info, Colours colours)
{
    static const Depth depths[] = {[COLOURS_DIRECT] = DEPTH_DIRECT,
                                   [COLOURS_256] = DEPTH_256,
                                   [COLOURS_16] = DEPTH_16,
                                   [COLOURS_8] = DEPTH_8,
                                   [COLOURS_NONE] = DEPTH_NONE};
    const char *colorterm = variable("COLORTERM");
    bool claims_direct = strcmp(colorterm, "truecolor") == 0 || strcmp(colorterm, "24bit") == 0;

    probe->depth = colours == COLOURS_AUTO ? info->depth : MIN(depths[colours], info->most_depth);
    if (colours != COLOURS_AUTO || info->most_depth != DEPTH_DIRECT || is_gnu_screen())
        return;
    if (info->depth == DEPTH_256 && claims_direct)
        probe->depth = DEPTH_DIRECT;
    else if (info->depth == DEPTH_256)
        probe->asks_colour = true;
    else if (info->depth < DEPTH_256 && may_have_more_colours() && claims_direct)
        probe->depth = DEPTH_256;
    else
        probe->asks_palette = info->depth < DEPTH_256 && may_have_more_colours();
}

void probe_init(Probe *probe, const Terminfo *info, const TuiOptions *options)
{
    bool colourless =
        *variable("NO_COLOR") && !options->theme_given && options->colours == COLOURS_AUTO;

    *probe = (Probe){.theme = colourless ? THEME_MONO : options->theme};
    guess_encoding(probe, options);
    guess_depth(probe, info, options->colours);
    probe->asks_colour &= !colourless;
    probe->asks_palette &= !colourless;
    probe->asks_background = !colourless && !options->theme_given && probe->depth != DEPTH_NONE;
}

void probe_add_questions(const Probe *probe, Text *out)
{
    if (probe->test_glyph)
        text_printf(out, ASK_WIDTH, probe->test_glyph);
    if (probe->asks_colour || probe->asks_palette)
        text_puts(out, ASK_COLOUR);
    if (probe->asks_palette)
        text_puts(out, ASK_PALETTE);
    if (probe->asks_background)
        text_puts(out, ASK_BACKGROUND);
    text_puts(out, ASK_IDENTITY ASK_SYNCHRONISED);
}

/* The glyph took one column only if the terminal reads UTF-8 and draws it narrow. */
static void take_cursor_column(Probe *probe, const char *text)
{
    bool ascii = strcmp(text, "2R") != 0;

    if (!probe->test_glyph || text[strspn(text, "0123456789")] != 'R')
        return;
    probe->changed |= ascii != probe->ascii;
    probe->ascii = ascii;
    probe->test_glyph = NULL;
}

static void take_palette(Probe *probe, const char *text)
{
    (void)text;
    if (!probe->asks_palette)
        return;
    probe->depth = DEPTH_256;
    probe->changed = true;
    probe->asks_palette = false;
}

/* Each decimal digit of the count is sent as its code in hex, so "256" is 323536. */
static void take_colour_count(Probe *probe, const char *text)
{
    long count = 0;

    for (; text[0] == '3' && isdigit((unsigned char)text[1]) && count < 256; text += 2)
        count = 10 * count + text[1] - '0';
    if (count >= 256)
        take_palette(probe, text);
}

static void take_identity(Probe *probe, const char *text)
{
    /* These have 256 colours, but not every version of them answers a question about colour. */
    static const char *const known[] = {
        "84;",    /* tmux */
        "77;",    /* mintty */
        "0;136;", /* PuTTY */
    };

    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (strncmp(text, known[i], strlen(known[i])) == 0)
            take_palette(probe, text);
    }
    probe->mosh = strcmp(text, "1;10;0c") == 0;
}

static void take_direct_colour(Probe *probe, const char *text)
{
    take_palette(probe, text);
    if (!probe->asks_colour)
        return;
    probe->depth = DEPTH_DIRECT;
    probe->changed = true;
    probe->asks_colour = false;
}

static void take_current_colour(Probe *probe, const char *text)
{
    if (strstr(text, ";1;2;3") || strstr(text, ":1:2:3"))
        take_direct_colour(probe, text);
    else if (strstr(text, "48;5;") || strstr(text, "48:5:")) /* the nearest in its palette */
        take_palette(probe, text);
}

/* Red, green and blue are separated by slashes, and each has from one to four hex digits. */
static void take_background(Probe *probe, const char *text)
{
    Colour colour = 0;

    for (int i = 0; i < 3; i++) {
        size_t digits = strspn(text, "0123456789abcdefABCDEF");

        if (digits < 1 || digits > 4 || (i < 2 && text[digits] != '/'))
            return;
        colour = colour << 8 | (Colour)(strtol(text, NULL, 16) * 255 / ((1L << 4 * digits) - 1));
        text += digits + 1;
    }
    if (probe->asks_background && colour_is_light(COLOUR_DIRECT | colour)) {
        probe->theme = THEME_LIGHT;
        probe->changed = true;
    }
    probe->asks_background = false;
}

/* A terminal that has synchronised output says that it is on (1) or off (2). */
static void take_synchronised(Probe *probe, const char *text)
{
    probe->synchronised |= *text == '1' || *text == '2';
    probe->mosh = false; /* Ghostty has the same identity, but mosh ignores this later question */
}

static const struct {
    const char *start;
    void (*take)(Probe *probe, const char *rest);
} answers[] = {
    {"\033[2;", take_cursor_column},        {"\033P1$r", take_current_colour},
    {"\033P1+r524742", take_direct_colour}, {"\033]11;rgb:", take_background},
    {"\033]11;rgba:", take_background},     {"\033[?2026;", take_synchronised},
    {"\033P1+r436f=", take_colour_count},   {"\033P1+r436F=", take_colour_count},
    {"\033]4;255;rgb", take_palette},       {"\033[>", take_identity},
};

bool probe_take_answer(Probe *probe, const char *sequence)
{
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        size_t length = strlen(answers[i].start);

        if (strncmp(sequence, answers[i].start, length) == 0) {
            answers[i].take(probe, sequence + length);
            return true;
        }
    }
    return false;
}
