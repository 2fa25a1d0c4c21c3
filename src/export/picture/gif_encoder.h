/* Bitmaps as the bytes of a looping GIF file, through giflib. Without that library it fails. */
#ifndef KARST_EXPORT_PICTURE_GIF_ENCODER_H
#define KARST_EXPORT_PICTURE_GIF_ENCODER_H

#include "base/text.h"
#include "export/picture/bitmap.h"

typedef struct GifEncoder GifEncoder;

/* For frames of the same size as `like`. The comment may be NULL. Returns NULL if it fails. */
GifEncoder *gif_encoder_open(const Bitmap *like, const char *comment, Text *out, Error *error);
bool gif_encoder_add(GifEncoder *encoder, const Bitmap *frame, int ms, Error *error);

/* Ends the file. `encoder` may be NULL. */
void gif_encoder_close(GifEncoder *encoder);

#endif
