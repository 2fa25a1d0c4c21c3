#include "formats/image/ink.h"

#include <stdlib.h>

#include "formats/image/blob.h"

enum {
    LEAST_CONTRAST = TONE_COUNT / 8,
    UNKNOWN_LIGHTEST = 215 * TONE_COUNT / 256, /* ROS writes 205 for unknown, and 254 for free */
    UNKNOWN_DARKEST = 100 * TONE_COUNT / 256,
};

typedef struct {
    size_t by_hue[HUE_COUNT][TONE_COUNT];
    size_t by_tone[TONE_COUNT];
    size_t total;
} Histogram;

static void count_pixels(const Raster *raster, Histogram *histogram)
{
    *histogram = (Histogram){.total = raster_size(raster)};
    for (const uint8_t *at = raster->pixels; at < raster->pixels + histogram->total; at++)
        histogram->by_hue[*at / TONE_COUNT][*at % TONE_COUNT]++;
    for (Hue hue = 0; hue < HUE_COUNT; hue++) {
        for (int tone = 0; tone < TONE_COUNT; tone++)
            histogram->by_tone[tone] += histogram->by_hue[hue][tone];
    }
}

static size_t count_below(const size_t tones[TONE_COUNT], int limit)
{
    size_t count = 0;

    for (int tone = 0; tone < limit; tone++)
        count += tones[tone];
    return count;
}

/* The darkest tone that is left when that many of the darkest pixels are ignored. */
static int darkest_after(const Histogram *histogram, size_t ignored)
{
    int tone = 0;

    while (tone < PIXEL_WHITE && count_below(histogram->by_tone, tone + 1) <= ignored)
        tone++;
    return tone;
}

static int commonest(const Histogram *histogram, int darkest, int lightest)
{
    int best = lightest;

    for (int tone = darkest; tone < lightest; tone++)
        best = histogram->by_tone[tone] > histogram->by_tone[best] ? tone : best;
    return best;
}

/* White, and a flat grey. The greys of soft edges are spread over many tones instead. */
static bool is_robot_map(const Histogram *histogram)
{
    size_t unknown = histogram->by_tone[commonest(histogram, UNKNOWN_DARKEST, UNKNOWN_LIGHTEST)];
    size_t greys = count_below(histogram->by_tone, UNKNOWN_LIGHTEST + 1) -
                   count_below(histogram->by_tone, UNKNOWN_DARKEST);

    return histogram->by_tone[PIXEL_WHITE] > 0 && 2 * unknown > greys;
}

/*
 * The darkest tone that is floor. It lies nearer the paper than the ink, because a thin line that
 * falls between two pixels is only half as dark in each.
 */
static int choose_threshold(const Histogram *histogram)
{
    int lightest = darkest_after(histogram, histogram->total - 1 - histogram->total / 1000);
    int ink = darkest_after(histogram, histogram->total / 200);

    if (lightest - ink < LEAST_CONTRAST)
        return TONE_COUNT / 2;

    int paper = commonest(histogram, (ink + lightest + 1) / 2, lightest);
    return ink + ((paper - ink) * 7 + 9) / 10;
}

typedef struct {
    Rect box;
    Point middle;
    size_t area, total;
} LargestBlob;

static void keep_largest(const Blob *blob, void *context)
{
    LargestBlob *largest = context;
    Point middle = {blob->box.x + blob->box.width / 2, blob->box.y + blob->box.height / 2};
    const Run *nearest = blob->runs.items;

    largest->total += blob->area;
    if (blob->area <= largest->area)
        return;
    for (const Run *run = nearest; run < blob->runs.items + blob->runs.count; run++)
        nearest = abs(run->y - middle.y) < abs(nearest->y - middle.y) ? run : nearest;
    *largest = (LargestBlob){
        blob->box, {(nearest->left + nearest->right) / 2, nearest->y}, blob->area, largest->total};
}

/* A mark is one compact blob that holds most of its colour, unlike a drawn path or a wall. */
static bool find_mark(Raster *raster, uint8_t colour, Spot *mark)
{
    LargestBlob blob = {0};

    if (!blob_for_each(raster, colour, keep_largest, &blob))
        return false;

    size_t side = (size_t)MAX(blob.box.width, blob.box.height);
    mark->at = blob.middle;
    mark->found = 5 * blob.area > 3 * blob.total && 8 * blob.area >= side * side &&
                  3 * side <= (size_t)MAX(raster->width, raster->height);
    return true;
}

/* Marks are found in a copy, because whether their hue is wall depends on the answer. */
static bool find_marks(const Raster *raster, const Histogram *histogram, Spot marks[2])
{
    static const uint8_t colours[HUE_COUNT] = {[HUE_GREEN] = PIXEL_GREEN, [HUE_RED] = PIXEL_RED};
    Raster copy = *raster;

    if (!count_below(histogram->by_hue[HUE_GREEN], TONE_COUNT) &&
        !count_below(histogram->by_hue[HUE_RED], TONE_COUNT))
        return true;
    copy.pixels = malloc(histogram->total);
    if (!copy.pixels)
        return false;
    for (size_t i = 0; i < histogram->total; i++)
        copy.pixels[i] = colours[raster->pixels[i] / TONE_COUNT];

    bool ok = find_mark(&copy, PIXEL_GREEN, &marks[0]) && find_mark(&copy, PIXEL_RED, &marks[1]);
    free(copy.pixels);
    return ok;
}

/* Dark grey is always wall. A dark colour is floor if it is rare, or if the walls are grey. */
static void choose_wall_hues(const Histogram *histogram, int threshold, Ink *ink, bool *is_wall)
{
    size_t dark[HUE_COUNT];
    size_t most = 0;

    for (Hue hue = 0; hue < HUE_COUNT; hue++) {
        bool is_mark =
            (hue == HUE_GREEN && ink->marks[0].found) || (hue == HUE_RED && ink->marks[1].found);

        dark[hue] = is_mark ? 0 : count_below(histogram->by_hue[hue], threshold);
        most = MAX(most, dark[hue]);
    }
    for (Hue hue = 0; hue < HUE_COUNT; hue++) {
        bool is_drawn_over = dark[hue] + dark[HUE_TINT] <= dark[HUE_GREY] || 50 * dark[hue] <= most;

        is_wall[hue] = hue == HUE_GREY || hue == HUE_TINT || !is_drawn_over;
        ink->colour_is_floor |= !is_wall[hue] && dark[hue] > most / 100;
    }
}

bool ink_sort(Raster *raster, bool may_be_robot_map, Ink *ink)
{
    Histogram histogram;
    bool is_wall[HUE_COUNT];

    count_pixels(raster, &histogram);
    *ink = (Ink){.grey_is_wall = may_be_robot_map && is_robot_map(&histogram)};
    if (!find_marks(raster, &histogram, ink->marks))
        return false;

    int threshold = ink->grey_is_wall ? UNKNOWN_LIGHTEST + 1 : choose_threshold(&histogram);
    choose_wall_hues(&histogram, threshold, ink, is_wall);
    for (uint8_t *at = raster->pixels; at < raster->pixels + histogram.total; at++)
        *at = is_wall[*at / TONE_COUNT] && *at % TONE_COUNT < threshold ? PIXEL_WALL : PIXEL_FLOOR;
    return true;
}
