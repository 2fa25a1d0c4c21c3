/* A bitmap as the bytes of a PNG file, through libpng. Without that library it fails. */
#ifndef KARST_EXPORT_PICTURE_PNG_ENCODER_H
#define KARST_EXPORT_PICTURE_PNG_ENCODER_H

#include "base/text.h"
#include "export/picture/bitmap.h"

bool png_encoder_write(const Bitmap *bitmap, Text *out, Error *error);

#endif
