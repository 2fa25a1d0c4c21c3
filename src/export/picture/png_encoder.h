/* A bitmap as the bytes of a PNG file, through libpng. Without that library it fails. */
#ifndef KARST_EXPORT_PICTURE_PNG_ENCODER_H
#define KARST_EXPORT_PICTURE_PNG_ENCODER_H

#include "base/text.h"
#include "export/picture/bitmap.h"

/* The comment is stored in the file, unless it is NULL. */
bool png_encoder_write(const Bitmap *bitmap, const char *comment, Text *out, Error *error);

#endif
