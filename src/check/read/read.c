#include "check/read/read.h"

#include <stdio.h>
#include <stdlib.h>

#include "check/read/cells.h"
#include "check/read/drawing.h"
#include "check/read/excerpt.h"
#include "check/read/moves.h"
#include "check/read/names.h"
#include "formats/lexer.h"
#include "formats/vocabulary.h"

/* A line with this many places is a list, whatever else it says. Prose mentions one or two. */
enum { LIST_LEAST = 3 };

static bool same_place(const AnswerPlace *a, const AnswerPlace *b)
{
    return a->node == b->node && a->cell.x == b->cell.x && a->cell.y == b->cell.y;
}

static bool same_places(const AnswerPlace *a, const AnswerPlace *b, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!same_place(&a[i], &b[i]))
            return false;
    }
    return true;
}

/* The index of the first place that is on a later line than this one. */
static size_t next_line(const Answer *answer, size_t index)
{
    const char *line = answer->places.items[index].line;

    while (index < answer_length(answer) && answer->places.items[index].line == line)
        index++;
    return index;
}

/* As in "Robot at (0, 0)" and "Robot at (1, 0)". */
static bool lines_begin_alike(const AnswerPlace *a, const AnswerPlace *b)
{
    Substring one = word_at(a->line + strspn(a->line, BLANKS));
    Substring other = word_at(b->line + strspn(b->line, BLANKS));

    return substring_length(one) == substring_length(other) &&
           memcmp(one.text, other.text, substring_length(one)) == 0;
}

/* Whether the line that has the places from `first` up to `end` is part of a list. */
static bool is_list_line(const Answer *answer, size_t first, size_t end)
{
    const AnswerPlace *places = answer->places.items;

    if (!places[first].in_prose || end - first >= LIST_LEAST)
        return true;
    if (end < answer_length(answer))
        return lines_begin_alike(&places[first], &places[end]);

    /* Two places alone are a short path, unless they are called the start and the goal. */
    return !first && end == 2 &&
           !text_has_word((Substring){places[0].line, places[1].text}, MAZE_GOAL_WORDS);
}

/* Whether a place beside a list of one place a line is one of its ends: "Arrived at (6, 4)". */
static bool extends_list(const AnswerPlace *place, const char *words, const AnswerPlace *first,
                         const AnswerPlace *last)
{
    return (first == last || first->line != first[1].line) &&
           text_has_word((Substring){place->line, place->text}, words) &&
           !same_place(place, first) && !same_place(place, last);
}

/* Drops the places that prose mentions before and after the list, or all if there is no list. */
static void drop_prose(Answer *answer)
{
    AnswerPlace *places = answer->places.items;
    size_t count = answer_length(answer);
    size_t first = count;
    size_t end = 0;

    for (size_t i = 0, next; i < count; i = next) {
        next = next_line(answer, i);
        if (is_list_line(answer, i, next) ||
            (i && end == i && lines_begin_alike(&places[i - 1], &places[i]))) {
            first = MIN(first, i);
            end = next;
        }
    }
    if (!end) {
        answer->places.count = 0;
        return;
    }

    const AnswerPlace *head = &places[first];
    const AnswerPlace *tail = &places[end - 1];
    first -= first && extends_list(head - 1, START_WORDS " starting begin", head, tail);
    end +=
        end < count && extends_list(tail + 1, "goal end finish arrive arrived reached", head, tail);
    memmove(places, places + first, (end - first) * sizeof *places);
    answer->places.count = end - first;
}

/* A later line that sets out from the start again is another list. It may only repeat the first. */
static bool keep_one_list(const Source *source, Answer *answer)
{
    const AnswerPlace *places = answer->places.items;
    size_t count = answer_length(answer);

    for (size_t i = 0, next; i < count; i = next) {
        next = next_line(answer, i);
        if (!i || next - i < LIST_LEAST || !same_place(&places[0], &places[i]))
            continue;
        if (count != 2 * i || !same_places(places, places + i, i))
            return source_fail(source, places[i].text,
                               "a second, different path begins here: give check only one, or put "
                               "'Path:' before the one to judge");
        answer->places.count = i;
        break;
    }
    return true;
}

/* A path printed leg by leg, as "A to B" and "B to C", names each inner place twice. */
static void join_legs(Answer *answer)
{
    AnswerPlace *places = answer->places.items;
    size_t count = answer_length(answer);

    if (count < 4 || count % 2)
        return;
    for (size_t i = 1; i + 1 < count; i += 2) {
        if (!same_place(&places[i], &places[i + 1]))
            return;
    }
    for (size_t i = 1; i <= count / 2; i++)
        places[i] = places[2 * i - 1];
    answer->places.count = count / 2 + 1;
}

/* "G <- A <- S" is the path from S to G. */
static void follow_arrows(Answer *answer)
{
    AnswerPlace *places = answer->places.items;
    size_t count = answer_length(answer);

    for (size_t i = 1; i < count; i++) {
        const char *before = places[i].text;

        while (before > places[i - 1].text && is_one_of(before[-1], BLANKS OPENERS QUOTES "-"))
            before--;
        if ((before == places[i - 1].text || strncmp(before - 1, "<-", 2) != 0) &&
            (before - places[i - 1].text < 3 || strncmp(before - 3, "←", strlen("←")) != 0))
            return;
    }
    for (size_t i = 0; i < count / 2; i++) {
        AnswerPlace place = places[i];

        places[i] = places[count - 1 - i];
        places[count - 1 - i] = place;
    }
}

