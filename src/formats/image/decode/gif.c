#include "formats/image/decode/decode.h"

#if HAVE_GIF

#include <gif_lib.h>
#include <string.h>

static int on_read(GifFileType *gif, GifByteType *out, int wanted)
{
    ByteStream *bytes = gif->UserData;
    size_t length = MIN((size_t)wanted, bytes_left(*bytes));

    memcpy(out, bytes->next, length);
    bytes->next += length;
    return (int)length;
}

static bool fail(int code, Error *error)
{
    const char *cause = GifErrorString(code);

    return decode_fail(error, "GIF", cause ? cause : "it has no image");
}

/* Reads up to the first frame's pixels, and finds which colour is transparent in it. */
static bool find_frame(GifFileType *gif, int *transparent)
{
    GifRecordType type = UNDEFINED_RECORD_TYPE;

    while (DGifGetRecordType(gif, &type) && type == EXTENSION_RECORD_TYPE) {
        GraphicsControlBlock control;
        GifByteType *block;
        int code;

        if (!DGifGetExtension(gif, &code, &block))
            return false;
        if (block && code == GRAPHICS_EXT_FUNC_CODE &&
            DGifExtensionToGCB(block[0], block + 1, &control))
            *transparent = control.TransparentColor;
        while (block) {
            if (!DGifGetExtensionNext(gif, &block))
                return false;
        }
    }
    return type == IMAGE_DESC_RECORD_TYPE && DGifGetImageDesc(gif);
}

/* Each row is read in place as indexes of colours, and then looked up. */
static bool read_rows(GifFileType *gif, int first, int step, const uint8_t *palette, Raster *raster)
{
    const GifImageDesc *frame = &gif->Image;

    for (int y = first; y < frame->Height; y += step) {
        uint8_t *row = raster_at(raster, frame->Left, frame->Top + y);

        if (!DGifGetLine(gif, row, frame->Width))
            return false;
        for (int x = 0; x < frame->Width; x++)
            row[x] = palette[row[x]];
    }
    return true;
}

static bool read_picture(GifFileType *gif, Raster *raster, Error *error)
{
    const GifImageDesc *frame = &gif->Image;
    int transparent = NO_TRANSPARENT_COLOR;
    uint8_t palette[UINT8_MAX + 1] = {0};

    if (!find_frame(gif, &transparent) || frame->Width == 0)
        return fail(gif->Error, error);

    const ColorMapObject *colours = frame->ColorMap ? frame->ColorMap : gif->SColorMap;
    if (!colours)
        return fail(D_GIF_ERR_NO_COLOR_MAP, error);
    for (int i = 0; i < colours->ColorCount; i++) {
        GifColorType colour = colours->Colors[i];

        palette[i] =
            raster_pixel(colour.Red, colour.Green, colour.Blue, i == transparent ? 0 : UINT8_MAX);
    }

    int width = MAX(gif->SWidth, frame->Left + frame->Width);
    int height = MAX(gif->SHeight, frame->Top + frame->Height);
    if (!raster_init(raster, (uint64_t)width, (uint64_t)height, error))
        return false;
    memset(raster->pixels, PIXEL_WHITE, raster_size(raster));

    /* An interlaced frame has every eighth row first, and then those halfway between. */
    bool ok = read_rows(gif, 0, frame->Interlace ? 8 : 1, palette, raster);
    for (int step = 8; ok && frame->Interlace && step > 1; step /= 2)
        ok = read_rows(gif, step / 2, step, palette, raster);
    return ok || fail(gif->Error, error);
}

bool decode_gif(ByteStream bytes, Raster *raster, Error *error)
{
    int code = D_GIF_ERR_READ_FAILED;
    GifFileType *gif = DGifOpen(&bytes, on_read, &code);

    if (!gif)
        return fail(code ? code : D_GIF_ERR_READ_FAILED, error);

    bool ok = read_picture(gif, raster, error);
    DGifCloseFile(gif, &code);
    return ok;
}

#endif
