/*
 * Perlin noise: a random landscape of smooth hills and hollows, from which caves are cut.
 *
 * Lay a square lattice over the plane, and give each of its corners a random direction, called a
 * gradient. Near a corner, the ground is a flat slope that passes through the corner at height 0
 * and rises in that direction. Between corners, the four slopes are blended. That is one octave,
 * with hills about as large as a square. Adding finer and fainter octaves makes it rougher.
 *
 * perlin and noise_sample say just that, for one point. The second half of the file is a faster way
 * to sample a whole row, which is what the generator needs.
 *
 * A seed must give the same cave on every machine, so fractions are in fixed point: ONE stands for
 * 1.0, and a product of two fractions is divided by ONE. Signed values are never shifted instead,
 * since C leaves the result of that to the compiler.
 */
#include "generate/noise.h"

#include <string.h>

#include "base/geometry.h"

enum { ONE = 1 << 16 };

typedef struct {
    int64_t x, y;
} Gradient;

/* Sixteen directions, none along an axis. Their length of sqrt 2 makes the noise span -1 to 1. */
static const Gradient gradients[] = {
    {90900, 18081},   {77062, 51491},   {51491, 77062},   {18081, 90900},
    {-18081, 90900},  {-51491, 77062},  {-77062, 51491},  {-90900, 18081},
    {-90900, -18081}, {-77062, -51491}, {-51491, -77062}, {-18081, -90900},
    {18081, -90900},  {51491, -77062},  {77062, -51491},  {90900, -18081}};

/* A corner's gradient is picked by a hash of its position, so no lattice has to be stored. */
static Gradient gradient_at(uint64_t key, uint64_t column, uint64_t row)
{
    uint64_t bits = (key ^ row << 24 ^ column) * UINT64_C(0xbf58476d1ce4e5b9);

    return gradients[(bits ^ bits >> 32) * UINT64_C(0x94d049bb133111eb) >> 60];
}

/* The dot product: the height of a corner's slope, at a point (dx, dy) away from that corner. */
static int64_t dot(Gradient gradient, int64_t dx, int64_t dy)
{
    return (gradient.x * dx + gradient.y * dy) / ONE;
}

/*
 * 6t^5 - 15t^4 + 10t^3, which rises from 0 to 1 and is flat at both ends. Blending by t itself
 * would leave a crease along every line of the lattice.
 */
static int64_t fade(int64_t fraction)
{
    uint64_t t = (uint64_t)fraction;
    uint64_t square = t * t / ONE;

    return (int64_t)(square * t * (6 * square + UINT64_C(10) * ONE - 15 * t) / ONE / ONE);
}

/* Linear interpolation: `from` at a weight of 0, `to` at a weight of ONE. */
static int64_t lerp(int64_t from, int64_t to, int64_t weight)
{
    return (from * ONE + (to - from) * weight) / ONE;
}

/* One octave of noise, from -ONE to ONE. The side of a lattice square is ONE. */
static int64_t perlin(uint64_t key, uint64_t x, uint64_t y)
{
    /* Find the square that the point is in, and how far it is from the top left corner. */
    uint64_t column = x / ONE;
    uint64_t row = y / ONE;
    int64_t dx = (int64_t)(x % ONE);
    int64_t dy = (int64_t)(y % ONE);

    /* Each corner gives the height that its own slope has at the point. */
    int64_t top_left = dot(gradient_at(key, column, row), dx, dy);
    int64_t top_right = dot(gradient_at(key, column + 1, row), dx - ONE, dy);
    int64_t bottom_left = dot(gradient_at(key, column, row + 1), dx, dy - ONE);
    int64_t bottom_right = dot(gradient_at(key, column + 1, row + 1), dx - ONE, dy - ONE);

    /* Blend the four heights, so that the nearer a corner is, the more it counts. */
    int64_t left = lerp(top_left, bottom_left, fade(dy));
    int64_t right = lerp(top_right, bottom_right, fade(dy));
    return lerp(left, right, fade(dx));
}

/* How one octave's lattice lies over the cells of a level. */
typedef struct {
    uint64_t key;              /* decides its gradients */
    uint64_t frequency;        /* the side of a cell, as a fraction of the side of a square */
    uint64_t shift_x, shift_y; /* noise is 0 at every corner, so octaves must not line up */
    int amplitude;             /* its share of NOISE_PEAK */
} Octave;

