#include "view/generation/thumbnail_painter.h"

#include "view/map/patch.h"

/* The least of a pixel that must be open for it to look cracked, half open, and like floor. */
enum { CRACKED_PERCENT = 20, HALF_OPEN_PERCENT = 40, OPEN_PERCENT = 60 };

typedef struct {
    const Theme *theme;
    Terrain kinds[GLYPH_COUNT];
    const Thumbnail *thumbnail;
    bool with_path;
} ThumbnailPainter;

static bool is_at(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

/* A block that is partly open is between rock and floor, so that thin passages still show. */
static Colour colour_at(const ThumbnailPainter *painter, Point at)
{
    const Thumbnail *thumbnail = painter->thumbnail;
    const Colour *roles = painter->theme->roles;

    if (at.y >= thumbnail->size.y)
        return roles[ROLE_PAGE];
    if (is_at(at, thumbnail->start) || is_at(at, thumbnail->goal))
        return roles[is_at(at, thumbnail->start) ? ROLE_START : ROLE_GOAL];

    ThumbnailPixel pixel = *thumbnail_at(thumbnail, at);
    if (pixel.on_path && painter->with_path)
        return roles[ROLE_PATH];
    if (pixel.terrain || pixel.open_percent >= OPEN_PERCENT)
        return patch_colour(painter->theme, painter->kinds, (Patch){PATCH_FLOOR, 0, pixel.terrain});
    if (pixel.open_percent >= HALF_OPEN_PERCENT)
        return roles[ROLE_ROCK_DEEP];

    /* The 256 colours have no darker brown, and a grey for every crack would look like noise. */
    bool cracked = pixel.open_percent >= CRACKED_PERCENT && painter->theme->depth == DEPTH_DIRECT;
    return roles[cracked ? ROLE_ROCK_INNER : ROLE_ROCK_RIM];
}

/* With few colours or no half blocks, a glyph stands for both pixels. */
static void draw_plainly(const ThumbnailPainter *painter, Canvas *canvas, Point on_canvas, Point at)
{
    static const uint32_t rocks[2][2][2] = {{{' ', LOWER_HALF}, {UPPER_HALF, FULL_BLOCK}},
                                            {{' ', ','}, {'"', '#'}}};
    const Thumbnail *thumbnail = painter->thumbnail;
    Point below = {at.x, MIN(at.y + 1, thumbnail->size.y - 1)};
    ThumbnailPixel upper = *thumbnail_at(thumbnail, at), lower = *thumbnail_at(thumbnail, below);
    uint32_t glyph = rocks[canvas->ascii][upper.open_percent < HALF_OPEN_PERCENT]
                          [lower.open_percent < HALF_OPEN_PERCENT];
    uint8_t terrain = upper.terrain ? upper.terrain : lower.terrain;
    Ink ink = theme_text(painter->theme, ROLE_ROCK_RIM);

    if (is_at(at, thumbnail->start) || is_at(below, thumbnail->start)) {
        glyph = 'S';
        ink = ink_bold(theme_text(painter->theme, ROLE_START));
    } else if (is_at(at, thumbnail->goal) || is_at(below, thumbnail->goal)) {
        glyph = 'G';
        ink = ink_bold(theme_text(painter->theme, ROLE_GOAL));
    } else if (painter->with_path && (upper.on_path || lower.on_path)) {
        glyph = U'●';
        ink = ink_bold(theme_text(painter->theme, ROLE_PATH));
    } else if (glyph == ' ' && terrain) {
        glyph = terrain;
        ink.fg = patch_texture(painter->theme, painter->kinds, (Patch){PATCH_FLOOR, 0, terrain}).fg;
    }
    canvas_put(canvas, on_canvas.x, on_canvas.y, glyph, ink);
}

void thumbnail_paint(const Theme *theme, Canvas *canvas, Point corner, const Thumbnail *thumbnail,
                     bool with_path)
{
    ThumbnailPainter painter = {.theme = theme, .thumbnail = thumbnail, .with_path = with_path};
    bool plainly = canvas->ascii || !theme->filled || theme->depth < DEPTH_256;

    terrain_defaults(painter.kinds);
    for (int y = 0; y < thumbnail->size.y; y += 2) {
        for (int x = 0; x < thumbnail->size.x; x++) {
            Point on_canvas = {corner.x + x, corner.y + y / 2};

            if (plainly)
                draw_plainly(&painter, canvas, on_canvas, (Point){x, y});
            else
                canvas_put_halves(canvas, on_canvas.x, on_canvas.y,
                                  colour_at(&painter, (Point){x, y}),
                                  colour_at(&painter, (Point){x, y + 1}));
        }
    }
}
