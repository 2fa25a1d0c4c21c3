#include "check/read/names.h"

#include <stdlib.h>

#include "base/utf8.h"
#include "formats/lexer.h"
#include "formats/vocabulary.h"

#define UNIT_WORDS DISTANCE_UNIT_WORDS " steps nodes edges hops ms seconds"
#define FILLER_WORDS "from to then and via step node go move total cost with " UNIT_WORDS

/* The value of the \uXXXX that begins here, or -1. */
static long escaped_code(const char *text)
{
    char digits[5] = "";

    if (strncmp(text, "\\u", 2) != 0 || strspn(text + 2, DIGITS "abcdefABCDEF") < 4)
        return -1;
    return strtol(strncat(digits, text + 2, 4), NULL, 16);
}

/* Decodes one character of a string as JSON or Python writes it, and returns what follows. */
static const char *take_character(const char *text, uint32_t *code)
{
    enum { ESCAPE_LENGTH = 6, HIGH_HALF = 0xd800, LOW_HALF = 0xdc00, HALF_BITS = 10 };
    long high = escaped_code(text);

    if (high < 0) {
        bool is_escape = *text == '\\' && text[1];

        text += is_escape;
        *code = utf8_next(&text);
        if (is_escape && *code == 't')
            *code = '\t';
        return text;
    }
    text += ESCAPE_LENGTH;
    *code = (uint32_t)high;

    long low = escaped_code(text);
    if (high < HIGH_HALF || high >= LOW_HALF || low < LOW_HALF)
        return text;
    *code = (uint32_t)(0x10000 + ((high - HIGH_HALF) << HALF_BITS) + (low - LOW_HALF));
    return text + ESCAPE_LENGTH;
}

static Node match_quoted(const char *quote, const Graph *graph, const char **end)
{
    char name[GRAPH_NAME_SIZE + UTF8_MAX];
    size_t length = 0;
    const char *at = quote + 1;

    while (*at && *at != *quote && length < GRAPH_NAME_SIZE) {
        uint32_t code;

        at = take_character(at, &code);
        length += utf8_encode(code, name + length);
    }
    name[length] = '\0';

    Node node = *at == *quote ? graph_find(graph, name) : NO_NODE;
    if (node != NO_NODE)
        *end = at + 1;
    return node;
}

/* Whether a name can end here. "4" is not a name in "4.5", nor is "A" in "A*". */
static bool can_end_name(const char *end)
{
    return *end != '*' && !(is_digit(end[-1]) && *end == '.' && is_digit(end[1]));
}

Node names_match(const char *text, const Graph *graph, const char **end)
{
    char name[GRAPH_NAME_SIZE];
    Node longest = NO_NODE;

    *end = word_end(text);
    if (!graph->nodes.count || is_one_of(*text, ",[] "))
        return NO_NODE;
    if (is_one_of(*text, QUOTES) && (longest = match_quoted(text, graph, end)) != NO_NODE)
        return longest;
    for (const char *at = text; *at && *at != '\n';) {
        at = word_end(at);
        if (at - text >= GRAPH_NAME_SIZE)
            break;
        memcpy(name, text, (size_t)(at - text));
        name[at - text] = '\0';

        Node node = can_end_name(at) ? graph_find(graph, name) : NO_NODE;
        if (node != NO_NODE) {
            longest = node;
            *end = at;
        }
    }
    return longest;
}

/* What has been found on the line being read. */
typedef struct {
    const char *text;
    size_t first;          /* the index of its first place */
    size_t known, unknown; /* how many of its places are nodes, and how many other words */
    bool has_label;
    bool has_arrow;
    const char *previous; /* the last character that was not a blank, or NULL */
    bool follows_name;    /* nothing but blanks and one bracket has come since a name */
} NameLine;

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, BLANKS);
}

static bool is_arrow(const char *text)
{
    return *text == '>' || strncmp(text, "->", 2) == 0 || strncmp(text, "→", strlen("→")) == 0;
}

/* As in "Best: A", "g=4" and `"name": "A"`. But "B: 4" is a node with its cost. */
static bool is_label(const char *end, bool is_node)
{
    end += is_one_of(*end, QUOTES);
    if (*end == '=')
        return end[1] != '>';
    return *end == ':' && !(is_node && is_digit(*skip_blanks(end + 1)));
}

