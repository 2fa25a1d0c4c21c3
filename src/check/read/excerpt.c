#include "check/read/excerpt.h"

#include <ctype.h>

#include "check/read/names.h"
#include "formats/lexer.h"
#include "formats/vocabulary.h"

/* How far the colon of a label such as "Shortest path from A to B:" may be from its "path". */
enum { LABEL_REACH = 200 };

#define PATH_WORDS "path route solution"
#define FIGURE_WORDS "cost costs length distance dist weight total time elapsed g h f"

/* These come before a figure, as in "steps: 12", but also before a list. */
#define COUNT_WORDS "steps moves nodes cells"

/* These begin a list of places that is not the path, or a line of a program's log. */
#define LISTING_WORDS                                                                          \
    "visited visiting explored exploring expanded expanding closed open frontier queue stack " \
    "popped pushed adding checking current neighbor neighbors neighbour neighbours parents "   \
    "came_from walls obstacles size shape dimensions"

/* These may stand between "no" or "not" and the path, as in "not able to find a valid path". */
#define LINKING_WORDS                                                                        \
    "a an any the such to be been able find get compute there is seem valid legal feasible " \
    "viable open clear walkable safe shortest optimal"

/* These may be denied of a path that was named earlier, as in "the path does not exist". */
#define OUTCOME_WORDS "found exist exists possible available reached"

static char *line_end(char *text)
{
    return text + strcspn(text, "\n");
}

static char *next_line(char *text)
{
    text = line_end(text);
    return text + (*text == '\n');
}

static char *after_word(char *text)
{
    return text + substring_length(word_at(text));
}

static char *blank(char *text, const char *end)
{
    for (; text < end; text++)
        *text = *text == '\n' ? '\n' : ' ';
    return text;
}

static bool is_arrow(const char *text)
{
    return strncmp(text, "->", 2) == 0 || strncmp(text, "→", strlen("→")) == 0;
}

static int depth_change(char c)
{
    return is_one_of(c, OPENERS) - is_one_of(c, CLOSERS);
}

char *excerpt_join_lines(Source *source)
{
    char *text = source->lines.items[0];

    for (size_t i = 1; i < source->lines.count; i++) {
        blank(strchr(source->lines.items[i - 1], '\0'), source->lines.items[i]);
        source->lines.items[i][-1] = '\n';
    }
    return text;
}

char *excerpt_json_path(char *text)
{
    static const LexerSyntax syntax = {
        .brackets = "[]", .quotes = "\"", .words = WORDS_ARE_NAMES, .has_escapes = true};
    char *value = text;
    Lexer lexer;

    do {
        if (!(value = strstr(value, "\"path\"")))
            return NULL;
        value = source_skip_blanks(value + strlen("\"path\""));
    } while (*value != ':');
    value += 1 + strspn(value + 1, BLANKS "\n");
    lexer_start(&lexer, &syntax, substring_of(value));

    Token token = lexer_next(&lexer);
    while (lexer_take_inside(&lexer, 1, &token))
        continue;
    value[lexer.at - value] = '\0';
    return value;
}

static bool line_contains(Substring line, const char *phrase)
{
    size_t length = strlen(phrase);

    for (const char *at = line.text; at + length <= line.end; at++) {
        if (*at == *phrase && memcmp(at, phrase, length) == 0)
            return true;
    }
    return false;
}

/* "IndexError:" is how a program dies, but a plain "Error:" may be how it says "no path". */
const char *excerpt_find_crash(char *text)
{
    static const char *const signs[] = {
        "Traceback (most",
        "Exception in thread",
        "Unhandled exception",
        "Segmentation fault",
        "core dumped",
        "panicked at",
        "panic: ",
        "terminate called",
        "Sanitizer:",
        "command not found",
        "No such file",
        "Permission denied",
        ": error: ",
    };

    for (; *text; text = next_line(text)) {
        Substring line = {text, line_end(text)};
        Substring word = word_at(text);

        if (*word.end == ':' && substring_length(word) > strlen("Error") &&
            (line_contains(word, "Error") || line_contains(word, "Exception")))
            return text;
        for (size_t i = 0; i < COUNT_OF(signs); i++) {
            if (line_contains(line, signs[i]))
                return text;
        }
    }
    return NULL;
}

