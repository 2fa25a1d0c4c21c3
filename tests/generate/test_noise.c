#include <stdlib.h>

#include "check.h"
#include "generate/noise.h"

enum { LENGTH = 500 };

static void random_numbers_are_splitmix64(void **state)
{
    Random random = {0};

    (void)state;
    assert_int_equal(random_next(&random), UINT64_C(0xe220a8397b1dcdaf));
    assert_int_equal(random_next(&random), UINT64_C(0x6e789e6aa1b965f4));
}

static void bounded_numbers_are_even(void **state)
{
    Random random = {1};
    int counts[6] = {0};

    (void)state;
    for (int i = 0; i < 6000; i++) {
        uint32_t value = random_below(&random, 6);

        assert_in_range(value, 0, 5);
        counts[value]++;
    }
    for (int i = 0; i < 6; i++)
        assert_in_range(counts[i], 900, 1100);
}

static void a_sample_does_not_depend_on_its_row(void **state)
{
    int row[LENGTH];
    int alone;

    (void)state;
    for (int scale = 10; scale <= 10000; scale *= 10) {
        Noise noise = {7, scale, 8, 0};

        noise_row(&noise, 7600, 8191, LENGTH, row);
        for (int i = 0; i < LENGTH; i++) {
            noise_row(&noise, 7600 + i, 8191, 1, &alone);
            assert_int_equal(alone, row[i]);
        }
    }
}

static void a_row_is_the_plain_sample_but_for_rounding(void **state)
{
    Random random = {5};
    int row[LENGTH];

    (void)state;
    for (int trial = 0; trial < 400; trial++) {
        Noise noise = {.key = random_next(&random), .octaves = 1 + trial % 8};
        int x = (int)random_below(&random, 8192 - LENGTH);
        int y = (int)random_below(&random, 8192);

        noise.scale = 1 + (int)random_below(&random, trial % 3 ? 1000 : NOISE_SCALE_UNIT);
        if (trial % 5 == 0)
            noise.only_octave = 1 + (int)random_below(&random, (uint32_t)noise.octaves);
        noise_row(&noise, x, y, LENGTH, row);

        int tolerance = 2 * (noise.only_octave ? 1 : noise.octaves);
        for (int i = 0; i < LENGTH; i++)
            assert_in_range(abs(row[i] - noise_sample(&noise, x + i, y)), 0, tolerance);
    }
}

static void noise_is_smooth_centred_and_fills_its_range(void **state)
{
    Noise noise = {3, 500, 1, 0};
    int rows[2][LENGTH];
    int peak = 0;
    int steepest = 0;
    int positive = 0;

    (void)state;
    noise_row(&noise, 0, 0, LENGTH, rows[0]);
    for (int y = 1; y < LENGTH; y++) {
        int *row = rows[y % 2];

        noise_row(&noise, 0, y, LENGTH, row);
        for (int x = 1; x < LENGTH; x++) {
            peak = MAX(peak, abs(row[x]));
            steepest = MAX(steepest, abs(row[x] - row[x - 1]));
            steepest = MAX(steepest, abs(rows[0][x] - rows[1][x]));
            positive += row[x] > 0;
        }
    }
    assert_in_range(peak, NOISE_PEAK * 8 / 10, NOISE_PEAK);
    assert_in_range(steepest, 1, NOISE_PEAK / 6);
    assert_in_range(100 * positive / (LENGTH * LENGTH), 47, 52);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_numbers_are_splitmix64),
        cmocka_unit_test(bounded_numbers_are_even),
        cmocka_unit_test(a_sample_does_not_depend_on_its_row),
        cmocka_unit_test(a_row_is_the_plain_sample_but_for_rounding),
        cmocka_unit_test(noise_is_smooth_centred_and_fills_its_range),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
