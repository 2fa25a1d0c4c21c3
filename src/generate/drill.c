#include "generate/drill.h"

#include <stdlib.h>

/* All in DRILL_UNITs. */
enum {
    SWAY = 84,         /* to either side of the trail */
    RADIUS = 77,       /* the mean radius of a passage */
    RADIUS_SWING = 10, /* the most that the radius differs from the mean */
    SLACK = 48,        /* how far the drill may lag behind the point that it follows */
    STRIDE = 32,
    MARGIN = 128, /* between the drill and the middle of a border cell */
};

/* A wave is from 10 to 17 cells long. */
static SineWave wave_new(Random *random)
{
    int phase = (int)random_below(random, 256);

    return (SineWave){phase, 15 + (int)random_below(random, 11)};
}

/*
 * The wave at `along` cells (not negative), from -height to height. Two parabolas stand in for a
 * sine.
 */
static int wave_at(SineWave wave, int along, int height)
{
    int angle = (wave.phase + along * wave.rate) % 256 - 128;

    return angle * (128 - abs(angle)) * height / (64 * 64);
}

static Point middle_of(Point cell)
{
    return (Point){cell.x * DRILL_UNIT, cell.y * DRILL_UNIT};
}

/* The cells that a disc may cover, without the border. */
static Rect bounds_of(const Grid *grid, Point centre, int radius)
{
    int left = MAX((centre.x - radius) / DRILL_UNIT, 1);
    int top = MAX((centre.y - radius) / DRILL_UNIT, 1);
    int right = MIN((centre.x + radius) / DRILL_UNIT, grid->width - 2);
    int bottom = MIN((centre.y + radius) / DRILL_UNIT, grid->height - 2);

    return (Rect){left, top, right - left + 1, bottom - top + 1};
}

static bool is_within(Point cell, Point centre, int radius)
{
    return squared_distance(centre, middle_of(cell)) <= radius * radius;
}

size_t drill_fill(Draft *draft, Point centre, int radius, uint8_t glyph)
{
    Rect bounds = bounds_of(draft->grid, centre, radius);
    size_t changed = 0;

    for (int y = bounds.y; y < bounds.y + bounds.height; y++) {
        const uint8_t *row = draft_row(draft, y);

        for (int x = bounds.x; x < bounds.x + bounds.width; x++) {
            if (row[x] != glyph && is_within((Point){x, y}, centre, radius)) {
                draft_set(draft, (Point){x, y}, glyph);
                changed++;
            }
        }
    }
    return changed;
}

bool drill_finds_only_rock(const Draft *draft, Point centre, int radius)
{
    Rect bounds = bounds_of(draft->grid, centre, radius);

    for (int y = bounds.y; y < bounds.y + bounds.height; y++) {
        const uint8_t *row = draft_row(draft, y);

        for (int x = bounds.x; x < bounds.x + bounds.width; x++) {
            if (row[x] != GLYPH_WALL && is_within((Point){x, y}, centre, radius))
                return false;
        }
    }
    return true;
}

void drill_disc(Draft *draft, Point cell, int radius, uint8_t glyph)
{
    Point centre = middle_of(cell);

    /* The centre is moved off the cell's middle, so that discs of one size differ in outline. */
    centre.x += (int)random_below(&draft->random, DRILL_UNIT) - DRILL_UNIT / 2;
    centre.y += (int)random_below(&draft->random, DRILL_UNIT) - DRILL_UNIT / 2;
    drill_fill(draft, centre, radius, glyph);
}

/* Reflects a coordinate off the border, so that no passage runs along it. */
static int bounce(int at, int side)
{
    int high = (side - 1) * DRILL_UNIT - MARGIN;

    return at < MARGIN ? 2 * MARGIN - at : MIN(at, 2 * high - at);
}

/*
 * The point that the drill follows in place of a trail's cell. Its x sways as y changes, and its y
 * as x changes, so even a straight trail gives a winding passage.
 */
static Point swayed(const Drill *drill, Point cell)
{
    const Grid *grid = drill->draft->grid;
    Point at = middle_of(cell);

    return (Point){bounce(at.x + wave_at(drill->sway_x, cell.y, SWAY), grid->width),
                   bounce(at.y + wave_at(drill->sway_y, cell.x, SWAY), grid->height)};
}

/* Moves the drill to within `slack` of the target, cutting as it goes. */
static void drill_towards(Drill *drill, Point target, int slack, int radius)
{
    drill_fill(drill->draft, drill->at, radius, GLYPH_FLOOR);
    while (squared_distance(drill->at, target) > slack * slack) {
        Point gap = {target.x - drill->at.x, target.y - drill->at.y};
        int length = MAX(abs(gap.x), abs(gap.y));

        drill->at.x += gap.x * STRIDE / length;
        drill->at.y += gap.y * STRIDE / length;
        drill_fill(drill->draft, drill->at, radius, GLYPH_FLOOR);
    }
}

Drill drill_begin(Draft *draft, Point cell)
{
    Drill drill = {.draft = draft, .at = middle_of(cell)};

    drill.sway_x = wave_new(&draft->random);
    drill.sway_y = wave_new(&draft->random);
    drill.thickness = wave_new(&draft->random);
    return drill;
}

void drill_pass(Drill *drill, Point cell)
{
    int radius = RADIUS + wave_at(drill->thickness, cell.x + cell.y, RADIUS_SWING);

    drill_towards(drill, swayed(drill, cell), SLACK, radius);
}

void drill_end(Drill *drill, Point cell)
{
    drill_towards(drill, middle_of(cell), STRIDE, RADIUS);
}
