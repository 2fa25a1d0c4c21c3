#include "formats/image/decode/decode.h"

#if HAVE_JPEG

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

#include <jerror.h>

enum { RGB = 3, MOST_SCANS = 200 };

typedef struct {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    Error *error;
} JpegDecoder;

static void give_up(JpegDecoder *decoder, const char *cause)
{
    decode_fail(decoder->error, "JPEG", cause);
    longjmp(decoder->escape, 1);
}

static void on_error(j_common_ptr jpeg)
{
    char message[JMSG_LENGTH_MAX];

    jpeg->err->format_message(jpeg, message);
    give_up(jpeg->client_data, message);
}

/* After most warnings libjpeg makes up the missing pixels, which would make up walls. */
static void on_message(j_common_ptr jpeg, int level)
{
    int code = jpeg->err->msg_code;

    if (level < 0 && code != JWRN_JFIF_MAJOR && code != JWRN_ADOBE_XFORM)
        on_error(jpeg);
}

/*
 * Limits the time that decoding takes. Each scan of a progressive picture visits every pixel, and a
 * small file can hold thousands of scans.
 */
static void on_progress(j_common_ptr jpeg)
{
    JpegDecoder *decoder = jpeg->client_data;

    if (decoder->jpeg.input_scan_number > MOST_SCANS)
        give_up(decoder, "too many scans");
}

static bool read_picture(JpegDecoder *decoder, ByteStream bytes, Raster *raster)
{
    j_decompress_ptr jpeg = &decoder->jpeg;

    if (setjmp(decoder->escape))
        return false;
    jpeg_create_decompress(jpeg);
    jpeg->progress = &decoder->progress;
    jpeg_mem_src(jpeg, bytes.next, bytes_left(bytes));
    jpeg_read_header(jpeg, TRUE);
    if (jpeg->num_components > RGB)
        return error_set(decoder->error, "is a JPEG picture in CMYK; save it as RGB");
    if (!raster_init(raster, jpeg->image_width, jpeg->image_height, decoder->error))
        return false;
    jpeg->out_color_space = JCS_RGB;
    jpeg_start_decompress(jpeg);

    JSAMPARRAY row =
        jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, jpeg->output_width * RGB, 1);
    for (int y = 0; y < raster->height; y++) {
        const JSAMPLE *in = row[0];

        jpeg_read_scanlines(jpeg, row, 1);
        for (int x = 0; x < raster->width; x++, in += RGB)
            *raster_at(raster, x, y) = raster_pixel(in[0], in[1], in[2], UINT8_MAX);
    }
    return true;
}

bool decode_jpeg(ByteStream bytes, Raster *raster, Error *error)
{
    JpegDecoder decoder = {.progress.progress_monitor = on_progress, .error = error};

    decoder.jpeg.err = jpeg_std_error(&decoder.errors);
    decoder.jpeg.client_data = &decoder;
    decoder.errors.error_exit = on_error;
    decoder.errors.emit_message = on_message;

    bool ok = read_picture(&decoder, bytes, raster);
    jpeg_destroy_decompress(&decoder.jpeg);
    return ok;
}

#endif
