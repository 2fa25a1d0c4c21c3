#include "formats/image/image.h"

#include <stdlib.h>
#include <string.h>

#include "formats/border.h"
#include "formats/image/decode/decode.h"
#include "formats/image/lattice.h"
#include "formats/image/outer_wall.h"
#include "formats/remark.h"
#include "formats/vocabulary.h"

typedef struct {
    const char *name;
    const char *signature;  /* what the file begins with, where `?` is any byte */
    size_t length;          /* of the signature */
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

#define SIGNATURE(bytes) .signature = (bytes), .length = sizeof(bytes) - 1

static const PictureType netpbm = {"Netpbm", .decode = decode_netpbm};
static const PictureType picture_types[] = {
    {"PNG", SIGNATURE("\x89PNG"), .library = "libpng", .decode = decode_png},
    {"GIF", SIGNATURE("GIF8?a"), .library = "giflib", .decode = decode_gif},
    {"JPEG", SIGNATURE("\xff\xd8\xff"), .library = "libjpeg", .decode = decode_jpeg},
    {"BMP", SIGNATURE("BM?????????????\0\0\0"), .decode = decode_bmp},
    {"WebP", SIGNATURE("RIFF????WEBP")},
    {"TIFF", SIGNATURE("II*\0")},
    {"TIFF", SIGNATURE("MM\0*")},
    {"HEIF", SIGNATURE("????ftyphei")},
    {"HEIF", SIGNATURE("????ftypmif1")},
    {"AVIF", SIGNATURE("????ftypavi")},
    {"JPEG 2000", SIGNATURE("\0\0\0\x0cjP")},
    {"JPEG XL", SIGNATURE("\0\0\0\x0cJXL")},
    {"Photoshop", SIGNATURE("8BPS\0")},
    {"GIMP", SIGNATURE("gimp xcf ")},
    {"PDF", SIGNATURE("%PDF-")},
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

        while (i < MIN(bytes_left(bytes), type->length) &&
               (signature[i] == '?' || signature[i] == bytes.next[i]))
            i++;
        if (i == type->length)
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
                     lattice->is_blocks ? "the whole picture has the shade of wall"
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

static void describe(const Raster *raster, const Lattice *lattice, PictureTraits traits,
                     const PixelClasses *classes, Reading *reading)
{
    Rect box = lattice->box;
    bool is_pixels = lattice->x.pitch < 2;

    remark_add(reading, "read as a picture, %dx%d: %.3g pixel%s a cell", lattice->x.count,
               lattice->y.count, lattice->x.pitch, is_pixels ? "" : "s");
    remark_add(reading, "%s wall",
               traits.light_is_wall    ? "light is"
               : classes->grey_is_wall ? "dark and grey are"
                                       : "dark is");
    if (box.width < raster->width || box.height < raster->height)
        remark_add(reading, "margin cut, so 0,0 is pixel %d,%d", box.x, box.y);
    if (classes->colour_is_floor)
        remark_add(reading, "colours are floor");
}

static bool make_level(Raster *raster, PictureTraits traits, const ReadOptions *options,
                       Level *level, Reading *reading, Error *error)
{
    PixelClasses classes;
    OuterWall wall;
    Lattice lattice;

    if (!classify_pixels(raster, traits, &classes) || !lattice_straighten(raster) ||
        !outer_wall_close(raster, classes.marks, &wall) ||
        !lattice_find(raster, wall.box, options->cell, &lattice))
        return error_memory(error);
    if (!fill_grid(raster, &lattice, &level->world.grid, error))
        return false;
    describe(raster, &lattice, traits, &classes, reading);
    place_ends(&lattice, classes.marks, &wall, options, level, reading);
    if (!classes.marks[options->from ? 1 : 0].found)
        border_part_ends(level, options);
    return true;
}

static bool read_with_shade(const Source *source, const PictureType *type, bool light_is_wall,
                            const ReadOptions *options, Level *level, Reading *reading,
                            Error *error)
{
    PictureTraits traits = {light_is_wall,
                            .is_pgm = type == &netpbm && strchr("25", source->text.items[1])};
    Raster raster = {0};
    bool ok = type->decode(bytes_of(source), &raster, error) &&
              make_level(&raster, traits, options, level, reading, error);

    free(raster.pixels);
    return ok;
}

static bool given_ends_are_open(const Level *level, const ReadOptions *options, Error *error)
{
    Node node;

    if (options->from && !world_parse_node(&level->world, options->from, &node, error))
        return error_prefix(error, "--from: ");
    return !options->to || world_parse_node(&level->world, options->to, &node, error) ||
           error_prefix(error, "--to: ");
}

/* Refuses ends that are in a wall, if they would be on floor with the other shade as wall. */
static bool check_shade(const Source *source, const PictureType *type, const ReadOptions *options,
                        const Level *level)
{
    Error cause, ignored;
    Level other;

    if (options->wall || given_ends_are_open(level, options, &cause))
        return true;
    level_init(&other);

    bool light_fits =
        read_with_shade(source, type, true, options, &other, &(Reading){0}, &ignored) &&
        given_ends_are_open(&other, options, &ignored);
    level_free(&other);
    return !light_fits ||
           error_set(source->error, "%s; if the walls are the light parts, give --wall light",
                     cause.message);
}

bool image_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    const PictureType *type = find_type(bytes_of(source));

    if (!type)
        return source_fail(source, NULL, "is not a PNG, GIF, JPEG, BMP, PBM or PGM picture");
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
        return source_fail(source, NULL, "is a picture in the format %s; save it as PNG",
                           type->name);
    if (options->wall && !word_is_one_of(substring_of(options->wall), "dark light"))
        return source_fail(source, NULL, "is a picture, so --wall must be dark or light");

    bool light_is_wall = options->wall && word_is_one_of(substring_of(options->wall), "light");
    bool ok =
        read_with_shade(source, type, light_is_wall, options, level, reading, source->error) &&
        check_shade(source, type, options, level);
    return ok || source_blame(source, NULL);
}
