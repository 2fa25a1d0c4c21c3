#include "formats/image/image.h"

#include <stdlib.h>
#include <string.h>

#include "formats/image/decode/decode.h"
#include "formats/image/lattice.h"
#include "formats/image/outer_wall.h"
#include "formats/remark.h"

typedef struct {
    const char *name;
    const char *signature;  /* what the file begins with, where `?` is any byte */
    const char *library;    /* NULL for a type that no build reads, or that needs no library */
    PictureDecoder *decode; /* NULL if this build cannot read it */
} PictureType;

#if !HAVE_PNG
#define decode_png NULL
#endif
#if !HAVE_GIF
#define decode_gif NULL
#endif
#if !HAVE_JPEG
#define decode_jpeg NULL
#endif

static const PictureType netpbm = {"Netpbm", "P", NULL, decode_netpbm};
static const PictureType picture_types[] = {
    {"PNG", "\x89PNG", "libpng", decode_png},
    {"GIF", "GIF8?a", "giflib", decode_gif},
    {"JPEG", "\xff\xd8\xff", "libjpeg", decode_jpeg},
    {"WebP", "RIFF????WEBP", NULL, NULL},
};

static ByteStream bytes_of(const Source *source)
{
    const uint8_t *first = (const uint8_t *)text_string(&source->text);

    return (ByteStream){first, first + source->text.count};
}

static const PictureType *find_type(ByteStream bytes)
{
    for (const PictureType *type = picture_types; type < picture_types + COUNT_OF(picture_types);
         type++) {
        const uint8_t *signature = (const uint8_t *)type->signature;
        size_t i = 0;

        while (i < bytes_left(bytes) && signature[i] &&
               (signature[i] == '?' || signature[i] == bytes.next[i]))
            i++;
        if (!signature[i])
            return type;
    }
    return decode_is_netpbm(bytes) ? &netpbm : NULL;
}

static bool is_exported(ByteStream bytes)
{
    enum { SEARCHED_BYTES = 80, LENGTH = sizeof IMAGE_EXPORT_MARK - 1 };

    for (size_t i = 0; i < SEARCHED_BYTES && i + LENGTH <= bytes_left(bytes); i++) {
        if (memcmp(bytes.next + i, IMAGE_EXPORT_MARK, LENGTH) == 0)
            return true;
    }
    return false;
}

Confidence image_detect(const Source *source, const ReadOptions *options)
{
    (void)options;
    return find_type(bytes_of(source)) ? CONFIDENCE_CERTAIN : CONFIDENCE_NONE;
}

static bool fill_grid(const Raster *raster, const Lattice *lattice, Grid *grid, Error *error)
{
    int longest = MAX(lattice->box.width, lattice->box.height);

    if (MAX(lattice->x.count, lattice->y.count) > GRID_MAX_SIDE)
        return error_set(error, "would be over %d cells to a side; give --cell %d", GRID_MAX_SIDE,
                         (longest + GRID_MAX_SIDE - 1) / GRID_MAX_SIDE);
    if (!grid_init(grid, lattice->x.count, lattice->y.count, error))
        return false;
    for (int y = 0; y < grid->height; y++) {
        for (int x = 0; x < grid->width; x++)
            grid->cells[grid_node(grid, x, y)] =
                lattice_is_wall(lattice, raster, x, y) ? GLYPH_WALL : GLYPH_FLOOR;
    }
    grid_survey(grid);
    if (grid->census[GLYPH_FLOOR])
        return true;
    return error_set(error, "has no floor: %s",
                     lattice->is_blocks ? "the whole picture is dark"
                                        : "every cell has wall in it; give a smaller --cell");
}

/* NO_NODE if the pixel's cell has become wall. */
static Node cell_at(const Grid *grid, const Lattice *lattice, Point pixel)
{
    Point cell = lattice_cell(lattice, pixel);

    return grid_is_open(grid, cell.x, cell.y) ? grid_node(grid, cell.x, cell.y) : NO_NODE;
}

/*
 * Chooses a gap in the outer wall for an end that has no mark; `end` is 0 for the start and 1 for
 * the goal. If the other end has a mark, this is the farther of two gaps, or the only gap unless
 * the mark is on it. Among more than two gaps, none is chosen.
 */