/* Whether a line gives an empty result: `[]`, `None`, `(None, inf)`, `Path: -1`, `found: false`. */
static bool is_empty_result(char *line)
{
    char *value = line + strspn(line, BLANKS "({\"'");
    char *colon = value + strcspn(value, ":=\n");

    if (is_one_of(*colon, ":=")) {
        if (!text_has_word((Substring){value, colon}, PATH_WORDS " found result cost distance"))
            return false;
        value = source_skip_blanks(colon + 1);
    }
    if (strncmp(value, "[]", 2) == 0)
        return true;
    if (!*value ||
        !(strncmp(value, "-1", 2) == 0 ||
          word_is_one_of(word_at(value), "none null nil false no failure " INFINITY_WORDS)))
        return false;

    char *rest = source_skip_blanks(after_word(value + (*value == '-')));
    return rest == line_end(rest) || (*value != '-' && is_one_of(*rest, ",.!}"));
}

/*
 * Whether a line denies that there is a path, as "no valid path" and "the path was not found" do.
 * What it denies must be the path itself, so "path (no diagonals)" and "cannot open path" do not.
 */
static bool denies_path(Substring line)
{
    bool has_subject = false;
    bool is_denying = false; /* only LINKING_WORDS have come since a word of denial */

    for (const char *at = line.text; at < line.end; at = word_end(at)) {
        Substring word = word_at(at);
        bool is_subject =
            word_is_one_of(word, PATH_WORDS " paths way goal reach reachable solvable");

        if (!isalpha((uint8_t)*at))
            continue;
        if (word_is_one_of(word, "unreachable unsolvable") || (is_denying && is_subject) ||
            (is_denying && has_subject && word_is_one_of(word, OUTCOME_WORDS)))
            return true;
        if (word_is_one_of(word, "shorter cheaper better other"))
            return false;
        has_subject |= is_subject;
        is_denying = word_is_one_of(word, "no not cannot unable failed impossible") ||
                     (at > line.text && strncmp(at - 1, "'t ", 3) == 0) ||
                     (is_denying && word_is_one_of(word, LINKING_WORDS " " OUTCOME_WORDS));
    }
    return (is_denying && has_subject) ||
           (text_has_word(line, "impossible") && substring_length(line) <= strlen("impossible!"));
}

bool excerpt_take_denial(char *text)
{
    bool denied = false;

    for (; *text; text = next_line(text)) {
        Substring line = {text, line_end(text)};

        if (is_empty_result(text)) {
            denied = true;
        } else if (strncmp(text, "[\"", 2) != 0 && denies_path(line)) {
            denied = true;
            blank(text, line.end);
        }
    }
    return denied;
}

/* Whether a number stands here alone, or before a word, and so begins no list. */
static bool is_lone_number(const char *text)
{
    const char *after = text + strspn(text, DIGITS ".");
    const char *next = after + strspn(after, BLANKS ",)");

    return after > text && (!*next || *next == '\n' || isalpha((uint8_t)*next));
}

/* What follows the colon, = or "is" that ends a label, or NULL if these words are no label. */
static char *label_end(char *label)
{
    int depth = 0;

    for (char *at = label; *at && *at != '\n' && at - label < LABEL_REACH; at = after_word(at)) {
        depth += depth_change(*at);
        if (depth > 0)
            continue;
        if (is_arrow(at) || word_is_one_of(word_at(at), LISTING_WORDS))
            break;
        if (is_one_of(*at, ":=") || word_is_one_of(word_at(at), "is"))
            return is_lone_number(source_skip_blanks(after_word(at))) ? NULL : after_word(at);
    }
    return NULL;
}

char *excerpt_find_label(char *text, char **after)
{
    Substring previous = {text, text};

    for (*after = NULL; *text; text = after_word(text)) {
        if (word_is_one_of(word_at(text), PATH_WORDS " shortest_path moves directions actions") &&
            !word_is_one_of(previous, LISTING_WORDS) && (*after = label_end(text)))
            break;
        if (*text != ' ')
            previous = word_at(text);
    }
    return text;
}

