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

static bool put_header(GifFileType *file, const Bitmap *like, const char *comment)
{
    static const char loop_name[] = "NETSCAPE2.0";
    static const uint8_t for_ever[] = {1, 0, 0};

    EGifSetGifVersion(file, true);
    return EGifPutScreenDesc(file, like->width, like->height, 8, 0, NULL) &&
           EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(file, sizeof loop_name - 1, loop_name) &&
           EGifPutExtensionBlock(file, sizeof for_ever, for_ever) &&
           EGifPutExtensionTrailer(file) && EGifPutComment(file, IMAGE_EXPORT_MARK) &&
           (!comment || EGifPutComment(file, comment));
}

GifEncoder *gif_encoder_open(const Bitmap *like, const char *comment, Text *out, Error *error)
{
    GifEncoder *encoder = calloc(1, sizeof *encoder);
    int code;

    if (encoder && bitmap_init(&encoder->shown, like->width, like->height, error)) {
        encoder->indexes = malloc((size_t)like->width * (size_t)like->height);
        encoder->file = EGifOpen(out, append_bytes, &code);
        if (encoder->indexes && encoder->file && put_header(encoder->file, like, comment))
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

/* The first pixel from `x` on that differs, or `end`. Nearly all are the same, so it takes runs. */
static int skip_unchanged(const Pixel *old, const Pixel *row, int x, int end)
{
    enum { RUN = 16 };

    while (x + RUN <= end && memcmp(old + x, row + x, RUN * sizeof *row) == 0)
        x += RUN;
    while (x < end && same_pixel(old[x], row[x]))
        x++;
    return x;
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
        left = skip_unchanged(old, row, left, right);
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
    memset(encoder->indexes, UNCHANGED, (size_t)area.width * (size_t)area.height);
    encoder->colours = UNCHANGED + 1;
    for (int y = 0; y < area.height; y++) {
        const Pixel *row = bitmap_row(frame, area.y + y) + area.x;
        Pixel *old = bitmap_row(&encoder->shown, area.y + y) + area.x;
        GifPixelType *indexes = encoder->indexes + (size_t)y * (size_t)area.width;

        for (int x = 0; x < area.width; x++) {
            if (encoder->started && (x = skip_unchanged(old, row, x, area.width)) == area.width)
                break;

            bool as_before = x > 0 && indexes[x - 1] != UNCHANGED && same_pixel(row[x - 1], row[x]);
            indexes[x] = as_before ? indexes[x - 1] : index_of(encoder, row[x]);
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

GifEncoder *gif_encoder_open(const Bitmap *like, const char *comment, Text *out, Error *error)
{
    (void)like;
    (void)comment;
    (void)out;
    error_set(error, "this karst was built without giflib");
    return NULL;
}

bool gif_encoder_add(GifEncoder *encoder, const Bitmap *frame, int ms, Error *error)
{
    (void)encoder;
    (void)ms;
    return gif_encoder_open(frame, NULL, NULL, error) != NULL;
}

void gif_encoder_close(GifEncoder *encoder)
{
    (void)encoder;
}

#endif
