#include "formats/image/classify.h"

#include <stdlib.h>

#include "formats/image/blob.h"

enum {
    /* With less between its darkest and lightest tones, a picture counts as one flat shade. */
    LEAST_CONTRAST = TONE_COUNT / 8,
    /* One pixel in this many, of the lightest and of the darkest, is ignored as noise. */
    LIGHT_NOISE_ONE_IN = 1000,
    DARK_NOISE_ONE_IN = 200,
    /* Where floor begins, on the way from the tone of the ink to that of the paper. */
    THRESHOLD_PERCENT = 70,
    /* The greys that may mean "unknown" in a robot's map. ROS writes 205, and 254 for free. */
    UNKNOWN_LIGHTEST = 215 * TONE_COUNT / 256,
    UNKNOWN_DARKEST = 100 * TONE_COUNT / 256,
    /* As shares of the commonest dark hue: one too rare to be wall, and one too rare to mention. */
    RARE_HUE_PERCENT = 2,
    NEGLIGIBLE_HUE_PERCENT = 1,
};

typedef struct {
    size_t by_hue[HUE_COUNT][TONE_COUNT];
    size_t by_tone[TONE_COUNT];
    size_t total;
    size_t robot_greys;
} PixelHistogram;

/* Also leaves each pixel as a plain hue and tone, with the walls' tones at the dark end. */
static void count_pixels(Raster *raster, bool light_is_wall, PixelHistogram *histogram)
{
    *histogram = (PixelHistogram){.total = raster_size(raster)};
    for (uint8_t *at = raster->pixels; at < raster->pixels + histogram->total; at++) {
        if (*at == PIXEL_ROBOT_GREY) {
            histogram->robot_greys++;
            *at = ROBOT_GREY * TONE_COUNT / 256;
        }
        if (light_is_wall)
            *at = (uint8_t)(*at / TONE_COUNT * TONE_COUNT + PIXEL_WHITE - *at % TONE_COUNT);
        histogram->by_hue[*at / TONE_COUNT][*at % TONE_COUNT]++;
    }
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
static int darkest_after(const PixelHistogram *histogram, size_t ignored)
{
    int tone = 0;

    while (tone < PIXEL_WHITE && count_below(histogram->by_tone, tone + 1) <= ignored)
        tone++;
    return tone;
}

static int commonest(const PixelHistogram *histogram, int darkest, int lightest)
{
    int best = lightest;

    for (int tone = darkest; tone < lightest; tone++)
        best = histogram->by_tone[tone] > histogram->by_tone[best] ? tone : best;
    return best;
}

/*
 * A robot's map has white for free space and one flat grey for the unknown, so most of its grey
 * pixels have the same tone. In a drawing, the greys of soft edges are spread over many tones.
 */
static bool is_robot_map(const PixelHistogram *histogram, PictureTraits traits)
{
    size_t unknown =
        traits.is_pgm ? histogram->by_tone[commonest(histogram, UNKNOWN_DARKEST, UNKNOWN_LIGHTEST)]
                      : histogram->robot_greys;
    size_t greys = count_below(histogram->by_tone, UNKNOWN_LIGHTEST + 1) -
                   count_below(histogram->by_tone, UNKNOWN_DARKEST);

    return !traits.light_is_wall && histogram->by_tone[PIXEL_WHITE] > 0 && 2 * unknown > greys;
}

/*
 * The darkest tone that is floor. It lies nearer the paper than the ink, because a thin line that
 * falls between two pixels is only half as dark in each.
 */
static int choose_threshold(const PixelHistogram *histogram)
{
    int lightest =
        darkest_after(histogram, histogram->total - 1 - histogram->total / LIGHT_NOISE_ONE_IN);
    int ink = darkest_after(histogram, histogram->total / DARK_NOISE_ONE_IN);

    if (lightest - ink < LEAST_CONTRAST)
        return TONE_COUNT / 2;

    int paper = commonest(histogram, (ink + lightest + 1) / 2, lightest);
    return ink + ((paper - ink) * THRESHOLD_PERCENT + 99) / 100;
}

typedef struct {
    Rect box;
    Point middle; /* a pixel of the blob, near the middle of its box */
    size_t area;
    size_t total; /* the area of all blobs so far */
} LargestBlob;

static void keep_largest(const Blob *blob, void *context)
{
    LargestBlob *largest = context;
    Point middle = {blob->box.x + blob->box.width / 2, blob->box.y + blob->box.height / 2};
    const PixelRun *nearest = blob->runs.items;

    largest->total += blob->area;
    if (blob->area <= largest->area)
        return;
    for (const PixelRun *run = nearest; run < blob->runs.items + blob->runs.count; run++)
        nearest = abs(run->y - middle.y) < abs(nearest->y - middle.y) ? run : nearest;
    *largest = (LargestBlob){
        blob->box, {(nearest->left + nearest->right) / 2, nearest->y}, blob->area, largest->total};
}

/* A mark is one compact blob that holds most of its colour, unlike a drawn path or a wall. */
static bool find_mark(Raster *raster, uint8_t colour, FoundPixel *mark)
{
    enum {
        MARK_LEAST_PERCENT = 60,  /* of the pixels of its colour */
        MARK_MOST_SPARSENESS = 8, /* the square round it, over its own area */
        MARKS_ACROSS_PICTURE = 3, /* at least this many would fit side by side */
    };
    LargestBlob blob = {0};

    if (!blob_for_each(raster, colour, keep_largest, &blob))
        return false;

    size_t side = (size_t)MAX(blob.box.width, blob.box.height);
    bool holds_most_of_colour = 100 * blob.area > MARK_LEAST_PERCENT * blob.total;
    bool is_compact = MARK_MOST_SPARSENESS * blob.area >= side * side;
    bool is_small = MARKS_ACROSS_PICTURE * side <= (size_t)MAX(raster->width, raster->height);

    mark->at = blob.middle;
    mark->found = holds_most_of_colour && is_compact && is_small;
    return true;
}

/* Works on a copy, because the tones are still needed: green or red that is no mark may be wall. */
static bool find_marks(const Raster *raster, const PixelHistogram *histogram, FoundPixel marks[2])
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
static void choose_wall_hues(const PixelHistogram *histogram, int threshold, PixelClasses *classes,
                             bool *is_wall)
{
    size_t dark[HUE_COUNT];
    size_t most = 0;

    for (Hue hue = 0; hue < HUE_COUNT; hue++) {
        bool is_mark = (hue == HUE_GREEN && classes->marks[0].found) ||
                       (hue == HUE_RED && classes->marks[1].found);

        dark[hue] = is_mark ? 0 : count_below(histogram->by_hue[hue], threshold);
        most = MAX(most, dark[hue]);
    }
    for (Hue hue = 0; hue < HUE_COUNT; hue++) {
        bool walls_are_grey = dark[hue] + dark[HUE_TINT] <= dark[HUE_GREY];
        bool is_rare = 100 * dark[hue] <= RARE_HUE_PERCENT * most;

        is_wall[hue] = hue == HUE_GREY || hue == HUE_TINT || !(walls_are_grey || is_rare);
        classes->colour_is_floor |=
            !is_wall[hue] && 100 * dark[hue] > NEGLIGIBLE_HUE_PERCENT * most;
    }
}

bool classify_pixels(Raster *raster, PictureTraits traits, PixelClasses *classes)
{
    PixelHistogram histogram;
    bool is_wall[HUE_COUNT];

    count_pixels(raster, traits.light_is_wall, &histogram);
    *classes = (PixelClasses){.grey_is_wall = is_robot_map(&histogram, traits)};
    if (!find_marks(raster, &histogram, classes->marks))
        return false;

    int threshold = classes->grey_is_wall ? UNKNOWN_LIGHTEST + 1 : choose_threshold(&histogram);
    choose_wall_hues(&histogram, threshold, classes, is_wall);
    for (uint8_t *at = raster->pixels; at < raster->pixels + histogram.total; at++)
        *at = is_wall[*at / TONE_COUNT] && *at % TONE_COUNT < threshold ? PIXEL_WALL : PIXEL_FLOOR;
    return true;
}
