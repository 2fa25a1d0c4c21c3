#include "base/array.h"

#include <stdlib.h>

void *array_grow(void *items, size_t *capacity, size_t wanted, size_t item_size)
{
    size_t larger = MAX(wanted, *capacity + *capacity / 2 + 8);
    void *grown = larger <= SIZE_MAX / item_size ? realloc(items, larger * item_size) : NULL;

    if (!grown)
        return items;
    *capacity = larger;
    return grown;
}
