#include "export/diagram/lettering.h"

#include <string.h>

#include "base/utf8.h"

/* In the units of the outlines. */
enum { EM = 14, BASELINE = 3, DIGIT_WIDTH = 5, SPACE_WIDTH = 2 };
static const double side_bearing = 1.35;

enum { CURVE_STROKES = 6, FIRST_WIDE_CHARACTER = 0x2e80 };

/*
 * An outline is a run of points, each two hexadecimal digits: x, then y upwards. Small letters
 * reach y = a, capitals d, and tails go down to 0. A space lifts the pen. A point after `~` is the
 * control point of a quadratic curve, and the pen passes midway between two of those, as in
 * TrueType.
 */
/* clang-format off */
static const char *const outlines[128] = {
    [' '] = "",                 ['!'] = "0d06 0303",        ['"'] = "0d0a 2d2a",
    ['#'] = "2d13 5d43 0a6a 0656",                          ['\''] = "0d0a",
    ['$'] = "6b~5d3d~0d~09~67~6333~1305 3e32",              ['('] = "2e~0b08~0421",
    ['%'] = "037d 0b~0d~2d~29~090b 55~57~77~73~5355",       [')'] = "0e~2b28~2401",
    ['&'] = "731a~1d~5d~4906~03~5378",                      ['*'] = "2d29 0c4a 0a4c",
    ['+'] = "0767 3a34",        [','] = "1301",             ['-'] = "0737",
    ['.'] = "0303",             ['/'] = "024d",             [':'] = "0303 0909",
    [';'] = "1301 1919",        ['<'] = "6a0764",           ['='] = "0969 0565",
    ['>'] = "0a6704",           ['['] = "2e0e0121",         ['\\'] = "0d42",
    [']'] = "0e2e2101",         ['^'] = "0a2d4a",           ['_'] = "0161",
    ['`'] = "0d1b",             ['|'] = "0e01",             ['~'] = "07~19~5568",
    ['?'] = "0b~0d~5d5b~59~2826 2323",          ['@'] = "57~5a~2a~25~5557~55~8588~8d~0d~0262",
    ['{'] = "3e~1e~1807~16~1131",               ['}'] = "0e~2e~2837~26~2101",

    ['0'] = "08~0d~5d~53~0308",                 ['1'] = "1b3d33",
    ['2'] = "0b~0d~5d5a~58360353",              ['3'] = "0b~0d~5d~5828~58~53~0305",
    ['4'] = "434d0656",                         ['5'] = "5d1d08~1929~59~53~0305",
    ['6'] = "5c~4d3d~0d0706~03~53~59~0906",     ['7'] = "0d5d23",
    ['8'] = "28~08~0d~5d~5838~58~53~03~082838", ['9'] = "04~1323~53595a~5d~0d~07~575a",

    ['A'] = "034d83 1676",                      ['B'] = "030d3d~6d~6838 0838~78~733303",
    ['C'] = "7b~6d4d~0d~0343~6375",             ['D'] = "030d3d~7d~733303",
    ['E'] = "6d0d0363 0858",                    ['F'] = "6d0d03 0858",
    ['G'] = "7b~6d4d~0d~0343~737848",           ['H'] = "0d03 7d73 0878",
    ['I'] = "0d03",                             ['J'] = "4d46~43~0305",
    ['K'] = "0d03 6d07 2973",                   ['L'] = "0d0363",
    ['M'] = "030d438d83",                       ['N'] = "030d737d",
    ['O'] = "08~0d~8d~83~0308",                 ['P'] = "030d3d~6d~673707",
    ['Q'] = "08~0d~8d~83~0308 5582",            ['R'] = "030d3d~6d~673707 3763",
    ['S'] = "6b~5d3d~0d~09~67~6333~1305",       ['T'] = "0d6d 3d33",
    ['U'] = "0d07~03~73777d",                   ['V'] = "0d438d",
    ['W'] = "0d336d93cd",                       ['X'] = "0d73 037d",
    ['Y'] = "0d488d 4843",                      ['Z'] = "0d6d0363",

    ['a'] = "19~2a3a~5a5853 57~0705~0323~4355", ['b'] = "0d03 06~0a~5a~53~0306",
    ['c'] = "59~4a3a~0a~0333~4354",             ['d'] = "5d53 06~0a~5a~53~0306",
    ['e'] = "0757~5a~0a~0333~4354",             ['f'] = "3d~1d1b13 0a3a",
    ['g'] = "5a53~5020~1001 06~0a~5a~53~0306",  ['h'] = "0d03 07~0a~5a5753",
    ['i'] = "0a03 0d0d",                        ['j'] = "1a12~1000 1d1d",
    ['k'] = "0d03 5a06 2753",                   ['l'] = "0d03",
    ['m'] = "0a03 07~0a~4a4743 47~4a~8a8783",   ['n'] = "0a03 07~0a~5a5753",
    ['o'] = "06~0a~5a~53~0306",                 ['p'] = "0a00 06~0a~5a~53~0306",
    ['q'] = "5a50 06~0a~5a~53~0306",            ['r'] = "0a03 06~0a3a",
    ['s'] = "59~4a2a~0a~07~56~5323~1304",       ['t'] = "1c15~1333 0a3a",
    ['u'] = "0a06~03~5356 5a53",                ['v'] = "0a336a",
    ['w'] = "0a234a638a",                       ['x'] = "0a53 035a",
    ['y'] = "0a33 6a21~2000",                   ['z'] = "0a5a0353",
};
/* clang-format on */

