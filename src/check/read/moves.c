#include "check/read/moves.h"

#include <ctype.h>
#include <stdlib.h>

#include "base/utf8.h"
#include "formats/lexer.h"
#include "formats/vocabulary.h"

/* In the order of grid_directions. The two sets of letters may not be mixed: D is right in WASD. */
static const char *const direction_words[STRAIGHTS] = {"right east", "down south", "left west",
                                                       "up north"};
static const char *const letter_sets[] = {"RDLU", "ESWN"};
static const char *const arrow_sets[] = {"→↓←↑↘↙↖↗", "➡⬇⬅⬆", ">v<^"};

#define FILLER_WORDS "move go walk head then and step steps cell cells times x"

/* What separates a move from the one before. Two that are close may be one diagonal. */
typedef enum { GAP_NONE, GAP_DASH, GAP_BLANK, GAP_COMMA } MoveGap;

typedef struct {
    Point step;
    MoveGap gap;
    const char *text;
} WrittenMove;

typedef struct {
    const Source *source;
    bool wants_arrows; /* otherwise they only separate words */
    ARRAY_OF(WrittenMove) moves;
    ARRAY_OF(int) counts; /* the numbers among the moves, as in "3 right" or "R3" */
    MoveGap gap;          /* the widest since the last move */
    unsigned sets_used;   /* a bit for each of letter_sets */
    bool failed;          /* memory ran out */
} MoveReader;

static void add_move(MoveReader *reader, Point step, const char *text)
{
    reader->failed |= !ARRAY_PUSH(&reader->moves, ((WrittenMove){step, reader->gap, text}));
    reader->gap = GAP_NONE;
}

static bool make_diagonal(Point a, Point b)
{
    return abs(a.x + b.x) == 1 && abs(a.y + b.y) == 1;
}

/* Moves past "up" or the like, if a word begins with that, and adds it to the step. */
static bool take_direction(const char **text, Point *step)
{
    for (int i = 0; i < STRAIGHTS; i++) {
        size_t length = word_prefix_length(*text, direction_words[i]);

        if (length && ((!step->x && !step->y) || make_diagonal(*step, grid_directions[i]))) {
            *step = (Point){step->x + grid_directions[i].x, step->y + grid_directions[i].y};
            *text += length;
            return true;
        }
    }
    return false;
}

/* Takes "up", "northeast" or a run of letters such as "RRD". False if the word is none of these. */
static bool take_word(MoveReader *reader, Substring word)
{
    const char *at = word.text;
    Point step = {0};

    if (take_direction(&at, &step))
        take_direction(&at, &step);
    if (at == word.end) {
        add_move(reader, step, word.text);
        return true;
    }
    for (unsigned set = 0; set < COUNT_OF(letter_sets); set++) {
        const char *letters = letter_sets[set];

        for (at = word.text; at < word.end && strchr(letters, toupper((uint8_t)*at));)
            at++;
        if (at < word.end)
            continue;
        for (at = word.text; at < word.end; at++)
            add_move(reader, grid_directions[strchr(letters, toupper((uint8_t)*at)) - letters], at);
        reader->sets_used |= 1U << set;
        return true;
    }
    return false;
}

/* The direction of the arrow that is here, or -1. */
static int arrow_direction(const char *text)
{
    uint32_t code = utf8_next(&text);

    for (size_t set = 0; set < COUNT_OF(arrow_sets); set++) {
        const char *arrows = arrow_sets[set];

        for (int i = 0; *arrows; i++) {
            if (utf8_next(&arrows) == code)
                return i;
        }
    }
    return -1;
}

/* Takes one character of punctuation. False if it has no place in a list of moves. */
static bool take_symbol(MoveReader *reader, const char **text)
{
    enum { EMOJI_STYLE = 0xfe0f };
    bool is_arrow = arrow_direction(*text) >= 0;
    uint32_t code = utf8_next(text);
    MoveGap gap = code == '_'   ? GAP_NONE
                  : code == '-' ? GAP_DASH
                  : code == ' ' ? GAP_BLANK
                                : GAP_COMMA;

    reader->gap = MAX(reader->gap, gap);
    if (code == '.')
        return **text != '.';
    return is_arrow || code == EMOJI_STYLE ||
           (code < 0x80 && is_one_of((char)code, BLANKS OPENERS CLOSERS QUOTES "_-,;:|/=!"));
}

/* Takes a move, a count, a word or a symbol. False if it shows that the line is prose. */
static bool take_token(MoveReader *reader, const char **text)
{
    const char *at = *text;
    int arrow = reader->wants_arrows ? arrow_direction(at) : -1;
    Number number;

    if (strncmp(at, "->", 2) == 0 || strncmp(at, "=>", 2) == 0) {
        reader->gap = GAP_COMMA;
        *text += 2;
    } else if (arrow >= 0) {
        reader->gap = GAP_COMMA;
        add_move(reader, grid_directions[arrow], at);
        utf8_next(text);
    } else if (number_scan(at, 0, &number)) {
        *text = number.end;
        if (*number.end != '>') /* which ends Python's <Direction.UP: 1> */
            reader->failed |= !ARRAY_PUSH(&reader->counts, number.whole);
    } else if (isalpha((uint8_t)*at)) {
        while (isalpha((uint8_t) * *text))
            ++*text;

        Substring word = {at, *text};
        bool is_prefix = *word.end == '.' && isupper((uint8_t)word.end[1]); /* Direction.UP */
        return is_prefix || word_is_one_of(word, FILLER_WORDS) ||
               (!reader->wants_arrows && take_word(reader, word));
    } else {
        return take_symbol(reader, text);
    }
    return true;
}

