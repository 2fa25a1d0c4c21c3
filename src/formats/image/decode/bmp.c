/* Windows and OS/2 bitmaps of any depth, unless they are compressed. */
#include "formats/image/decode/decode.h"

#include <stdlib.h>

/* Where things are in the file. An OS/2 header is shorter, and ends with its own size and depth. */
enum {
    AT_PIXELS_OFFSET = 10,
    AT_HEADER = 14, /* which begins with its own size */
    AT_WIDTH = 18,
    AT_HEIGHT = 22,
    AT_DEPTH = 28,
    AT_COMPRESSION = 30,
    AT_MASKS = 54,
    AT_OS2_HEIGHT = 20,
    AT_OS2_DEPTH = 24,
};

enum { OS2_HEADER_SIZE = 12, WINDOWS_HEADER_SIZE = 40, HEADER_SIZE_WITH_ALPHA = 56 };
enum { COMPRESSION_NONE = 0, COMPRESSION_MASKS = 3 };
enum { RED, GREEN, BLUE, ALPHA, PART_COUNT };
enum { DEEPEST_INDEX = 8 }; /* a pixel of more bits is a colour, and not a place in the palette */

typedef struct {
    ByteStream bytes;
    uint32_t header_size, pixels_offset, compression;
    int64_t width, height;      /* the rows run from the bottom up, unless the height is negative */
    uint32_t depth;             /* in bits a pixel */
    uint32_t masks[PART_COUNT]; /* the bits of a pixel that hold each part of its colour */
    uint8_t palette[1 << DEEPEST_INDEX];
} BmpFile;

static uint32_t number_at(const BmpFile *file, size_t offset, size_t size)
{
    return bytes_number(file->bytes, offset, size, false);
}

static void read_masks(BmpFile *file)
{
    static const uint32_t of_16_bits[PART_COUNT] = {0x7c00, 0x3e0, 0x1f};
    static const uint32_t of_whole_bytes[PART_COUNT] = {0xff0000, 0xff00, 0xff};

    for (size_t part = 0; part < PART_COUNT; part++) {
        if (file->compression == COMPRESSION_NONE)
            file->masks[part] = file->depth == 16 ? of_16_bits[part] : of_whole_bytes[part];
        else if (part != ALPHA || file->header_size >= HEADER_SIZE_WITH_ALPHA)
            file->masks[part] = number_at(file, AT_MASKS + 4 * part, 4);
    }
}

/* The palette fills the space between the header and the pixels, with blue first in each colour. */
static void read_palette(BmpFile *file)
{
    size_t step = file->header_size == OS2_HEADER_SIZE ? 3 : 4;
    size_t at = AT_HEADER + (size_t)file->header_size;

    for (size_t i = 0; i < COUNT_OF(file->palette) && at < file->pixels_offset; i++, at += step)
        file->palette[i] =
            raster_pixel((int)number_at(file, at + 2, 1), (int)number_at(file, at + 1, 1),
                         (int)number_at(file, at, 1), UINT8_MAX);
}

static bool read_header(BmpFile *file, Error *error)
{
    file->header_size = number_at(file, AT_HEADER, 4);
    file->pixels_offset = number_at(file, AT_PIXELS_OFFSET, 4);
    if (file->pixels_offset >= bytes_left(file->bytes))
        return decode_fail(error, "BMP", "the file ends too soon");
    if (file->header_size == OS2_HEADER_SIZE) {
        file->width = number_at(file, AT_WIDTH, 2);
        file->height = number_at(file, AT_OS2_HEIGHT, 2);
        file->depth = number_at(file, AT_OS2_DEPTH, 2);
    } else if (file->header_size >= WINDOWS_HEADER_SIZE) {
        file->width = number_at(file, AT_WIDTH, 4);
        file->height = (int32_t)number_at(file, AT_HEIGHT, 4);
        file->depth = number_at(file, AT_DEPTH, 2);
        file->compression = number_at(file, AT_COMPRESSION, 4);
    }
    if (file->compression != COMPRESSION_NONE && file->compression != COMPRESSION_MASKS)
        return error_set(error, "is a compressed BMP picture; save it as PNG");

    bool packs_into_bytes =
        file->depth > 0 && file->depth <= 32 && (8 % file->depth == 0 || file->depth % 8 == 0);
    if (!packs_into_bytes || file->pixels_offset < AT_HEADER + (uint64_t)file->header_size)
        return decode_fail(error, "BMP", "the header is wrong");
    read_masks(file);
    read_palette(file);
    return true;
}

/* From 0 to 255. With no mask it is 255, which for alpha is opaque. */
static int part_of(uint32_t colour, uint32_t mask)
{
    return mask ? (int)((uint64_t)(colour & mask) * UINT8_MAX / mask) : UINT8_MAX;
}

/* `row` is the offset of the row in the file. Within a byte, the leftmost pixel is the highest. */
static uint8_t pixel_at(const BmpFile *file, size_t row, size_t x)
{
    size_t bit = x * file->depth;
    uint32_t value = number_at(file, row + bit / 8, (file->depth + 7) / 8);
    const uint32_t *masks = file->masks;

    if (file->depth <= DEEPEST_INDEX)
        return file->palette[value >> (8 - file->depth - bit % 8) & ((1U << file->depth) - 1)];
    return raster_pixel(part_of(value, masks[RED]), part_of(value, masks[GREEN]),
                        part_of(value, masks[BLUE]), part_of(value, masks[ALPHA]));
}

bool decode_bmp(ByteStream bytes, Raster *raster, Error *error)
{
    BmpFile file = {.bytes = bytes};

    if (!read_header(&file, error) ||
        !raster_init(raster, (uint64_t)file.width, (uint64_t)llabs(file.height), error))
        return false;

    size_t row_bits = (size_t)raster->width * file.depth;
    size_t stride = (row_bits + 31) / 32 * 4; /* a row is padded to a multiple of four bytes */
    size_t needed = stride * (size_t)(raster->height - 1) + (row_bits + 7) / 8;
    if (needed > bytes_left(bytes) - file.pixels_offset)
        return decode_fail(error, "BMP", "the file ends too soon");
    for (int row = 0; row < raster->height; row++) {
        uint8_t *out = raster_at(raster, 0, file.height < 0 ? row : raster->height - 1 - row);

        for (size_t x = 0; x < (size_t)raster->width; x++)
            out[x] = pixel_at(&file, file.pixels_offset + (size_t)row * stride, x);
    }
    return true;
}