static bool read_list(const Source *source, const World *world, const char *text, Answer *answer)
{
    bool read = world_has_cells(world)
                    ? cells_read(source, text, &world->grid, answer)
                    : names_read(text, &world->graph, answer) || error_memory(source->error);

    if (!read)
        return false;
    drop_prose(answer);
    if (!keep_one_list(source, answer))
        return false;
    join_legs(answer);
    follow_arrows(answer);
    return true;
}

/* Reads a part of the text in place of what `answer` held. Finding no place is no error. */
static bool read_part(const Source *source, const CheckProblem *problem, char *text, Answer *answer)
{
    const World *world = &problem->level->world;

    answer_free(answer);
    excerpt_blank_remarks(text, &world->graph);
    if (!read_list(source, world, text, answer))
        return false;
    return answer_length(answer) > 1 || !world_has_cells(world) ||
           moves_read(source, text, problem, answer);
}

/*
 * Reads what follows each label such as "Path:", up to the next label. A program may print its
 * path twice, or as both cells and moves, and then the cells count.
 */
static bool read_labelled(const Source *source, const CheckProblem *problem, char *text,
                          Answer *answer)
{
    Answer other = {0};
    bool read = true;
    char *next;

    for (excerpt_find_label(text, &next); read && next;) {
        char *part = next;
        char *end = excerpt_find_label(part, &next);
        char kept = *end;

        *end = '\0';
        read = read_part(source, problem, part, &other);
        *end = kept;

        size_t count = answer_length(&other);
        if (!read || count < 2)
            continue;
        if (!answer_length(answer) || other.form < answer->form) {
            answer_free(answer);
            *answer = other;
            other = (Answer){0};
        } else if (other.form == answer->form &&
                   (count != answer_length(answer) ||
                    !same_places(other.places.items, answer->places.items, count))) {
            read = source_fail(source, other.places.items[0].text,
                               "a second, different path begins here: give check only one");
        }
    }
    answer_free(&other);
    return read;
}

/* Reads a list or moves if there are any, and otherwise a map that was redrawn. */
static bool read_output(const Source *source, const CheckProblem *problem, char *text,
                        Answer *answer, bool *denied)
{
    const char *crash = excerpt_find_crash(text);
    RedrawnMap drawing = {0};

    if (crash)
        return source_fail(source, crash, "holds no path: the program stopped with an error");

    bool read = drawing_take(text, problem->level, &drawing) || error_memory(source->error);
    *denied = excerpt_take_denial(text);
    read = read && read_labelled(source, problem, text, answer) &&
           (answer_length(answer) || read_part(source, problem, text, answer));
    if (read && answer_length(answer) < 2 && drawing.cells && !*denied)
        read = drawing_read(source, &drawing, problem, answer);
    free(drawing.cells);
    return read;
}

/* Refuses what was found if it is too little to be meant as a path. */
static bool check_found(const Source *source, const CheckProblem *problem, const Answer *answer,
                        bool denied)
{
    bool has_ends = !problem->start_is_free && !problem->goal_is_free;

    if (answer_length(answer) > 1 || (answer_length(answer) ? has_ends : denied))
        return true;
    if (answer_length(answer))
        return source_fail(source, answer->places.items[0].text, "holds no path, but one place");
    return source_fail(source, NULL, "holds no path: wanted %s",
                       world_has_cells(&problem->level->world)
                           ? "cells in order, such as (0, 0) -> (1, 1), moves, such as RRD, or "
                             "the map with the path marked"
                           : "this graph's node names in order");
}

static void copy_unknown_name(Answer *answer)
{
    for (size_t i = 0; answer->form == ANSWER_NAMES && i < answer_length(answer); i++) {
        const AnswerPlace *place = &answer->places.items[i];
        size_t length = substring_length(word_at(place->text));

        if (place->node == NO_NODE && !*answer->unknown)
            snprintf(answer->unknown, NODE_NAME_SIZE, "%.*s", (int)MIN(length, NODE_NAME_SIZE),
                     place->text);
    }
}

bool answer_read(Source *source, const CheckProblem *problem, Answer *answer)
{
    *answer = (Answer){0};
    if (!source_strip_colours(source))
        return false;

    char *text = excerpt_join_lines(source);
    AxisOrder heading;
    bool has_heading = cells_find_heading(text, &heading);
    char *field = excerpt_json_path(text);
    bool denied = field && excerpt_take_denial(field);
    bool read = field ? read_part(source, problem, field, answer)
                      : read_output(source, problem, text, answer, &denied);
    if (!read || !check_found(source, problem, answer, denied)) {
        answer_free(answer);
        return false;
    }
    if (has_heading && answer->form == ANSWER_PAIRS && !answer->order_is_stated) {
        answer->order = heading;
        answer->order_is_stated = true;
    }
    copy_unknown_name(answer);
    return true;
}
