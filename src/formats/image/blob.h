/* Finds the patches of touching pixels that have one value. */
#ifndef KARST_FORMATS_IMAGE_BLOB_H
#define KARST_FORMATS_IMAGE_BLOB_H

#include "base/array.h"
#include "formats/image/raster.h"

/* The pixels of one row from `left` to `right`, both included. */
typedef struct {
    int y, left, right;
} PixelRun;

typedef struct {
    ARRAY_OF(PixelRun) runs;
    Rect box;    /* the smallest that holds it */
    size_t area; /* in pixels */
} Blob;

/*
 * Calls `visit` with each blob of pixels that equal `value`. Pixels touch at corners too. The
 * raster is marked meanwhile, and restored at the end. Fails only for want of memory.
 */
typedef void BlobVisitor(const Blob *blob, void *context);
bool blob_for_each(Raster *raster, uint8_t value, BlobVisitor *visit, void *context);

#endif
