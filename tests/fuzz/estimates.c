/* Any table of h is refused, or leaves a graph that can be saved. */
#include "fuzz.h"

#include <stdio.h>
#include <string.h>

#include "formats/native/write.h"
#include "formats/read.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char graph[] = "A,B,1\nB,New Town,2\nNew Town,1,3\n";
    const ReadOptions options = {.estimates = "estimates.tmp"};
    FILE *table = fopen(options.estimates, "wb");
    Level level;
    Reading reading;
    Error error;
    Text saved = {0};

    assert(table);
    fwrite(data, 1, size, table);
    fclose(table);
    if (!read_level_bytes("f", graph, strlen(graph), &options, &level, &reading, &error)) {
        assert_harmless(error.message);
        return 0;
    }

    bool written = write_level_text(&level, &saved, &error);
    assert(written);
    assert_harmless(reading.remark);
    text_free(&saved);
    level_free(&level);
    return 0;
}
