/*
 * The words that other people's files use for the things that karst looks for. A list is a string
 * of words with one space between them, and letter case does not matter.
 *
 * Some words are safe only in one kind of file: beside a maze "exit" is the goal, but in a list of
 * edges it is as likely to be the name of a node. So each kind adds its own to the common words.
 */
#ifndef KARST_FORMATS_VOCABULARY_H
#define KARST_FORMATS_VOCABULARY_H

#include "formats/source.h"

/* The ends of a path. */
#define START_WORDS "start source origin from"
#define GOAL_WORDS "end target destination to"

/* In the text around a maze. */
#define MAZE_START_WORDS START_WORDS " src begin entrance entry"
#define MAZE_GOAL_WORDS GOAL_WORDS " goal dest exit finish"
#define MAZE_GOAL_LIST_WORDS "goals exits targets"

/* What may stand between the name of an end and its numbers, as in "start position is (1, 2)". */
#define PLACE_FILLER_WORDS "at is cell node point pos position location coordinates new"

/* The key or variable that holds a maze's rows. */
#define MAP_NAME_WORDS "maze grid map matrix costs board layout tiles labyrinth cells"

/* On a line of their own in a list of edges. */
#define GRAPH_START_WORDS START_WORDS " initial"
#define GRAPH_GOAL_WORDS GOAL_WORDS " goal goals"

/* As a flag of one room, where "from" and "to" would more likely be about its neighbours. */
#define ROOM_START_WORDS "start entrance"
#define ROOM_GOAL_WORDS "goal end exit finish"

/* In the heading of a list of edges. One letter or digit counts only after a word for a node. */
#define NODE_WORDS "node vertex city town station place id name"
#define EDGE_FROM_WORDS START_WORDS " src origem origen von 1 a"
#define EDGE_TO_WORDS GOAL_WORDS " dst dest neighbor neighbour destino nach 2 b"
#define EDGE_COST_WORDS "cost weight distance dist length km miles peso custo distancia"
#define NO_COST_WORDS \
    "id index year date x y " LATITUDE_WORDS " " LONGITUDE_WORDS " " ESTIMATE_WORDS
#define EDGE_KIND_WORDS "type direction"
#define ESTIMATE_WORDS "h heuristic heuristics estimate estimates"

/* In a column that gives each edge's direction, or above it. See phrase_is_one_of. */
#define ONE_WAY_WORDS "oneway directed unidirectional"
#define TWO_WAY_WORDS "twoway undirected bidirectional both bothways"
#define YES_WORDS "1 1.0 true t yes y"
#define NO_WORDS "0 0.0 false f no n"

/* Elsewhere in a list of edges: before a cost, after it, and on a line above one-way edges. */
#define COST_KEY_WORDS "weight cost label distance"
#define DISTANCE_UNIT_WORDS "km kms mi miles"
#define DIRECTED_WORDS "directed"

/* Coordinates. */
#define X_WORDS "x col column"
#define Y_WORDS "y row"
#define LATITUDE_WORDS "lat latitude latitud"
#define LONGITUDE_WORDS "lon lng long longitude longitud"

/* What a cell is, and what it costs. */
#define WALL_WORDS "wall walls blocked obstacle obstacles"
#define FLOOR_WORDS "floor open free empty path passage corridor walkable"
#define INFINITY_WORDS "inf infinity"
#define NO_VALUE_WORDS "null none"
#define CELL_VALUE_WORDS "true false " INFINITY_WORDS

/* Whether the text is one of the words of a list. */
bool word_is_one_of(Substring text, const char *words);

/* The same, but ignoring a leading "is" and what joins the words, as in `is_one_way`. */
bool phrase_is_one_of(Substring text, const char *words);

/* Whether some run of letters and digits in the text is a word of a list. */
bool text_has_word(Substring text, const char *words);

/* Whether a heading is one of the words, alone or with NODE_WORDS, as in `from_id` and `City 1`. */
bool word_names_edge_end(Substring text, const char *words);

/* The length of the longest word of a list that the text begins with, or 0. */
size_t word_prefix_length(const char *text, const char *words);

typedef enum { COORDINATE_NONE = -1, COORDINATE_X, COORDINATE_Y, COORDINATE_COUNT } Coordinate;

/* The coordinate that a word such as "x" or "row" labels. The initials "c" and "r" count too. */
Coordinate word_coordinate(Substring text);

#endif
