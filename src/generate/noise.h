/* Perlin noise, in integers. noise.c explains how it works. */
#ifndef KARST_GENERATE_NOISE_H
#define KARST_GENERATE_NOISE_H

#include "generate/random.h"

/* Samples lie from -NOISE_PEAK to NOISE_PEAK. */
enum { NOISE_PEAK = 5000 };

enum { NOISE_SCALE_UNIT = 10000 };

typedef struct {
    uint64_t key;    /* each key gives a different landscape */
    int scale;       /* the first octave's lattice squares in NOISE_SCALE_UNIT cells */
    int octaves;     /* how many are added together */
    int only_octave; /* the one to sample alone, counting from 1; 0 for the sum of all */
} Noise;

/* The noise at one cell. Neither x nor y may be negative. */
int noise_sample(const Noise *noise, int x, int y);

/*
 * Writes the noise at `count` cells, from (x, y) rightward. This is faster than noise_sample, and
 * differs from it only in rounding, by at most 2 for each octave.
 */
void noise_row(const Noise *noise, int x, int y, int count, int *samples);

#endif
