#include "formats/image/decode/decode.h"

#if HAVE_JPEG

#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>

#include <jerror.h>

enum { RGB = 3, MOST_SCANS = 200, RESTART_MARKERS = 8, EXIF_MARKER = JPEG_APP0 + 1 };

/* How the stored pixels are moved to stand upright. They are mirrored first, and then swapped. */
typedef struct {
    bool mirrors_x, mirrors_y, swaps_axes;
} Orientation;

/* Indexed by the value of EXIF's tag, which runs from 1 to 8. */
static const Orientation orientations[] = {
    [2] = {.mirrors_x = true},
    [3] = {.mirrors_x = true, .mirrors_y = true},
    [4] = {.mirrors_y = true},
    [5] = {.swaps_axes = true},
    [6] = {.mirrors_y = true, .swaps_axes = true},
    [7] = {.mirrors_x = true, .mirrors_y = true, .swaps_axes = true},
    [8] = {.mirrors_x = true, .swaps_axes = true},
};

typedef struct {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    Error *error;
    bool notices_short_data; /* libjpeg will warn again if the file ends before the pixels do */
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

/* After the other warnings libjpeg makes up the missing pixels, which would make up walls. */
static bool warning_loses_no_pixel(const JpegDecoder *decoder)
{
    int next_marker = decoder->errors.msg_parm.i[1];

    switch (decoder->errors.msg_code) {
    case JWRN_JFIF_MAJOR:
    case JWRN_ADOBE_XFORM:
    case JWRN_NOT_SEQUENTIAL:
        return true;
    case JWRN_EXTRANEOUS_DATA: /* among the pixels, spare bytes show that decoding went astray */
        return next_marker < JPEG_RST0 || next_marker >= JPEG_RST0 + RESTART_MARKERS;
    case JWRN_JPEG_EOF:
        return decoder->notices_short_data;
    default:
        return false;
    }
}

static void on_message(j_common_ptr jpeg, int level)
{
    if (level < 0 && !warning_loses_no_pixel(jpeg->client_data))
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

/* EXIF is laid out as a TIFF file: the byte order, then the offset of a list of tagged values. */
static Orientation orientation_in_exif(ByteStream tiff)
{
    enum { AT_LIST_OFFSET = 4, ENTRY_SIZE = 12, AT_VALUE = 8, ORIENTATION_TAG = 0x112 };
    bool big_endian = bytes_number(tiff, 0, 1, true) == 'M';
    size_t list = bytes_number(tiff, AT_LIST_OFFSET, 4, big_endian);
    size_t count = bytes_number(tiff, list, 2, big_endian);

    for (size_t entry = list + 2; count > 0; count--, entry += ENTRY_SIZE) {
        uint32_t value = bytes_number(tiff, entry + AT_VALUE, 2, big_endian);

        if (bytes_number(tiff, entry, 2, big_endian) == ORIENTATION_TAG &&
            value < COUNT_OF(orientations))
            return orientations[value];
    }
    return (Orientation){0};
}

static Orientation find_orientation(j_decompress_ptr jpeg)
{
    static const char label[] = "Exif\0";

    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next) {
        if (marker->data_length >= sizeof label && memcmp(marker->data, label, sizeof label) == 0)
            return orientation_in_exif(
                (ByteStream){marker->data + sizeof label, marker->data + marker->data_length});
    }
    return (Orientation){0};
}

static void read_rows(j_decompress_ptr jpeg, Orientation turn, Raster *raster)
{
    int width = (int)jpeg->output_width;
    int height = (int)jpeg->output_height;
    JSAMPARRAY row =
        jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, jpeg->output_width * RGB, 1);

    for (int y = 0; y < height; y++) {
        const JSAMPLE *in = row[0];

        jpeg_read_scanlines(jpeg, row, 1);
        for (int x = 0; x < width; x++, in += RGB) {
            Point at = {turn.mirrors_x ? width - 1 - x : x, turn.mirrors_y ? height - 1 - y : y};

            if (turn.swaps_axes)
                at = (Point){at.y, at.x};
            *raster_at(raster, at.x, at.y) = raster_pixel(in[0], in[1], in[2], UINT8_MAX);
        }
    }
}

static bool read_picture(JpegDecoder *decoder, ByteStream bytes, Raster *raster)
{
    j_decompress_ptr jpeg = &decoder->jpeg;

    if (setjmp(decoder->escape))
        return false;
    jpeg_create_decompress(jpeg);
    jpeg->progress = &decoder->progress;
    jpeg_mem_src(jpeg, bytes.next, bytes_left(bytes));
    jpeg_save_markers(jpeg, EXIF_MARKER, UINT16_MAX);
    jpeg_read_header(jpeg, TRUE);
    if (jpeg->num_components > RGB)
        return error_set(decoder->error, "is a JPEG picture in CMYK; save it as RGB");

    Orientation turn = find_orientation(jpeg);
    if (!raster_init(raster, turn.swaps_axes ? jpeg->image_height : jpeg->image_width,
                     turn.swaps_axes ? jpeg->image_width : jpeg->image_height, decoder->error))
        return false;
    decoder->notices_short_data = !jpeg_has_multiple_scans(jpeg) && !jpeg->arith_code;
    jpeg->out_color_space = JCS_RGB;
    jpeg_start_decompress(jpeg);
    read_rows(jpeg, turn, raster);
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
