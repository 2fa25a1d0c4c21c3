/* PBM, PGM and PPM: `P1` to `P3` are written in decimal, and `P4` to `P6` in binary. */
#include "formats/image/decode/decode.h"

#include <ctype.h>

typedef struct {
    ByteStream bytes;
    bool is_binary, is_bitmap;
    int channels;
    uint64_t width, height;
    uint64_t white; /* the largest value of a sample */
} NetpbmFile;

static void skip_blanks_and_comments(ByteStream *bytes)
{
    for (bool in_comment = false; bytes->next < bytes->end; bytes->next++) {
        uint8_t c = *bytes->next;

        in_comment = c == '#' || (in_comment && c != '\n' && c != '\r');
        if (!in_comment && !isspace(c))
            return;
    }
}

static bool take_decimal(ByteStream *bytes, int most_digits, uint64_t *value)
{
    int digits = 0;

    skip_blanks_and_comments(bytes);
    for (*value = 0; digits < most_digits && bytes_left(*bytes) && isdigit(*bytes->next); digits++)
        *value = *value * 10 + (uint64_t)(*bytes->next++ - '0');
    return digits > 0;
}

static bool read_header(ByteStream bytes, NetpbmFile *file)
{
    enum { MOST_DIGITS = 18 };

    if (bytes_left(bytes) < 3 || bytes.next[0] != 'P' || bytes.next[1] < '1' ||
        bytes.next[1] > '6' || isalnum(bytes.next[2]))
        return false;

    int type = bytes.next[1] - '1';
    *file = (NetpbmFile){.bytes = {bytes.next + 2, bytes.end},
                         .is_binary = type >= 3,
                         .is_bitmap = type % 3 == 0,
                         .channels = type % 3 == 2 ? 3 : 1,
                         .white = 1};
    if (!take_decimal(&file->bytes, MOST_DIGITS, &file->width) ||
        !take_decimal(&file->bytes, MOST_DIGITS, &file->height) ||
        (!file->is_bitmap && !take_decimal(&file->bytes, MOST_DIGITS, &file->white)))
        return false;
    file->bytes.next += bytes_left(file->bytes) > 0; /* one blank ends the header */
    return true;
}

bool decode_is_netpbm(ByteStream bytes)
{
    NetpbmFile file;

    if (!read_header(bytes, &file))
        return false;
    skip_blanks_and_comments(&file.bytes);
    return file.is_binary || !bytes_left(file.bytes) || isdigit(*file.bytes.next);
}

/* A binary bitmap packs eight pixels into a byte, and starts each row on a new one. */
static bool take_sample(NetpbmFile *file, int x, uint64_t *sample)
{
    ByteStream *bytes = &file->bytes;
    size_t size = file->white > UINT8_MAX ? 2 : 1;

    if (!file->is_binary)
        return take_decimal(bytes, file->is_bitmap ? 1 : 6, sample);
    if (bytes_left(*bytes) < size)
        return false;
    if (file->is_bitmap) {
        *sample = *bytes->next >> (7 - x % 8) & 1;
        bytes->next += x % 8 == 7 || (uint64_t)x + 1 == file->width;
    } else {
        *sample = size == 2 ? bytes->next[0] * 256U + bytes->next[1] : bytes->next[0];
        bytes->next += size;
    }
    return true;
}

static bool take_pixel(NetpbmFile *file, int x, uint8_t *pixel)
{
    int parts[3] = {0};

    for (int i = 0; i < file->channels; i++) {
        uint64_t sample;

        if (!take_sample(file, x, &sample) || sample > file->white)
            return false;
        /* In a bitmap, 1 is black. */
        parts[i] = (int)((file->is_bitmap ? 1 - sample : sample) * UINT8_MAX / file->white);
    }
    *pixel =
        raster_pixel(parts[0], parts[1 % file->channels], parts[2 % file->channels], UINT8_MAX);
    return true;
}

bool decode_netpbm(ByteStream bytes, Raster *raster, Error *error)
{
    NetpbmFile file;

    if (!read_header(bytes, &file) || file.white == 0 || file.white > UINT16_MAX)
        return decode_fail(error, "Netpbm", "the header is wrong");
    if (!raster_init(raster, file.width, file.height, error))
        return false;
    for (int y = 0; y < raster->height; y++) {
        for (int x = 0; x < raster->width; x++) {
            if (!take_pixel(&file, x, raster_at(raster, x, y)))
                return decode_fail(error, "Netpbm",
                                   bytes_left(file.bytes) ? "a pixel is out of range"
                                                          : "the file ends too soon");
        }
    }
    return true;
}
