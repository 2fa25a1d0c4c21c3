#include "export/picture/png_encoder.h"

#if HAVE_PNG

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "formats/image/image.h"

/* A larger picture is compressed quickly rather than well. */
enum { MOST_PIXELS_PACKED_WELL = 1 << 22 };

/* libpng's simple interface cannot write text, so such chunks are inserted after the header. */
enum { HEADER_SIZE = 33, CHUNK_TYPE_SIZE = 4 };

static void add_number(Text *out, uint32_t number)
{
    png_byte bytes[4];

    png_save_uint_32(bytes, number);
    text_add(out, (const char *)bytes, sizeof bytes);
}

static uint32_t crc_32(const char *bytes, size_t length)
{
    uint32_t crc = UINT32_MAX;

    for (size_t i = 0; i < length; i++) {
        crc ^= (uint8_t)bytes[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xedb88320U : 0);
    }
    return ~crc;
}

/* `opening` is the chunk's type and all that comes before the text, NULs included. */
static void add_text_chunk(Text *out, const char *opening, size_t opening_size, const char *text)
{
    add_number(out, (uint32_t)(opening_size - CHUNK_TYPE_SIZE + strlen(text)));

    size_t first = out->count;
    text_add(out, opening, opening_size);
    text_puts(out, text);
    if (!out->failed)
        add_number(out, crc_32(out->items + first, out->count - first));
}

/* The first chunk marks the file as karst's own picture, so that it is never misread as a maze. */
static void add_text_chunks(Text *out, const char *comment)
{
    static const char software[] = "tEXtSoftware";
    static const char in_utf8[] = "iTXtComment\0\0\0\0"; /* not compressed, and in no language */

    add_text_chunk(out, software, sizeof software, IMAGE_EXPORT_MARK);
    if (comment)
        add_text_chunk(out, in_utf8, sizeof in_utf8, comment);
}

bool png_encoder_write(const Bitmap *bitmap, const char *comment, Text *out, Error *error)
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
        add_text_chunks(out, comment);
        text_add(out, bytes + HEADER_SIZE, size - HEADER_SIZE);
    }
    free(bytes);
    return written && (!out->failed || error_memory(error));
}

#else

bool png_encoder_write(const Bitmap *bitmap, const char *comment, Text *out, Error *error)
{
    (void)bitmap;
    (void)comment;
    (void)out;
    return error_set(error, "this karst was built without libpng");
}

#endif
