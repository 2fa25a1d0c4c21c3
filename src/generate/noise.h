/* Perlin's gradient noise in integers, a row at a time: neighbours share most of the work. */
#ifndef KARST_GENERATE_NOISE_H
#define KARST_GENERATE_NOISE_H

#include "generate/random.h"

/* Samples lie in -NOISE_PEAK..NOISE_PEAK. */
enum { NOISE_PEAK = 5000 };

typedef struct {
    uint64_t key;
    int scale;   /* of the first octave, in waves per 10,000 cells */
    int octaves; /* each has twice the frequency and half the height of the last */
    int only;    /* the one octave to sample, counting from 1; 0 for the sum of all */
} Noise;

/* Writes the samples at x..x + count - 1 of row y. Neither x nor y may be negative. */
void noise_row(const Noise *noise, int x, int y, int count, int *samples);

#endif
