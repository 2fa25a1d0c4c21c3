/* The height map that a level is cut from: floor is wherever it reaches the cut. */
#ifndef KARST_GENERATE_FIELD_H
#define KARST_GENERATE_FIELD_H

#include "base/geometry.h"
#include "generate/noise.h"

typedef struct {
    Point size;
    Noise noise; /* the main noise; it has no octaves in a style without noise */
    Noise swell; /* a broader noise, which makes some districts roomier; unused if no octaves */
    bool rim;    /* whether the ground falls away near the border, to keep chambers off it */
    int cut;
} HeightField;

/* Writes the heights of a whole row, in the units of noise samples. */
void field_row(const HeightField *field, int y, int *heights);

/* A field of just one octave, counting from 1, at the amplitude that it has in the sum. */
HeightField field_octave(const HeightField *field, int octave);

#endif