/*
 * Each octave has twice the frequency of the one before, and half the amplitude. They are numbered
 * from 1, and must be asked for in order, because each takes the next three random numbers.
 */
static Octave next_octave(const Noise *noise, int number, Random *random)
{
    int share = 1 << (noise->octaves - number);
    int all_shares = (1 << noise->octaves) - 1;
    Octave octave = {
        .frequency = (uint64_t)noise->scale * ONE / NOISE_SCALE_UNIT << (number - 1),
        .amplitude = NOISE_PEAK * share / all_shares,
    };

    octave.shift_x = random_below(random, ONE);
    octave.shift_y = random_below(random, ONE);
    octave.key = random_next(random);
    if (noise->only_octave && noise->only_octave != number)
        octave.amplitude = 0;
    return octave;
}

int noise_sample(const Noise *noise, int x, int y)
{
    Random random = {noise->key};
    int64_t sum = 0;

    for (int number = 1; number <= noise->octaves; number++) {
        Octave octave = next_octave(noise, number, &random);
        uint64_t lattice_x = (uint64_t)x * octave.frequency + octave.shift_x;
        uint64_t lattice_y = (uint64_t)y * octave.frequency + octave.shift_y;

        sum += octave.amplitude * perlin(octave.key, lattice_x, lattice_y);
    }
    return (int)(sum / ONE);
}

/*
 * The same noise, a row at a time.
 *
 * Along a row dy does not change, so `left` and `right` in perlin are each a straight line in dx.
 * Those lines are worked out once for a square instead of once for a cell, and the right side of
 * one square is the left side of the next. This rounds at different moments, so a sample may differ
 * slightly from noise_sample's. The caves of all seeds depend on the rounding here.
 */

/* What the two corners on one side of a square contribute: height + slope * dx. */
typedef struct {
    int64_t height, slope; /* both multiplied by the octave's amplitude */
} SquareSide;

static inline SquareSide side_at(const Octave *octave, uint64_t column, uint64_t y, int64_t fade_y)
{
    Gradient top = gradient_at(octave->key, column, y / ONE);
    Gradient bottom = gradient_at(octave->key, column, y / ONE + 1);
    int64_t dy = (int64_t)(y % ONE);

    return (SquareSide){
        .height = lerp(top.y * dy, bottom.y * (dy - ONE), fade_y) * octave->amplitude / ONE,
        .slope = lerp(top.x, bottom.x, fade_y) * octave->amplitude / ONE,
    };
}

static void add_octave_to_row(const Octave *octave, Point first, int count, int *samples)
{
    uint64_t x = (uint64_t)first.x * octave->frequency + octave->shift_x;
    uint64_t y = (uint64_t)first.y * octave->frequency + octave->shift_y;
    uint64_t column = x / ONE;
    int64_t dx = (int64_t)(x % ONE);
    int64_t fade_y = fade((int64_t)(y % ONE));
    SquareSide left = side_at(octave, column, y, fade_y);
    SquareSide right = side_at(octave, column + 1, y, fade_y);

    for (int i = 0; i < count; i++, dx += (int64_t)octave->frequency) {
        if (dx >= ONE) {
            uint64_t squares = (uint64_t)dx / ONE; /* a fine octave can cross several at once */

            column += squares;
            dx %= ONE;
            left = squares == 1 ? right : side_at(octave, column, y, fade_y);
            right = side_at(octave, column + 1, y, fade_y);
        }

        int64_t from_left = left.height + left.slope * dx;
        int64_t from_right = right.height + right.slope * (dx - ONE);
        samples[i] += (int)(lerp(from_left, from_right, fade(dx)) / ONE);
    }
}

void noise_row(const Noise *noise, int x, int y, int count, int *samples)
{
    Random random = {noise->key};

    memset(samples, 0, (size_t)count * sizeof *samples);
    for (int number = 1; number <= noise->octaves; number++) {
        Octave octave = next_octave(noise, number, &random);

        if (octave.amplitude)
            add_octave_to_row(&octave, (Point){x, y}, count, samples);
    }
}
