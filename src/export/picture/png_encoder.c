#include "export/picture/png_encoder.h"

#if HAVE_PNG

#include <png.h>
#include <stdlib.h>

#include "formats/image/image.h"

/* A larger picture is compressed quickly rather than well. */
enum { MOST_PIXELS_PACKED_WELL = 1 << 22 };

/*
 * This text chunk marks the file as karst's own picture, so that it is never misread as a maze.
 * libpng's simple interface cannot write text, so the chunk is inserted after the header.
 */
enum { HEADER_SIZE = 33 };
static const char mark_chunk[] = "\0\0\0\x15" /* its length */ "tEXtSoftware\0" IMAGE_EXPORT_MARK
                                 "\x0d\x45\x92\x93"; /* its checksum */

bool png_encoder_write(const Bitmap *bitmap, Text *out, Error *error)
{
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)bitmap->width,
                       .height = (png_uint_32)bitmap->height,
                       .format = PNG_FORMAT_RGB};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    char *bytes = malloc(size);

    if (!bytes)
        return error_memory(error);
    if (image.width * image.height > MOST_PIXELS_PACKED_WELL)
        image.flags = PNG_IMAGE_FLAG_FAST;

    bool written = png_image_write_to_memory(&image, bytes, &size, 0, bitmap->pixels, 0, NULL) ||
                   error_set(error, "libpng: %s", image.message);
    if (written) {
        text_add(out, bytes, HEADER_SIZE);
        text_add(out, mark_chunk, sizeof mark_chunk - 1);
        text_add(out, bytes + HEADER_SIZE, size - HEADER_SIZE);
    }
    free(bytes);
    return written && (!out->failed || error_memory(error));
}

#else

bool png_encoder_write(const Bitmap *bitmap, Text *out, Error *error)
{
    (void)bitmap;
    (void)out;
    return error_set(error, "this karst was built without libpng");
}

#endif
