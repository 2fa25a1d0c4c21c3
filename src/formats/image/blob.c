#include "formats/image/blob.h"

#include <stdlib.h>
#include <string.h>

/* Adds the horizontal run of equal pixels that holds x, y, and marks them as visited. */
static bool add_run(Raster *raster, int x, int y, Blob *blob)
{
    uint8_t *row = raster_at(raster, 0, y);
    PixelRun run = {y, x, x};

    while (run.left > 0 && row[run.left - 1] == row[x])
        run.left--;
    while (run.right + 1 < raster->width && row[run.right + 1] == row[x])
        run.right++;

    int length = run.right - run.left + 1;
    memset(row + run.left, PIXEL_VISITED, (size_t)length);
    blob->box = rect_union(blob->box, (Rect){run.left, y, length, 1});
    blob->area += (size_t)length;
    return ARRAY_PUSH(&blob->runs, run);
}

/* The list of runs is also the queue of those whose neighbours are still to be looked at. */
static bool flood(Raster *raster, Point seed, Blob *blob)
{
    uint8_t value = *raster_at(raster, seed.x, seed.y);
    bool ok = add_run(raster, seed.x, seed.y, blob);

    for (size_t i = 0; ok && i < blob->runs.count; i++) {
        PixelRun run = blob->runs.items[i];
        int last = MIN(run.right + 1, raster->width - 1);

        for (int y = run.y ? run.y - 1 : 1; y <= MIN(run.y + 1, raster->height - 1); y += 2) {
            for (int x = MAX(run.left - 1, 0); ok && x <= last; x++)
                ok = *raster_at(raster, x, y) != value || add_run(raster, x, y, blob);
        }
    }
    return ok;
}

bool blob_for_each(Raster *raster, uint8_t value, BlobVisitor *visit, void *context)
{
    uint8_t *end = raster->pixels + raster_size(raster);
    Blob blob = {0};
    bool ok = true;

    for (uint8_t *at = raster->pixels; ok && (at = memchr(at, value, (size_t)(end - at)));) {
        int offset = (int)(at - raster->pixels);

        blob = (Blob){.runs = blob.runs};
        blob.runs.count = 0;
        ok = flood(raster, (Point){offset % raster->width, offset / raster->width}, &blob);
        if (ok)
            visit(&blob, context);
    }
    for (uint8_t *at = raster->pixels; blob.area > 0 && at < end; at++)
        *at = *at == PIXEL_VISITED ? value : *at;
    free(blob.runs.items);
    return ok;
}