/* Whether a number is a cost and not a name, as in "g=4", "A to B: 4", "B (4)" and "4 km". */
static bool is_figure(const NameLine *line, const char *end, const Graph *graph)
{
    const char *before = line->previous ? line->previous : "";

    end = skip_blanks(end);
    return !is_digit(graph->nodes.items[0].name[0]) || *before == '=' ||
           (*before == ':' && line->known) || (*before == '(' && line->follows_name) ||
           (*end && word_is_one_of(word_at(end), UNIT_WORDS));
}

/* Whether an unknown word stands in the list as a name would, and is not prose beside it. */
static bool stands_as_name(const NameLine *line, const char *word)
{
    const char *before = word;

    while (before > line->text && is_one_of(before[-1], BLANKS))
        before--;

    bool follows_arrow = (before > line->text && before[-1] == '>') ||
                         (before - line->text >= 3 && is_arrow(before - strlen("→")));
    if (line->has_arrow)
        return follows_arrow || is_arrow(skip_blanks(word_end(word)));
    return line->unknown == 1 &&
           (before > line->text ? line->known > 1 || is_one_of(before[-1], "," QUOTES)
                                : !line->known || *word_end(word) == ',');
}

static void end_line(const NameLine *line, Answer *answer)
{
    AnswerPlace *places = answer->places.items;
    size_t kept = line->first;

    for (size_t i = line->first; i < answer_length(answer); i++) {
        if (places[i].node != NO_NODE || stands_as_name(line, places[i].text))
            places[kept++] = places[i];
    }
    answer_end_line(answer, line->first, line->text,
                    line->has_label || !line->known || kept < answer_length(answer));
    answer->places.count = kept;
}

/* Takes a name, a word or one other character. False without memory. */
static bool take_word(const char **text, const Graph *graph, NameLine *line, Answer *answer)
{
    const char *word = *text;
    Node node = names_match(word, graph, text);
    bool is_place = node != NO_NODE;
    Number number;

    if (number_scan(word, NUMBER_POINT, &number) &&
        (!is_place || *text == number.end - (number.end[-1] == '.'))) {
        is_place = !is_figure(line, number.end, graph) && (is_place || !number.point);
        *text = MAX(*text, number.end);
    } else if (!is_place && word_continues_at(word)) {
        is_place = **text != '(' && !word_is_one_of(word_at(word), FILLER_WORDS);
    }
    if (is_place && is_label(*text, node != NO_NODE)) {
        line->has_label = true;
        is_place = false;
    }
    line->has_arrow |= is_arrow(word);
    if (!is_one_of(*word, BLANKS)) {
        line->follows_name = is_place || (line->follows_name && *word == '(');
        line->previous = *text - 1;
    }
    line->known += is_place && node != NO_NODE;
    line->unknown += is_place && node == NO_NODE;
    return !is_place || ARRAY_PUSH(&answer->places, (AnswerPlace){.node = node, .text = word});
}

/* Beside a list on one line, a number on a line of its own is a count or a cost. */
static void discount_lone_numbers(Answer *answer)
{
    AnswerPlace *places = answer->places.items;
    bool has_list = false;

    for (size_t i = 1; i < answer_length(answer); i++)
        has_list |= places[i].line == places[i - 1].line;
    for (size_t i = 0; has_list && i < answer_length(answer); i++) {
        bool is_alone = (!i || places[i - 1].line != places[i].line) &&
                        (i + 1 == answer_length(answer) || places[i + 1].line != places[i].line);

        if (is_alone && is_digit(*places[i].text))
            places[i].in_prose = true;
    }
}

bool names_read(const char *text, const Graph *graph, Answer *answer)
{
    bool has_node = false;

    answer->form = ANSWER_NAMES;
    while (*text) {
        NameLine line = {.text = text, .first = answer_length(answer)};

        while (*text && *text != '\n') {
            if (!take_word(&text, graph, &line, answer))
                return false;
        }
        end_line(&line, answer);
        has_node |= line.known > 0;
        text += *text == '\n';
    }
    if (!has_node)
        answer->places.count = 0;
    discount_lone_numbers(answer);
    return true;
}
