/* What the libFuzzer targets share. scripts/fuzz builds and runs them. */
#ifndef KARST_TESTS_FUZZ_H
#define KARST_TESTS_FUZZ_H

#include <assert.h>

#include "base/error.h"
#include "base/utf8.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void assert_harmless(const char *message)
{
    while (*message) {
        uint32_t code = utf8_next(&message);

        assert(utf8_is_harmless(code));
    }
}

#endif
