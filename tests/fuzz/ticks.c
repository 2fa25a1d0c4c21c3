/* Takes each input as the file of solved lessons, in the working directory. */
#include "fuzz.h"

#include <stdio.h>

#include "store/ticks.h"

/* Whatever the file was, a new tick is kept with all the old ones, or refused with nothing lost. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *file = fopen("lessons", "w");
    bool written = file && fwrite(data, 1, size, file) == size && fclose(file) == 0;
    Ticks before = ticks_read(".");
    Error error;
    bool added = ticks_add(".", 1, &error);

    assert(written && ticks_read(".") == (added ? before | 2 : before));
    if (!added)
        assert_harmless(error.message);
    return 0;
}
