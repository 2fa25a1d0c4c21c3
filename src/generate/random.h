/* karst's own random numbers, so that a seed means the same on every machine. */
#ifndef KARST_GENERATE_RANDOM_H
#define KARST_GENERATE_RANDOM_H

#include "base/common.h"

/* Any value is a good seed: `Random random = {seed}`. */
typedef struct {
    uint64_t state;
} Random;

uint64_t random_next(Random *random);
uint32_t random_below(Random *random, uint32_t bound);
int random_between(Random *random, int least, int most); /* both included */

/* A stable hash, continued from `hash` (0 to begin). */
uint64_t random_hash(uint64_t hash, const void *bytes, size_t length);

/* An unsigned 64-bit number is itself; any other text is hashed. */
uint64_t random_seed_from_text(const char *text);

#endif
