#include "generate/noise.h"

#include <string.h>

/* Fixed point. Signed values are divided, never shifted, since C leaves that to the compiler. */
enum { ONE = 1 << 16, SCALE_UNIT = 10000 };

typedef struct {
    int64_t x, y;
} Gradient;

/* Sixteen directions, none along an axis. Their length of sqrt 2 makes the noise span -1..1. */
static const Gradient gradients[] = {
    {90900, 18081},   {77062, 51491},   {51491, 77062},   {18081, 90900},
    {-18081, 90900},  {-51491, 77062},  {-77062, 51491},  {-90900, 18081},
    {-90900, -18081}, {-77062, -51491}, {-51491, -77062}, {-18081, -90900},
    {18081, -90900},  {51491, -77062},  {77062, -51491},  {90900, -18081}};

/* One octave along one row. */
typedef struct {
    uint64_t key;
    uint64_t row;        /* of the lattice */
    int64_t down, blend; /* how far below that row, and the fade of that */
    int64_t height;
} Slice;

/* What the two lattice points of a column add up to along the row: a straight line. */
typedef struct {
    int64_t level, slope;
} Ramp;

/* 6t^5 - 15t^4 + 10t^3, which joins lattice squares without a crease. */
static int64_t fade(uint64_t t)
{
    uint64_t square = t * t / ONE;

    return (int64_t)(square * t * (6 * square + UINT64_C(10) * ONE - 15 * t) / ONE / ONE);
}

static int64_t mix(int64_t from, int64_t to, int64_t blend)
{
    return from * ONE + (to - from) * blend;
}

static Gradient gradient_at(uint64_t key, uint64_t column, uint64_t row)
{
    uint64_t bits = (key ^ column ^ row << 24) * UINT64_C(0xbf58476d1ce4e5b9);

    return gradients[(bits ^ bits >> 32) * UINT64_C(0x94d049bb133111eb) >> 60];
}

static inline Ramp ramp_at(const Slice *slice, uint64_t column)
{
    Gradient above = gradient_at(slice->key, column, slice->row);
    Gradient below = gradient_at(slice->key, column, slice->row + 1);
    int64_t level = mix(above.y * slice->down, below.y * (slice->down - ONE), slice->blend);

    return (Ramp){level / ONE * slice->height / ONE,
                  mix(above.x, below.x, slice->blend) / ONE * slice->height / ONE};
}

static void add_octave(const Slice *slice, uint64_t x, uint64_t step, int count, int *samples)
{
    uint64_t column = x / ONE;
    Ramp left = ramp_at(slice, column);
    Ramp right = ramp_at(slice, column + 1);

    for (int i = 0; i < count; i++, x += step) {
        if (x / ONE != column) {
            left = x / ONE == column + 1 ? right : ramp_at(slice, x / ONE);
            column = x / ONE;
            right = ramp_at(slice, column + 1);
        }

        int64_t across = (int64_t)(x % ONE);
        int64_t value = mix(left.level + left.slope * across,
                            right.level + right.slope * (across - ONE), fade(x % ONE));
        samples[i] += (int)(value / ((int64_t)ONE * ONE));
    }
}

void noise_row(const Noise *noise, int x, int y, int count, int *samples)
{
    Random random = {noise->key};
    uint64_t step = (uint64_t)noise->scale * ONE / SCALE_UNIT;
    int shares = (1 << noise->octaves) - 1;

    memset(samples, 0, (size_t)count * sizeof *samples);
    for (int octave = 1; octave <= noise->octaves; octave++, step *= 2) {
        int share = 1 << (noise->octaves - octave);

        /* Noise is zero on its lattice, so each octave's is shifted to hide the pattern. */
        uint64_t left = (uint64_t)x * step + random_below(&random, ONE);
        uint64_t top = (uint64_t)y * step + random_below(&random, ONE);
        Slice slice = {random_next(&random), top / ONE, (int64_t)(top % ONE), fade(top % ONE),
                       NOISE_PEAK * share / shares};

        if (!noise->only || noise->only == octave)
            add_octave(&slice, left, step, count, samples);
    }
}