static FoundPixel gap_for(int end, const FoundPixel marks[2], const OuterWall *wall)
{
    const FoundPixel *other = &marks[1 - end];

    if (wall->gap_count == 2 && other->found)
        end =
            squared_distance(wall->gaps[1], other->at) > squared_distance(wall->gaps[0], other->at);
    if (wall->gap_count == 1 && other->found)
        return (FoundPixel){squared_distance(wall->gaps[0], other->at) > 0, wall->gaps[0]};
    return (FoundPixel){wall->gap_count <= 2 && end < wall->gap_count, wall->gaps[end]};
}

static void place_ends(const Lattice *lattice, const FoundPixel marks[2], const OuterWall *wall,
                       const ReadOptions *options, Level *level, Reading *reading)
{
    static const char *const mark_names[] = {"the green mark", "the red mark"};
    Node *ends[] = {&level->start, &level->goal};
    const char *places[2] = {NULL, NULL};

    for (int i = 0; i < 2; i++) {
        FoundPixel spot = marks[i].found ? marks[i] : gap_for(i, marks, wall);

        *ends[i] = spot.found ? cell_at(&level->world.grid, lattice, spot.at) : NO_NODE;
        if (*ends[i] != NO_NODE && !(i ? options->to : options->from))
            places[i] = marks[i].found ? mark_names[i] : "a gap in the outer wall";
    }
    if (places[0] && places[1] && !marks[0].found && !marks[1].found) {
        remark_add(reading, "ends at the two gaps in the outer wall");
        return;
    }
    for (int i = 0; i < 2; i++) {
        if (places[i])
            remark_add(reading, "%s at %s", i ? "goal" : "start", places[i]);
    }
}

static void describe(const Raster *raster, const Lattice *lattice, const PixelClasses *classes,
                     Reading *reading)
{
    Rect box = lattice->box;
    bool is_pixels = lattice->x.pitch < 2;

    remark_add(reading, "read as a picture, %dx%d: %.3g pixel%s a cell", lattice->x.count,
               lattice->y.count, lattice->x.pitch, is_pixels ? "" : "s");
    if (box.width < raster->width || box.height < raster->height)
        remark_add(reading, "margin cut, so 0,0 is pixel %d,%d", box.x, box.y);
    if (classes->grey_is_wall)
        remark_add(reading, "grey is wall");
    if (classes->colour_is_floor)
        remark_add(reading, "colours are floor");
}

static bool make_level(Raster *raster, bool may_be_robot_map, const ReadOptions *options,
                       Level *level, Reading *reading, Error *error)
{
    PixelClasses classes;
    OuterWall wall;
    Lattice lattice;

    if (!classify_pixels(raster, may_be_robot_map, &classes) ||
        !outer_wall_close(raster, classes.marks, &wall) ||
        !lattice_find(raster, wall.box, options->cell, &lattice))
        return error_memory(error);
    if (!fill_grid(raster, &lattice, &level->world.grid, error))
        return false;
    describe(raster, &lattice, &classes, reading);
    place_ends(&lattice, classes.marks, &wall, options, level, reading);
    return true;
}

bool image_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    const PictureType *type = find_type(bytes_of(source));
    Raster raster = {0};

    if (!type)
        return source_fail(source, NULL, "is not a PNG, GIF, JPEG, PBM or PGM picture");
    if (options->no_pictures)
        return source_fail(source, NULL, "is a picture, which a kiosk does not open");
    if (is_exported(bytes_of(source)))
        return source_fail(source, NULL,
                           "is karst's own picture of a level, which is only for looking at; "
                           "export the level to a .level file instead");
    if (!type->decode && type->library)
        return source_fail(source, NULL, "is a %s picture, and this karst was built without %s",
                           type->name, type->library);
    if (!type->decode)
        return source_fail(source, NULL, "is a %s picture; save it as PNG", type->name);

    /* Robots save their maps as PGM, which is P2 or P5. */
    bool is_pgm = type == &netpbm && strchr("25", source->text.items[1]);
    bool ok = type->decode(bytes_of(source), &raster, source->error) &&
              make_level(&raster, is_pgm, options, level, reading, source->error);
    free(raster.pixels);
    return ok || source_blame(source, NULL);
}