/* Blanks the `1:`, `1.`, `1)` or `Step 1:` that begins a line, but not the `1.` of `1. 0.`. */
static void blank_line_number(char *line)
{
    char *number = source_skip_blanks(line);

    if (*number && word_is_one_of(word_at(number), "step move #"))
        number = source_skip_blanks(after_word(number));

    char *after = number + strspn(number, DIGITS);
    if (after == number || !is_one_of(*after, ":.)") || is_digit(after[1]))
        return;
    if (*after != '.' || after[1 + strspn(after + 1, " " DIGITS)] != '.')
        blank(line, after + 1);
}

/* The end of a field's value inside brackets: the next comma, or the bracket that closes them. */
static char *value_end(char *at)
{
    for (int depth = 0; *at && (depth > 0 || !is_one_of(*at, ",\n" CLOSERS)); at++)
        depth += depth_change(*at);
    return at;
}

/*
 * A listing runs to the end of its line, and on while a bracket is open. If it is all on the lines
 * below its colon, it runs to a blank line or the next colon.
 */
static char *listing_end(char *at)
{
    char last = '\0';

    for (int depth = 0; *at && (depth > 0 || *at != '\n'); at++) {
        depth += depth_change(*at);
        if (*at != ' ')
            last = *at;
    }
    while (last == ':' && *at) {
        char *line = source_skip_blanks(at + 1);

        if (*line == '\n' || line[strcspn(line, ":\n")] == ':')
            break;
        at = line_end(line);
    }
    return at;
}

/* The end of the figure that follows a word such as "cost", or the word itself if none does. */
static char *figure_end(char *word, bool must_be_lone)
{
    char *at = after_word(word);
    Number number;

    at += strspn(at, BLANKS ":=\"'");
    if (*at && word_is_one_of(word_at(at), "is of"))
        at = source_skip_blanks(after_word(at));
    if (!number_scan(at, NUMBER_POINT | NUMBER_EXPONENT, &number) ||
        (must_be_lone && !is_lone_number(at)))
        return word;
    at = source_skip_blanks(at + (number.end - at));
    return *at && word_is_one_of(word_at(at), "s ms sec seconds km") ? after_word(at) : at;
}

/* Where the remark that begins with this word ends, or the word itself if it begins none. */
static char *remark_end(char *word, bool is_field)
{
    Substring text = word_at(word);
    char *next = source_skip_blanks(after_word(word));

    if (*next && word_is_one_of(text, PATH_WORDS " cost distance length") &&
        word_is_one_of(word_at(next), "from between"))
        return line_end(word);
    if (word_is_one_of(text, FIGURE_WORDS " " COUNT_WORDS))
        return figure_end(word, word_is_one_of(text, COUNT_WORDS));
    if (word_is_one_of(text, LISTING_WORDS))
        return is_field ? value_end(word) : listing_end(word);
    if (is_field && word_is_one_of(text, "start source goal end target destination") &&
        is_one_of(next[is_one_of(*next, QUOTES)], ":="))
        return value_end(word);

    /* "From A to B:" is a label if a list follows, but a leg of the path if its cost does. */
    char *after = word_is_one_of(text, "from") ? label_end(word) : NULL;
    next = after ? source_skip_blanks(after) : NULL;
    return next && !(*next && word_is_one_of(word_at(next), FIGURE_WORDS)) ? after : word;
}

void excerpt_blank_remarks(char *text, const Graph *graph)
{
    int depth = 0;
    bool follows_list = false; /* a list has closed on this line, so what follows is like a field */

    blank_line_number(text);
    while (*text) {
        const char *name_end;
        bool is_name = names_match(text, graph, &name_end) != NO_NODE;
        char *end =
            !is_name && isalpha((uint8_t)*text) ? remark_end(text, depth || follows_list) : text;

        if (end > text) {
            text = blank(text, end);
            continue;
        }
        if (*text == '\n')
            blank_line_number(text + 1);
        depth = MAX(0, depth + depth_change(*text));
        follows_list = *text == ']' || (follows_list && *text != '\n');
        text += name_end - text;
    }
}
