#include "formats/image/decode/decode.h"

#if HAVE_PNG

#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { RGBA = 4 };

static void on_error(png_structp png, const char *message)
{
    decode_fail(png_get_error_ptr(png), "PNG", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *message)
{
    (void)png;
    (void)message;
}

static void on_read(png_structp png, uint8_t *out, size_t length)
{
    ByteStream *bytes = png_get_io_ptr(png);

    if (length > bytes_left(*bytes))
        png_error(png, "the file ends too soon");
    memcpy(out, bytes->next, length);
    bytes->next += length;
}

/* An interlaced picture comes as seven sparse passes, which go straight to their places. */
static void read_pass(png_structp png, Point first, Point step, uint8_t *row, Raster *raster)
{
    for (int y = first.y; first.x < raster->width && y < raster->height; y += step.y) {
        const uint8_t *in = row;

        png_read_row(png, row, NULL);
        for (int x = first.x; x < raster->width; x += step.x, in += RGBA)
            *raster_at(raster, x, y) = raster_pixel(in[0], in[1], in[2], in[3]);
    }
}

static bool read_picture(png_structp png, png_infop info, uint8_t *row, Raster *raster,
                         Error *error)
{
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* raster_init has the limit */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1); /* skips all metadata */
    png_read_info(png, info);
    if (!raster_init(raster, png_get_image_width(png, info), png_get_image_height(png, info),
                     error))
        return false;
    png_set_expand(png);
    png_set_strip_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT8_MAX, PNG_FILLER_AFTER);
    png_read_update_info(png, info);
    if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE) {
        read_pass(png, (Point){0, 0}, (Point){1, 1}, row, raster);
    } else {
        for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
            read_pass(png, (Point){PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass)},
                      (Point){PNG_PASS_COL_OFFSET(pass), PNG_PASS_ROW_OFFSET(pass)}, row, raster);
    }
    png_read_end(png, NULL);
    return true;
}

/* libpng reports an error by jumping back here, so this function keeps no state of its own. */
static bool try_reading(png_structp png, png_infop info, uint8_t *row, Raster *raster, Error *error)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    return read_picture(png, info, row, raster, error);
}

bool decode_png(ByteStream bytes, Raster *raster, Error *error)
{
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, error, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    uint8_t *row = calloc(RASTER_MAX_SIDE, RGBA);

    png_set_read_fn(png, &bytes, on_read);

    bool ok = info && row ? try_reading(png, info, row, raster, error) : error_memory(error);
    png_destroy_read_struct(&png, &info, NULL);
    free(row);
    return ok;
}

#endif
