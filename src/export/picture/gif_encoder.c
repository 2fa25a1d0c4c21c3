/* A frame holds only the pixels that changed, in a palette of its own. The rest is transparent. */
#include "export/picture/gif_encoder.h"

#if HAVE_GIF

#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "formats/image/image.h"

enum { UNCHANGED = 0, PALETTE_SIZE = 256 };

struct GifEncoder {
    GifFileType *file;
    Bitmap shown; /* the last frame */
    bool started;
    GifPixelType *indexes;
    GifColorType palette[PALETTE_SIZE];
    int colours;
};

static int append_bytes(GifFileType *file, const GifByteType *bytes, int length)
{
    text_add(file->UserData, (const char *)bytes, (size_t)length);
    return length;
}

static bool fail(int code, Error *error)
{
    return error_set(error, "giflib: %s", GifErrorString(code));
}

static bool put_header(GifFileType *file, const Bitmap *like)
{
    static const char loop_name[] = "NETSCAPE2.0";
    static const uint8_t for_ever[] = {1, 0, 0};

    EGifSetGifVersion(file, true);
    return EGifPutScreenDesc(file, like->width, like->height, 8, 0, NULL) &&
           EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(file, sizeof loop_name - 1, loop_name) &&
           EGifPutExtensionBlock(file, sizeof for_ever, for_ever) &&
           EGifPutExtensionTrailer(file) && EGifPutComment(file, IMAGE_EXPORT_MARK);
}

GifEncoder *gif_encoder_open(const Bitmap *like, Text *out, Error *error)
{
    GifEncoder *encoder = calloc(1, sizeof *encoder);
    int code;

    if (encoder && bitmap_init(&encoder->shown, like->width, like->height, error)) {
        encoder->indexes = malloc((size_t)like->width * (size_t)like->height);
        encoder->file = EGifOpen(out, append_bytes, &code);
        if (encoder->indexes && encoder->file && put_header(encoder->file, like))
            return encoder;
    }
    gif_encoder_close(encoder);
    error_memory(error);
    return NULL;
}

void gif_encoder_close(GifEncoder *encoder)
{
    if (!encoder)
        return;
    if (encoder->file)
        EGifCloseFile(encoder->file, NULL);
    bitmap_free(&encoder->shown);
    free(encoder->indexes);
    free(encoder);
}

static bool same_pixel(Pixel a, Pixel b)
{
    return a.red == b.red && a.green == b.green && a.blue == b.blue;
}

/* The smallest area that holds every change. A frame cannot be empty, so it is at least a pixel. */
static Rect changed_area(const GifEncoder *encoder, const Bitmap *frame)
{
    Rect area = {0};

    if (!encoder->started)
        return (Rect){0, 0, frame->width, frame->height};
    for (int y = 0; y < frame->height; y++) {
        const Pixel *old = bitmap_row(&encoder->shown, y);
        const Pixel *row = bitmap_row(frame, y);
        int left = 0;
        int right = frame->width - 1;

        if (memcmp(old, row, (size_t)frame->width * sizeof *row) == 0)
            continue;
        while (same_pixel(old[left], row[left]))
            left++;
        while (same_pixel(old[right], row[right]))
            right--;
        area = rect_union(area, (Rect){left, y, right - left + 1, 1});
    }
    return area.width ? area : (Rect){0, 0, 1, 1};
}

/* Adds the colour to the palette if it is new, or takes the nearest once that is full. */
static GifPixelType index_of(GifEncoder *encoder, Pixel pixel)
{
    int nearest = 0;
    int least = INT32_MAX;

    for (int i = UNCHANGED + 1; i < encoder->colours && least; i++) {
        GifColorType known = encoder->palette[i];
        int distance = abs(known.Red - pixel.red) + abs(known.Green - pixel.green) +
                       abs(known.Blue - pixel.blue);

        if (distance < least) {
            nearest = i;
            least = distance;
        }
    }
    if (least && encoder->colours < PALETTE_SIZE) {
        nearest = encoder->colours++;
        encoder->palette[nearest] = (GifColorType){pixel.red, pixel.green, pixel.blue};
    }
    return (GifPixelType)nearest;
}

static void index_changes(GifEncoder *encoder, const Bitmap *frame, Rect area)
{
    GifPixelType *index = encoder->indexes;

    encoder->colours = UNCHANGED + 1;
    for (int y = area.y; y < area.y + area.height; y++) {
        const Pixel *row = bitmap_row(frame, y);
        Pixel *old = bitmap_row(&encoder->shown, y);

        for (int x = area.x; x < area.x + area.width; x++, index++) {
            if (encoder->started && same_pixel(old[x], row[x]))
                *index = UNCHANGED;
            else if (x > area.x && index[-1] != UNCHANGED && same_pixel(row[x - 1], row[x]))
                *index = index[-1];
            else
                *index = index_of(encoder, row[x]);
            old[x] = row[x];
        }
    }
    encoder->started = true;
}

bool gif_encoder_add(GifEncoder *encoder, const Bitmap *frame, int ms, Error *error)
{
    GifFileType *file = encoder->file;
    Rect area = changed_area(encoder, frame);
    GraphicsControlBlock control = {
        .DisposalMode = DISPOSE_DO_NOT, .DelayTime = ms / 10, .TransparentColor = UNCHANGED};
    GifByteType control_bytes[4];

    index_changes(encoder, frame, area);
    EGifGCBToExtension(&control, control_bytes);

    int bits = GifBitSize(encoder->colours);
    ColorMapObject palette = {
        .ColorCount = 1 << bits, .BitsPerPixel = bits, .Colors = encoder->palette};
    return (EGifPutExtension(file, GRAPHICS_EXT_FUNC_CODE, sizeof control_bytes, control_bytes) &&
            EGifPutImageDesc(file, area.x, area.y, area.width, area.height, false, &palette) &&
            EGifPutLine(file, encoder->indexes, area.width * area.height)) ||
           fail(file->Error, error);
}

#else

GifEncoder *gif_encoder_open(const Bitmap *like, Text *out, Error *error)
{
    (void)like;
    (void)out;
    error_set(error, "this karst was built without giflib");
    return NULL;
}

bool gif_encoder_add(GifEncoder *encoder, const Bitmap *frame, int ms, Error *error)
{
    (void)encoder;
    (void)ms;
    return gif_encoder_open(frame, NULL, error) != NULL;
}

void gif_encoder_close(GifEncoder *encoder)
{
    (void)encoder;
}

#endif