/* Takes the moves of a line, after its label if it has one. False, with none taken, for prose. */
static bool take_line(MoveReader *reader, const char *line)
{
    MoveReader before = *reader;
    const char *colon = line + strcspn(line, ":\n");

    for (int attempt = 0; attempt < 1 + (*colon == ':'); attempt++) {
        bool is_list = true;

        reader->gap = GAP_COMMA;
        for (const char *at = attempt ? colon : line; is_list && *at && *at != '\n';)
            is_list = take_token(reader, &at);
        if (is_list && reader->moves.count > before.moves.count)
            return true;
        reader->moves.count = before.moves.count;
        reader->counts.count = before.counts.count;
        reader->sets_used = before.sets_used;
    }
    return !isalpha((uint8_t)line[strspn(line, BLANKS)]);
}

/* Prose may come before the moves and after them, but in among them it may be a move itself. */
static bool take_lines(MoveReader *reader, const char *text)
{
    const char *prose = NULL;

    for (; *text; text += strcspn(text, "\n"), text += *text == '\n') {
        size_t count = reader->moves.count;

        if (!take_line(reader, text) && count && !prose)
            prose = text;
        if (prose && reader->moves.count > count)
            return source_fail(reader->source, prose, "this line is among moves, but is not one");
    }
    return !reader->failed || error_memory(reader->source->error);
}

/* Whether gaps at least this wide cut the list into several parts, each a move or a diagonal. */
static bool splits_into_steps(const MoveReader *reader, MoveGap gap)
{
    const WrittenMove *moves = reader->moves.items;
    size_t parts = 1;

    for (size_t i = 1; i < reader->moves.count; i++) {
        if (moves[i].gap >= gap)
            parts++;
        else if ((i > 1 && moves[i - 1].gap < gap) ||
                 !make_diagonal(moves[i - 1].step, moves[i].step))
            return false;
    }
    return parts > 1;
}

/* "R DR D" and "up-left, up" have diagonals, but "RDRD" and "up-left-up" have none. */
static void join_diagonals(MoveReader *reader)
{
    WrittenMove *moves = reader->moves.items;
    MoveGap gap = GAP_COMMA;
    size_t kept = 1;

    while (gap > GAP_NONE && !splits_into_steps(reader, gap))
        gap--;
    for (size_t i = 1; i < reader->moves.count; i++) {
        Point *last = &moves[kept - 1].step;

        if (moves[i].gap >= gap)
            moves[kept++] = moves[i];
        else
            *last = (Point){last->x + moves[i].step.x, last->y + moves[i].step.y};
    }
    reader->moves.count = kept;
}

/* Whether the numbers only count the moves off, as in "1 right, 2 right, 3 down". */
static bool counts_are_numbering(const MoveReader *reader)
{
    const int *counts = reader->counts.items;

    for (size_t i = 0; i < reader->counts.count; i++) {
        if (counts[0] > 1 || (size_t)counts[i] != (size_t)counts[0] + i)
            return false;
    }
    return reader->counts.count > 2;
}

/* Stops at the first cell off the map, which is where the path goes wrong. */
static bool walk(const MoveReader *reader, const Level *level, Answer *answer)
{
    const Grid *grid = &level->world.grid;
    bool repeats = reader->counts.count && !counts_are_numbering(reader);
    AnswerPlace place = {.cell = grid_point(grid, level->start),
                         .text = reader->moves.items[0].text};

    answer_free(answer);
    answer->form = ANSWER_MOVES;

    bool stored = ARRAY_PUSH(&answer->places, place);
    for (size_t i = 0; i < reader->moves.count; i++) {
        Point step = reader->moves.items[i].step;

        for (int left = repeats ? reader->counts.items[i] : 1;
             stored && left > 0 && grid_contains(grid, place.cell.x, place.cell.y); left--) {
            place.cell = (Point){place.cell.x + step.x, place.cell.y + step.y};
            stored = ARRAY_PUSH(&answer->places, place);
        }
    }
    return stored || error_memory(reader->source->error);
}

static bool follow_moves(MoveReader *reader, const CheckProblem *problem, Answer *answer)
{
    const char *at = reader->moves.items[0].text;

    join_diagonals(reader);
    if (bits_set(reader->sets_used) > 1)
        return source_fail(reader->source, at,
                           "moves are the letters U D L R or N S W E, not both");
    if (reader->counts.count && reader->counts.count != reader->moves.count)
        return source_fail(reader->source, at,
                           "either each move has a count, as in 3R 1D, or none has");
    if (problem->start_is_free)
        return source_fail(reader->source, at,
                           "these moves need a start, and the level has none: give --from X,Y");
    return walk(reader, problem->level, answer);
}

bool moves_read(const Source *source, const char *text, const CheckProblem *problem, Answer *answer)
{
    MoveReader reader = {.source = source};
    bool read = take_lines(&reader, text);

    reader.wants_arrows = true;
    read = read && (reader.moves.count || take_lines(&reader, text)) &&
           (!reader.moves.count || follow_moves(&reader, problem, answer));
    free(reader.moves.items);
    free(reader.counts.items);
    return read;
}
