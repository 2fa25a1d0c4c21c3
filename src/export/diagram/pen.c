#include "export/diagram/pen.h"

#include <math.h>

#include "base/parse.h"
#include "base/utf8.h"

/* In ems. */
static const double capital_height = 0.72, stem = 0.095, bold_stem = 0.14;

/* An SVG viewer picks its own font, so room is left for one as wide as DejaVu Sans. */
static const double svg_size = 0.94, svg_width = 1.13, svg_bold_width = 1.26;

/* Appends ` name="value"`. printf's own decimal point would depend on the locale. */
static void put_number(Text *svg, const char *name, double value)
{
    char digits[DECIMAL_SIZE];

    text_printf(svg, " %s=\"%s\"", name, format_decimal(llround(value * 100), 100, 2, digits));
}

static void put_colour(const Pen *pen, const char *name, Colour colour)
{
    Pixel pixel = bitmap_pixel_of(pen->bitmap, colour);

    text_printf(pen->svg, " %s=\"#%02x%02x%02x\"", name, pixel.red, pixel.green, pixel.blue);
}

/* What XML does not allow at all becomes the replacement character. */
static void put_escaped(Text *svg, const char *text)
{
    while (*text) {
        const char *first = text;
        uint32_t code = utf8_next(&text);

        if (!utf8_is_harmless(code) || code == 0xfffe || code == 0xffff)
            text_puts(svg, "\uFFFD");
        else if (code == '<' || code == '>' || code == '&')
            text_puts(svg, code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;");
        else
            text_add(svg, first, (size_t)(text - first));
    }
}

static void put_element(Text *svg, const char *name, const char *text)
{
    if (!text || !*text)
        return;
    text_printf(svg, "<%s>", name);
    put_escaped(svg, text);
    text_printf(svg, "</%s>\n", name);
}

void pen_begin_svg(const Pen *pen, Position size, const char *title, const char *description)
{
    text_printf(pen->svg,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%ld\" height=\"%ld\""
                " viewBox=\"0 0 %ld %ld\" stroke-linecap=\"round\""
                " font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n",
                lround(size.x * pen->scale), lround(size.y * pen->scale), lround(size.x),
                lround(size.y));
    put_element(pen->svg, "title", title);
    put_element(pen->svg, "desc", description);
}

void pen_end_svg(const Pen *pen)
{
    text_puts(pen->svg, "</svg>\n");
}

/*
 * Colours a pixel whose centre is `outside` pixels beyond a shape's edge, as far as it is covered.
 */
static void shade_pixel(const Pen *pen, int x, int y, double outside, Pixel ink)
{
    int cover = (int)(CLAMP(0.5 - outside, 0, 1) * pen->shades + 0.5);
    int rest = pen->shades - cover;
    Pixel *pixel = bitmap_row(pen->bitmap, y) + x;

    if (cover)
        *pixel = rest ? (Pixel){(uint8_t)((ink.red * cover + pixel->red * rest) / pen->shades),
                                (uint8_t)((ink.green * cover + pixel->green * rest) / pen->shades),
                                (uint8_t)((ink.blue * cover + pixel->blue * rest) / pen->shades)}
                      : ink;
}

/* The pixel that a coordinate falls in, or the nearest of 0 to `limit`. */
static int clip(double coordinate, int limit)
{
    return (int)CLAMP(coordinate, 0, limit);
}

static void fill_box(const Pen *pen, Extent box, double radius, Pixel ink)
{
    Position centre = extent_point(box, 0.5, 0.5);
    int right = clip(box.x + box.width + 1, pen->bitmap->width);
    int bottom = clip(box.y + box.height + 1, pen->bitmap->height);

    for (int y = clip(box.y, bottom); y < bottom; y++) {
        for (int x = clip(box.x, right); x < right; x++) {
            /* How far it is beyond the box whose corners are the centres of the rounded ones. */
            double dx = fabs(x + 0.5 - centre.x) - box.width / 2 + radius;
            double dy = fabs(y + 0.5 - centre.y) - box.height / 2 + radius;

            shade_pixel(pen, x, y, (dx > 0 && dy > 0 ? hypot(dx, dy) : MAX(dx, dy)) - radius, ink);
        }
    }
}

void pen_box(const Pen *pen, Extent box, double corner_radius, Colour colour)
{
    double scale = pen->scale;

    if (!pen->svg) {
        fill_box(pen, (Extent){box.x * scale, box.y * scale, box.width * scale, box.height * scale},
                 corner_radius * scale, bitmap_pixel_of(pen->bitmap, colour));
        return;
    }
    text_puts(pen->svg, "<rect");
    put_number(pen->svg, "x", box.x);
    put_number(pen->svg, "y", box.y);
    put_number(pen->svg, "width", box.width);
    put_number(pen->svg, "height", box.height);
    if (corner_radius > 0)
        put_number(pen->svg, "rx", corner_radius);
    put_colour(pen, "fill", colour);
    text_puts(pen->svg, "/>\n");
}

static double squared_distance_to(PenStroke stroke, double x, double y)
{
    double dx = stroke.to.x - stroke.from.x, dy = stroke.to.y - stroke.from.y;
    double along = (x - stroke.from.x) * dx + (y - stroke.from.y) * dy;
    Position nearest = position_between(stroke.from, stroke.to,
                                        along > 0 ? MIN(along / (dx * dx + dy * dy), 1) : 0);

    return (x - nearest.x) * (x - nearest.x) + (y - nearest.y) * (y - nearest.y);
}

/* Where the stroke crosses the height `y`, or its end that is nearest to that height. */
static double x_at_height(PenStroke stroke, double y)
{
    double rise = stroke.to.y - stroke.from.y;
    double part = rise != 0 ? (y - stroke.from.y) / rise : y > stroke.from.y;

    return position_between(stroke.from, stroke.to, CLAMP(part, 0, 1)).x;
}

/* Draws one row of pixels of some strokes, as one shape so that their joints are no darker. */
static void trace_row(const Pen *pen, const PenStroke *strokes, size_t count, int y, double radius,
                      Pixel ink)
{
    PenStroke near[LETTER_MOST_STROKES];
    size_t near_count = 0;
    double reach = radius + 1, left = INFINITY, right = -INFINITY;

    for (const PenStroke *stroke = strokes; stroke < strokes + count; stroke++) {
        if (y + reach < MIN(stroke->from.y, stroke->to.y) ||
            y - reach > MAX(stroke->from.y, stroke->to.y))
            continue;

        double above = x_at_height(*stroke, y - reach), below = x_at_height(*stroke, y + reach);
        left = MIN(left, MIN(above, below));
        right = MAX(right, MAX(above, below));
        near[near_count++] = *stroke;
    }

    int end = clip(right + reach + 1, pen->bitmap->width);
    for (int x = clip(left - reach, end); x < end; x++) {
        double least = INFINITY;

        for (size_t i = 0; i < near_count; i++)
            least = fmin(least, squared_distance_to(near[i], x + 0.5, y + 0.5));
        shade_pixel(pen, x, y, sqrt(least) - radius, ink);
    }
}

/* Moves the strokes to `origin`, enlarges them by `size`, and draws them on the bitmap. */
static void trace(const Pen *pen, PenStroke *strokes, size_t count, Position origin, double size,
                  double width, Colour colour)
{
    double radius = width * pen->scale / 2, top = INFINITY, bottom = -INFINITY;

    for (size_t i = 0; i < 2 * count; i++) {
        Position *end = i % 2 ? &strokes[i / 2].to : &strokes[i / 2].from;

        *end = (Position){(origin.x + end->x * size) * pen->scale,
                          (origin.y + end->y * size) * pen->scale};
        top = MIN(top, end->y);
        bottom = MAX(bottom, end->y);
    }

    int end = clip(bottom + radius + 2, pen->bitmap->height);
    for (int y = clip(top - radius - 1, end); y < end; y++)
        trace_row(pen, strokes, count, y, radius, bitmap_pixel_of(pen->bitmap, colour));
}

void pen_line(const Pen *pen, Position from, Position to, double width, Colour colour)
{
    if (!pen->svg) {
        trace(pen, &(PenStroke){from, to}, 1, (Position){0}, 1, width, colour);
        return;
    }
    text_puts(pen->svg, "<line");
    put_number(pen->svg, "x1", from.x);
    put_number(pen->svg, "y1", from.y);
    put_number(pen->svg, "x2", to.x);
    put_number(pen->svg, "y2", to.y);
    put_number(pen->svg, "stroke-width", width);
    put_colour(pen, "stroke", colour);
    text_puts(pen->svg, "/>\n");
}

void pen_arrowhead(const Pen *pen, Position from, Position tip, double length, Colour colour)
{
    const double spread = 0.55; /* radians from the shaft to a barb */
    double back = atan2(from.y - tip.y, from.x - tip.x);

    for (int side = -1; side <= 1; side += 2)
        pen_line(pen, tip,
                 (Position){tip.x + length * cos(back + side * spread),
                            tip.y + length * sin(back + side * spread)},
                 length / 4, colour);
}

static void put_text(const Pen *pen, Position baseline, TextStyle style, const char *text)
{
    static const char *const anchors[] = {
        [ANCHOR_START] = "start", [ANCHOR_MIDDLE] = "middle", [ANCHOR_END] = "end"};

    text_puts(pen->svg, "<text");
    put_number(pen->svg, "x", baseline.x);
    put_number(pen->svg, "y", baseline.y);
    put_number(pen->svg, "font-size", style.size);
    put_colour(pen, "fill", style.colour);
    text_printf(pen->svg, " text-anchor=\"%s\"%s>", anchors[style.anchor],
                style.bold ? " font-weight=\"bold\"" : "");
    put_escaped(pen->svg, text);
    text_puts(pen->svg, "</text>\n");
}

void pen_text(const Pen *pen, Position at, TextStyle style, const char *text)
{
    double ems = lettering_width(text);

    if (!*text)
        return;
    if (pen->svg) {
        style.size *= svg_size;
        ems *= style.bold ? svg_bold_width : svg_width;
    }
    if (style.most_width > 0)
        style.size = MIN(style.size, style.most_width / ems);
    at.y += capital_height * style.size / 2;
    if (pen->svg) {
        put_text(pen, at, style, text);
        return;
    }

    static const double share_before[] = {[ANCHOR_MIDDLE] = 0.5, [ANCHOR_END] = 1};
    at.x -= ems * style.size * share_before[style.anchor];
    while (*text) {
        PenStroke strokes[LETTER_MOST_STROKES];
        uint32_t code = utf8_next(&text);

        trace(pen, strokes, lettering_strokes(code, strokes), at, style.size,
              (style.bold ? bold_stem : stem) * style.size, style.colour);
        at.x += lettering_advance(code) * style.size;
    }
}
