/* The files of levels/, built into the binary in the order of the course. */
#ifndef KARST_FORMATS_BUNDLED_H
#define KARST_FORMATS_BUNDLED_H

#include "base/common.h"

typedef struct {
    const char *name;
    const char *bytes; /* with a NUL after them */
    size_t length;
} Bundled;

extern const Bundled bundled_levels[];
extern const int bundled_count;

int bundled_find(const char *name); /* its index, or -1 */
bool bundled_has_task(int index);

#endif
