/*
 * What the cave patterns share. A pattern digs a first passage, and leaves buds along it. Buds are
 * then taken at random, and from each the pattern digs something more if there is room, with buds
 * of its own. So the cave spreads until it fills the map, and all of it is joined.
 *
 * The noise decides how wide things are: widest where it stands high above the threshold.
 * Places and lengths are in DRILL_UNITs, and directions in degrees.
 */
#ifndef KARST_GENERATE_GROWTH_H
#define KARST_GENERATE_GROWTH_H

#include "generate/angle.h"
#include "generate/district.h"
#include "generate/drill.h"
#include "generate/finish.h"

/* The radius of the thinnest passage whose cells are sure to be joined by straight steps. */
enum { LEAST_PASSAGE = 3 * DRILL_UNIT / 4 };

/* A place in the cave, with a direction and the radius of the cave there. */
typedef struct {
    Point at;
    int heading, radius;
} Bud;

typedef ARRAY_OF(Bud) BudList;

typedef struct {
    Draft *draft;
    District district; /* where the pattern may dig */
    int grain;         /* the direction that its passages favour */
    int cut;           /* the height of the noise at which they have their usual width */

    /* The rest is set by growth_run. */
    int span;   /* the length of one wave of the noise, which all sizes are measured by */
    int stride; /* between the discs that make up a passage */
    int slant;  /* in a network, the angle from the grain to the second set of fissures */
    BudList buds;
    BudList trail; /* a passage that is being planned */
    size_t cells_dug;
    bool failed; /* memory ran out */
} Growth;

typedef struct {
    void (*begin)(Growth *growth);
    void (*sprout)(Growth *growth, Bud bud);
} CavePattern;

extern const CavePattern branchwork_pattern, network_pattern, braided_pattern, spongework_pattern;

/* Fills the district with the pattern. One Growth may be run in district after district. */
bool growth_run(Growth *growth, const CavePattern *pattern);

/* For a style that is one pattern: its first stage, its digging, and its test of the result. */
bool growth_choose_noise(Draft *draft);
bool growth_fill_map(Draft *draft, const CavePattern *pattern);
bool growth_accept(const Draft *draft);

/* A direction along the map's longer side, either way. */
int growth_lengthwise(Draft *draft);

/* A random number from `least` to `most`, both included. */
int growth_random(Growth *growth, int least, int most);

/* A length given as a percentage of the span. */
static inline int growth_length(const Growth *growth, int percent)
{
    return growth->span * percent / 100;
}

/* A length made larger or smaller by the noise at a place. */
int growth_vary(const Growth *growth, Point at, int length);

/* The same for a radius, which the threshold changes too. It is never below LEAST_PASSAGE. */
int growth_swell(const Growth *growth, Point at, int radius);

bool growth_is_floor(const Growth *growth, Point at);

/* Whether there is no floor within `radius` of a place. */
bool growth_is_solid(const Growth *growth, Point at, int radius);

/* How far a place is inside the district, and clear of the map's border. Negative if outside. */
int growth_depth(const Growth *growth, Point at);

/* Goes from near the district's middle along `heading`, to the last place `margin` deep. */
Point growth_edge(Growth *growth, int heading, int margin);

/* A small turn away from the district's edge, if that is within `reach` ahead, or else 0. */
int growth_veer(const Growth *growth, Point at, int heading, int reach);

/* Fills the trail with a river that crosses the district along its grain, winding by `swing`. */
void growth_trace_river(Growth *growth, int radius, int wavelength, int swing);

/* Digs a disc. It is never too small to join up with another that is a stride away. */
void growth_dig(Growth *growth, Point at, int radius);
void growth_add_bud(Growth *growth, Bud bud);
void growth_extend_trail(Growth *growth, Bud step);

#endif
