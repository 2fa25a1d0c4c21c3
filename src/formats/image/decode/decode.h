/*
 * One decoder for each kind of picture. Each fills a zeroed raster, whose pixels the caller frees
 * even after a failure. Those that use a library exist only in a build that has it.
 */
#ifndef KARST_FORMATS_IMAGE_DECODE_DECODE_H
#define KARST_FORMATS_IMAGE_DECODE_DECODE_H

#include "formats/image/raster.h"

/* The part of a file that is still to be read. */
typedef struct {
    const uint8_t *next, *end;
} Bytes;

typedef bool Decoder(Bytes bytes, Raster *raster, Error *error);
Decoder decode_png, decode_gif, decode_jpeg, decode_netpbm;

/* Text can begin with `P1` too, so this looks at the rest of the header. */
bool decode_is_netpbm(Bytes bytes);

static inline size_t bytes_left(Bytes bytes)
{
    return (size_t)(bytes.end - bytes.next);
}

static inline bool decode_fail(Error *error, const char *kind, const char *cause)
{
    return error_set(error, "is a damaged or cut-off %s picture (%s)", kind, cause);
}

#endif
