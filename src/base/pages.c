#include "base/pages.h"

#include <stdlib.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20, LEAST_HUGE_BLOCK = 8 * HUGE_PAGE };

void *pages_allocate(size_t count, size_t size)
{
    char *block = calloc(count, size);

#ifdef MADV_HUGEPAGE
    size_t skipped = HUGE_PAGE - (uintptr_t)block % HUGE_PAGE;

    if (block && count * size >= LEAST_HUGE_BLOCK)
        madvise(block + skipped, count * size - skipped, MADV_HUGEPAGE);
#endif
    return block;
}
