#include "check/excerpt.h"

#include <ctype.h>
#include <stdlib.h>

#include "base/utf8.h"
#include "check/names.h"
#include "formats/lexer.h"
#include "formats/vocabulary.h"

/* How far the colon of a label such as "Shortest path from A to B:" may be from its "path". */
enum { LABEL_REACH = 200 };

static const char remark_words[] = "cost costs length distance total time elapsed steps nodes "
                                   "expanded visited explored closed start source goal target "
                                   "end destination";

static void join_lines(Text *text)
{
    for (size_t i = 0; i < text->count; i++) {
        if (!text->items[i])
            text->items[i] = '\n';
    }
}

/* Whether the text says that there is no path, as in "goal unreachable", `None` and `[]`. */
static bool denies_path(const char *text)
{
    for (; *text; text = word_end(text)) {
        if (word_is_one_of(word_at(text), "no not none null nil false unreachable impossible") ||
            strncmp(text, "[]", 2) == 0)
            return true;
    }
    return false;
}

/*
 * The value of the first "path" field of some JSON, with the rest of the text cut off; or NULL. It
 * is empty unless it is a list or a string.
 */
static char *json_field(char *text)
{
    static const LexerSyntax syntax = {
        .brackets = "[]", .quotes = "\"", .words = WORDS_ARE_NAMES, .has_escapes = true};
    char *value = strstr(text, "\"path\"");
    Lexer lexer;

    if (!value)
        return NULL;
    value += strlen("\"path\"");
    value += strspn(value, ": \t\n");
    lexer_start(&lexer, &syntax, substring_of(value));

    Token token = lexer_next(&lexer);
    while (lexer_take_inside(&lexer, 1, &token))
        continue;
    value[is_one_of(*value, "[\"") ? lexer.at - value : 0] = '\0';
    return value;
}

/* Whether a number stands here alone, or before a word, and so begins no list. */
static bool is_lone_number(const char *text)
{
    const char *after = text + strspn(text, DIGITS ".");
    const char *next = after + strspn(after, " \t,");

    return after > text && (!*next || *next == '\n' || isalpha((unsigned char)*next));
}

/* What follows the first label such as "Path:" or "route =", but not "Path length: 12"; or NULL. */
static char *after_label(char *text)
{
    for (char *word = text; *word; word += word_end(word) - word) {
        char *colon = word;

        if (!word_is_one_of(word_at(word), "path route solution"))
            continue;
        while (!strchr(":=\n", *colon) && colon - word < LABEL_REACH)
            colon++;
        if ((*colon == ':' || *colon == '=') && !isalpha((unsigned char)colon[1]) &&
            !is_lone_number(source_skip_blanks(colon + 1)))
            return colon + 1;
    }
    return NULL;
}

/* JSON and Python write a name such as Iași as "Ia\u0219i". */
static void undo_escapes(char *text)
{
    char *out = text;

    while (*text) {
        char digits[5] = "";
        char *end = digits;
        bool is_code = text[0] == '\\' && text[1] == 'u';
        unsigned long code = is_code ? strtoul(strncat(digits, text + 2, 4), &end, 16) : 0;

        if (end == digits + 4 && code <= 0xffff && utf8_is_harmless((uint32_t)code)) {
            out += utf8_encode((uint32_t)code, out);
            text += strlen("\\u0000");
        } else {
            text += text[0] == '\\' && text[1] && strchr("\"'\\/", text[1]);
            *out++ = *text++;
        }
    }
    *out = '\0';
}

/* A terminal's colour codes contain brackets and numbers, which would be read as cells. */
static void blank_colour_codes(char *text)
{
    while ((text = strstr(text, "\033["))) {
        size_t length = 2 + strspn(text + 2, DIGITS ";");

        memset(text, ' ', length + (text[length] == 'm'));
    }
}

/* Whether a remark begins at this word, as in "cost 12", "Start: A" and "no path from A to B". */
static bool begins_remark(const char *word, bool is_name)
{
    const char *after = word_end(word);

    if (word_is_one_of(word_at(word), remark_words))
        return !is_name || *after == ':';
    return word_is_one_of(word_at(word), "path route") && *after == ' ' &&
           word_is_one_of(word_at(after + 1), "from between");
}

/* A remark runs to the end of its line, or to an arrow. It does not begin inside a cell. */
static void blank_remarks(char *text, const Graph *graph)
{
    int depth = 0;

    while (*text) {
        Node node = names_match(text, graph);
        size_t length = node != NO_NODE ? strlen(graph->nodes.items[node].name)
                                        : (size_t)(word_end(text) - text);

        if ((depth <= 0 || graph->nodes.count) && begins_remark(text, node != NO_NODE)) {
            for (; *text && *text != '\n' && strncmp(text, "->", 2) != 0; text++)
                *text = ' ';
            continue;
        }
        depth += is_one_of(*text, OPENERS) - is_one_of(*text, CLOSERS);
        text += length;
    }
}

const char *excerpt_path(Source *source, const Graph *graph, bool *denied)
{
    char *text = source->lines.items[0];

    join_lines(&source->text);
    blank_colour_codes(text);
    *denied = denies_path(text);

    char *path = json_field(text);
    if (!path)
        path = after_label(text);
    if (!path)
        path = text;
    if (graph->nodes.count)
        undo_escapes(path);
    blank_remarks(path, graph);
    return path;
}
