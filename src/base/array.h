/* Growth for any struct with the members `items`, `count` and `capacity`. */
#ifndef KARST_BASE_ARRAY_H
#define KARST_BASE_ARRAY_H

#include "base/common.h"

#define ARRAY_OF(Type)                                                \
    struct {                                                          \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type */ \
        size_t count, capacity;                                       \
    }

/* Both are false, with the array unchanged, when memory runs out. */
#define ARRAY_RESERVE(array, wanted)                                                        \
    ((wanted) <= (array)->capacity ||                                                       \
     ((array)->items =                                                                      \
          array_grow((array)->items, &(array)->capacity, (wanted), sizeof *(array)->items), \
      (wanted) <= (array)->capacity))
#define ARRAY_PUSH(array, ...)                   \
    (ARRAY_RESERVE(array, (array)->count + 1) && \
     ((array)->items[(array)->count++] = __VA_ARGS__, true))

/* Returns the larger block and raises *capacity, or returns `items` and leaves it. */
void *array_grow(void *items, size_t *capacity, size_t wanted, size_t item_size);

#endif
