#include "view/map/sparks.h"

#include <math.h>
#include <stdlib.h>

/* A ring moves in this many jumps, however fast frames come, which bounds the bytes it costs. */
enum { STAGES = 4 };

typedef struct {
    PatchKind kind;     /* PATCH_NOTHING if there is no such ring */
    bool at_entrance;   /* around Effect.from */
    int radius[STAGES]; /* 0 while it does not show */
} SparkRing;

/* Each effect has one ring or two. */
static const SparkRing rings[][2] = {
    [EFFECT_FOUND] = {{PATCH_SPARK, false, {2, 3, 4, 5}}},
    [EFFECT_ARRIVED] = {{PATCH_PATH, false, {2, 3, 5, 7}}, {PATCH_SPARK, false, {0, 0, 2, 4}}},
    [EFFECT_PORTAL] = {{PATCH_PORTAL_SPARK, false, {2, 3, 4, 5}},
                       {PATCH_PORTAL_SPARK, true, {4, 3, 2, 0}}},
};

/* A ring that is not whole has a spark at each of the eight points of the compass. */
static bool is_on_ring(int x, int y, int radius, bool whole)
{
    int slant = (int)lround(radius / sqrt(2));

    if (whole)
        return lround(hypot(x, y)) == radius;
    return x && y ? abs(x) == slant && abs(y) == slant : abs(x + y) == radius;
}

int sparks_of(const Effect *effect, bool whole, Spark sparks[SPARKS_MOST])
{
    static const uint32_t glyphs[STAGES] = {'*', '*', '+', U'·'};
    int stage = CLAMP(effect->percent * STAGES / 100, 0, STAGES - 1);
    int count = 0;

    for (size_t i = 0; i < COUNT_OF(rings[0]); i++) {
        const SparkRing *ring = &rings[effect->kind][i];
        Node centre = ring->at_entrance ? effect->from : effect->at;
        int radius = ring->radius[stage];

        for (int y = -radius; radius && centre != NO_NODE && y <= radius; y++) {
            for (int x = -radius; x <= radius && count < SPARKS_MOST; x++) {
                if (is_on_ring(x, y, radius, whole))
                    sparks[count++] = (Spark){centre, {x, y}, ring->kind, glyphs[stage]};
            }
        }
    }
    return count;
}
