/* The height map that a level is cut from: floor is wherever it reaches the cut. */
#ifndef KARST_GENERATE_FIELD_H
#define KARST_GENERATE_FIELD_H

#include "base/geometry.h"
#include "generate/noise.h"

typedef struct {
    Point size;
    Noise noise; /* it has no octaves in a style without noise */
    Noise swell; /* a slower noise, which makes some districts roomier; it may have no octaves */
    bool rim;    /* the ground falls away towards the border, so that chambers curve away from it */
    int cut;
} Field;

/* Writes the heights of a whole row, in the units of noise samples. */
void field_row(const Field *field, int y, int *heights);

/* One octave alone, counting from 1, at the height that it has in the sum. */
Field field_octave(const Field *field, int octave);

#endif
