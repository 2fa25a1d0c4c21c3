/*
 * One decoder for each type of picture. Each fills a zeroed raster, whose pixels the caller frees
 * even after a failure. Those that use a library exist only in a build that has it.
 */
#ifndef KARST_FORMATS_IMAGE_DECODE_DECODE_H
#define KARST_FORMATS_IMAGE_DECODE_DECODE_H

#include "formats/image/raster.h"

/* The part of a file that is still to be read. */
typedef struct {
    const uint8_t *next, *end;
} ByteStream;

typedef bool PictureDecoder(ByteStream bytes, Raster *raster, Error *error);
PictureDecoder decode_png, decode_gif, decode_jpeg, decode_bmp, decode_netpbm;

/* Text can begin with `P1` too, so this looks at the rest of the header. */
bool decode_is_netpbm(ByteStream bytes);

static inline size_t bytes_left(ByteStream bytes)
{
    return (size_t)(bytes.end - bytes.next);
}

/* The unsigned number in up to four bytes at an offset, or 0 if they are not all there. */
static inline uint32_t bytes_number(ByteStream bytes, size_t offset, size_t size, bool big_endian)
{
    uint32_t number = 0;

    if (offset > bytes_left(bytes) || size > bytes_left(bytes) - offset)
        return 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | bytes.next[offset + (big_endian ? i : size - 1 - i)];
    return number;
}

static inline bool decode_fail(Error *error, const char *type, const char *cause)
{
    return error_set(error, "is a damaged or cut-off %s picture (%s)", type, cause);
}

#endif
