/* Large zeroed blocks that are used all over, a little at a time. */
#ifndef KARST_BASE_PAGES_H
#define KARST_BASE_PAGES_H

#include "base/common.h"

/* calloc, asking for huge pages where the system has them and the block is large enough to gain. */
void *pages_allocate(size_t count, size_t size);

#endif