static uint32_t without_accent(uint32_t code)
{
    enum { FIRST_ACCENTED = 0xc0, LAST_ACCENTED = 0x17f, FIRST_WITH_COMMA = 0x218 };
    static const char plain[] = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy"
                                "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiJjJjKkkLlLlLlL"
                                "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    _Static_assert(sizeof plain - 1 == LAST_ACCENTED + 1 - FIRST_ACCENTED, "one for each letter");

    if (code >= FIRST_ACCENTED && code <= LAST_ACCENTED)
        return (uint32_t)plain[code - FIRST_ACCENTED];
    if (code >= FIRST_WITH_COMMA && code < FIRST_WITH_COMMA + 4)
        return (uint32_t) "SsTt"[code - FIRST_WITH_COMMA];
    return code;
}

static const char *outline_of(uint32_t code)
{
    uint32_t plain = without_accent(code);

    if (plain < COUNT_OF(outlines) && outlines[plain])
        return outlines[plain];
    return code >= FIRST_WIDE_CHARACTER && code != UTF8_INVALID ? "030dbdb303" : "030d6d6303";
}

static int hex_value(char digit)
{
    return digit <= '9' ? digit - '0' : digit - 'a' + 10;
}

static Position point_at(const char *digits)
{
    return (Position){(hex_value(digits[0]) + side_bearing) / EM,
                      (double)(BASELINE - hex_value(digits[1])) / EM};
}

size_t lettering_strokes(uint32_t code, PenStroke strokes[LETTER_MOST_STROKES])
{
    Position pen = {0};
    size_t count = 0;
    bool lifted = true;

    for (const char *at = outline_of(code); *at; at += 2) {
        if (*at == ' ' || lifted) {
            at += *at == ' ';
            pen = point_at(at);
            lifted = false;
        } else if (*at != '~') {
            strokes[count++] = (PenStroke){pen, point_at(at)};
            pen = point_at(at);
        } else {
            at++;

            Position from = pen, control = point_at(at);
            Position to =
                at[2] == '~' ? position_between(control, point_at(at + 3), 0.5) : point_at(at + 2);

            for (int i = 1; i <= CURVE_STROKES; i++) {
                double part = (double)i / CURVE_STROKES;
                Position next = position_between(position_between(from, control, part),
                                                 position_between(control, to, part), part);

                strokes[count++] = (PenStroke){pen, next};
                pen = next;
            }
        }
    }
    return count;
}

double lettering_advance(uint32_t code)
{
    int width = code == ' ' ? SPACE_WIDTH : code >= '0' && code <= '9' ? DIGIT_WIDTH : 0;

    for (const char *at = outline_of(code); *at; at += 2) {
        at += strspn(at, " ~");
        width = MAX(width, hex_value(*at));
    }
    return (width + 2 * side_bearing) / EM;
}

double lettering_width(const char *text)
{
    double width = 0;

    while (*text)
        width += lettering_advance(utf8_next(&text));
    return width;
}

bool lettering_has_all(const char *text)
{
    for (; *text; text++) {
        if (*text < ' ' || *text > '~')
            return false;
    }
    return true;
}
