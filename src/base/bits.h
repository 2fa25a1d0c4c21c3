/* Finding and counting set bits, and making sure that hot code is inlined. */
#ifndef KARST_BASE_BITS_H
#define KARST_BASE_BITS_H

#include "base/common.h"

enum { WORD_BITS = 64 };

/* A function whose constant arguments must be folded away at each place that calls it. */
#define SPECIALISED static inline __attribute__((always_inline))

/* Counts the clear bits below the lowest set one, of which there must be one. */
static inline unsigned bits_below(uint64_t word)
{
    return (unsigned)__builtin_ctzll(word);
}

static inline unsigned bits_set(uint64_t word)
{
    return (unsigned)__builtin_popcountll(word);
}

#endif
