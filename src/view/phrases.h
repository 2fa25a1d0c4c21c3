/* The short phrases and figures that several parts of the screen share. */
#ifndef KARST_VIEW_PHRASES_H
#define KARST_VIEW_PHRASES_H

#include "game/playback.h"
#include "search/shortest.h"

enum { PHRASE_SIZE = 96 };

/* A cost in `width` columns: with up to two decimals if they fit, or as "12k" if need be. */
const char *phrase_cost(const World *world, Cost cost, int width, char out[DECIMAL_SIZE]);

/* "A* (octile)", with the weight and the ties when they are not the usual ones. */
const char *phrase_method(const Lane *lane, bool name_ties, char out[PHRASE_SIZE]);

/* "✓ shortest" or "! may be longer"; NULL once the search has ended with no path. */
const char *phrase_promise(const Playback *playback, int lane);

/* Appends a node's name, and its terrain if it has any: "4,7 water ×3". */
void phrase_place(const World *world, Node node, Text *text);

/* A kind of terrain and what it does to a step: "water ×3", or "water +2" if it is added. */
const char *phrase_terrain(const World *world, const Terrain *kind, char out[PHRASE_SIZE]);

/* "1 path", "1,204 paths", "a billion paths or more". */
const char *phrase_path_count(ShortestCount count, char out[PHRASE_SIZE]);

/* "cost 68" or "no path". */
const char *phrase_outcome(const World *world, const Outcome *outcome, char out[PHRASE_SIZE]);

/* The nearest of the eight directions, as a step and as an arrow. */
Point phrase_bearing(int dx, int dy);
uint32_t phrase_arrow(int dx, int dy);

/* A cost at full width, in a buffer that lasts to the end of the caller's block. */
#define COST_TEXT(world, cost) phrase_cost(world, cost, DECIMAL_SIZE, (char[DECIMAL_SIZE]){0})
#define NODE_TEXT(world, node) world_node_name(world, node, (char[NODE_NAME_SIZE]){0})

#endif
