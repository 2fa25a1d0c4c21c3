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

/* In the heading of a list of edges. */
#define EDGE_FROM_WORDS                                                                          \
    START_WORDS " src node1 city1 town1 vertex1 node_1 city_1 node_a city_a from_node from_city" \
                " from_id source_id origem origen von"
#define EDGE_TO_WORDS                                                                            \
    GOAL_WORDS " dst dest node2 city2 town2 vertex2 node_2 city_2 node_b city_b to_node to_city" \
               " to_id target_id neighbor neighbour destino nach"
#define EDGE_COST_WORDS "cost weight distance dist length km miles distance_km peso custo distancia"

/* Elsewhere in a list of edges: before a cost, after it, and on a line above one-way edges. */
#define COST_KEY_WORDS "weight cost label distance"
#define DISTANCE_UNIT_WORDS "km kms mi miles"
#define DIRECTED_WORDS "directed digraph"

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

/* The length of the longest word of a list that the text begins with, or 0. */
size_t word_prefix_length(const char *text, const char *words);

typedef enum { COORDINATE_NONE = -1, COORDINATE_X, COORDINATE_Y, COORDINATE_COUNT } Coordinate;

/* The coordinate that a word such as "x" or "row" labels. The initials "c" and "r" count too. */
Coordinate word_coordinate(Substring text);

#endif
