#include "formats/graph/lookalikes.h"

#include <ctype.h>

#include "base/utf8.h"
#include "formats/graph/names.h"
#include "formats/remark.h"

typedef struct {
    uint32_t first, last;
} CodeRange;

/*
 * A letter with an accent is either one character, or a base followed by combining marks. For each
 * mark, these are the bases and the letters that they make with it, up to U+017F.
 */
static const struct {
    uint32_t mark;
    const char *pairs;
} latin_accents[] = {
    {0x300, "AÀEÈIÌOÒUÙaàeèiìoòuù"},
    {0x301, "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź"},
    {0x302, "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ"},
    {0x303, "AÃNÑOÕaãnñoõIĨiĩUŨuũ"},
    {0x304, "AĀaāEĒeēIĪiīOŌoōUŪuū"},
    {0x306, "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭ"},
    {0x307, "CĊcċEĖeėGĠgġIİZŻzż"},
    {0x308, "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸ"},
    {0x30a, "AÅaåUŮuů"},
    {0x30b, "OŐoőUŰuű"},
    {0x30c, "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž"},
    {0x327, "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ"},
    {0x328, "AĄaąEĘeęIĮiįUŲuų"},
};

/* Other letters go by script, since to go letter by letter would take Unicode's whole table. */
static const struct {
    CodeRange base, mark, whole;
} compositions[] = {
    {{'A', 'z'}, {0x300, 0x36f}, {0x180, 0x24f}},     /* Latin */
    {{'A', 'z'}, {0x300, 0x36f}, {0x1e00, 0x1eff}},   /* Latin, as in Vietnamese */
    {{0x391, 0x3c9}, {0x300, 0x36f}, {0x386, 0x390}}, /* Greek */
    {{0x391, 0x3c9}, {0x300, 0x36f}, {0x3aa, 0x3b0}},
    {{0x391, 0x3c9}, {0x300, 0x36f}, {0x3ca, 0x3ce}},
    {{0x418, 0x418}, {0x306, 0x306}, {0x419, 0x419}}, /* Cyrillic */
    {{0x438, 0x438}, {0x306, 0x306}, {0x439, 0x439}},
    {{0x406, 0x423}, {0x300, 0x36f}, {0x400, 0x40e}},
    {{0x433, 0x456}, {0x300, 0x36f}, {0x450, 0x45e}},
    {{0x1100, 0x115f}, {0x1160, 0x11ff}, {0xac00, 0xd7a3}}, /* Hangul */
};

/* Kana with a voicing mark come just after their base. */
static const CodeRange voicing_marks = {0x3099, 0x309a};

static const CodeRange full_width_ascii = {0xff01, 0xff5e};

static bool is_in(CodeRange range, uint32_t code)
{
    return code >= range.first && code <= range.last;
}

static bool is_mark(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(compositions) && code >= 0x80; i++) {
        if (is_in(compositions[i].mark, code))
            return true;
    }
    return is_in(voicing_marks, code);
}

static uint32_t peek(const char *text)
{
    return *text ? utf8_next(&text) : 0;
}

static bool has_mark(const char *name)
{
    while (*name) {
        if (is_mark(utf8_next(&name)))
            return true;
    }
    return false;
}

static bool composes_latin(uint32_t base, uint32_t mark, uint32_t whole)
{
    for (size_t i = 0; i < COUNT_OF(latin_accents); i++) {
        for (const char *c = latin_accents[i].pairs; latin_accents[i].mark == mark && *c;) {
            uint32_t listed_base = utf8_next(&c);

            if (utf8_next(&c) == whole && listed_base == base)
                return true;
        }
    }
    return false;
}

static bool may_compose(uint32_t base, uint32_t mark, uint32_t whole)
{
    for (size_t i = 0; i < COUNT_OF(compositions); i++) {
        if (is_in(compositions[i].base, base) && is_in(compositions[i].mark, mark) &&
            is_in(compositions[i].whole, whole))
            return true;
    }
    return is_in(voicing_marks, mark) && whole == base + 1 + (mark - voicing_marks.first);
}

/* Whether they differ only where `marked` has a base and marks, and `whole` one character. */
static bool is_other_spelling(const char *marked, const char *whole)
{
    while (*marked && *whole) {
        uint32_t base = utf8_next(&marked);
        uint32_t letter = utf8_next(&whole);

        if (base == letter)
            continue;
        if (composes_latin(base, peek(marked), letter)) {
            utf8_next(&marked);
            continue;
        }
        if (!may_compose(base, peek(marked), letter))
            return false;
        while (is_mark(peek(marked)))
            utf8_next(&marked);
    }
    return !*marked && !*whole;
}

static bool check_spellings(const Graph *graph, Error *error)
{
    enum { MOST_COMPARISONS = 20000000 };
    const GraphNode *nodes = graph->nodes.items;
    size_t comparisons = 0;

    for (Node node = 0; node < graph->nodes.count && comparisons < MOST_COMPARISONS; node++) {
        if (!has_mark(nodes[node].name))
            continue;
        for (Node other = 0; other < graph->nodes.count; other++, comparisons++) {
            if (other != node && is_other_spelling(nodes[node].name, nodes[other].name))
                return error_set(
                    error,
                    "has both '%s' and '%s', whose accents are encoded in different ways; "
                    "if they are one node, copy one spelling over the other",
                    nodes[other].name, nodes[node].name);
        }
    }
    return true;
}

static void remark_on_case_and_spacing(const Graph *graph, Reading *reading)
{
    enum { SHORTEST_LOOKALIKE = 3 }; /* short labels such as `a` and `A` may differ on purpose */
    NameTable folded = {0};          /* the node that has each name, without case or spacing */

    for (Node node = 0; node < graph->nodes.count; node++) {
        char name[GRAPH_NAME_SIZE] = "";
        size_t length = 0;

        for (const char *c = graph->nodes.items[node].name; *c;) {
            uint32_t code = utf8_next(&c);

            if (is_in(full_width_ascii, code))
                code -= full_width_ascii.first - '!';
            if (code >= 0x80)
                length += utf8_encode(code, name + length);
            else if (!strchr(" \t_.", (int)code))
                name[length++] = (char)tolower((int)code);
        }

        int64_t twin = name_table_get(&folded, name, -1);
        if (twin >= 0 && length >= SHORTEST_LOOKALIKE) {
            remark_add(reading, "'%s' and '%s' as two nodes", graph->nodes.items[twin].name,
                       graph->nodes.items[node].name);
            break;
        }
        name_table_set(&folded, name, node);
    }
    name_table_free(&folded);
}

bool lookalikes_check(const Graph *graph, Reading *reading, Error *error)
{
    remark_on_case_and_spacing(graph, reading);
    return check_spellings(graph, error);
}
