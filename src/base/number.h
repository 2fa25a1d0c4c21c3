/* Arithmetic that libc lacks. */
#ifndef KARST_BASE_NUMBER_H
#define KARST_BASE_NUMBER_H

#include "base/common.h"

/* The greatest common divisor of two numbers that are not negative. With 0, it is the other. */
static inline int64_t number_gcd(int64_t a, int64_t b)
{
    while (b) {
        int64_t rest = a % b;

        a = b;
        b = rest;
    }
    return a;
}

#endif
