/* Whatever is read as a level must be written, and then read back to the same text. */
#include "fuzz.h"

#include <string.h>

#include "formats/native/write.h"
#include "formats/read.h"
#include "world/ends.h"

#ifndef FUZZ_FORMAT
#define FUZZ_FORMAT FORMAT_AUTO
#endif

/* The size picks the overrides, so that a sample file is a good input as it stands. */
static ReadOptions options_for(size_t size)
{
    static const ReadOptions overrides[] = {
        {.format = FORMAT_MAZE},
        {.format = FORMAT_MAZE, .spacing = SPACING_SPACED},
        {.format = FORMAT_MAZE, .spacing = SPACING_TIGHT},
        {.format = FORMAT_MAZE, .wall = "0|_▀"},
        {.format = FORMAT_MAZE, .floor = "1*"},
        {.format = FORMAT_MAZE, .wall = "-1,255", .from = "0,0", .to = "1,0"},
    };
    Format format = FUZZ_FORMAT;

    if (format == FORMAT_MAZE)
        return overrides[size % COUNT_OF(overrides)];
    return (ReadOptions){.format = format,
                         .directed = size % 2,
                         .cell = size % 4 ? 0 : 3,
                         .wall = format == FORMAT_IMAGE && size % 7 == 0 ? "light" : NULL,
                         .from = size % 5   ? NULL
                                 : size % 2 ? "1,0"
                                            : "1"};
}

static void check_round_trip(const Level *level)
{
    Text first = {0};
    Text second = {0};
    Level copy;
    Reading reading;
    Error error;
    bool ok = write_level_text(level, &first, &error) &&
              read_level_bytes("copy", first.items, first.count, &(ReadOptions){0}, &copy, &reading,
                               &error) &&
              write_level_text(&copy, &second, &error);

    assert(ok && strcmp(first.items, second.items) == 0);
    assert(copy.start == level->start && copy.goal == level->goal);
    assert(copy.other_goals.count == level->other_goals.count);
    text_free(&first);
    text_free(&second);
    level_free(&copy);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    ReadOptions options = options_for(size);
    Level level;
    Reading reading;
    Error error;

    if (!read_level_bytes("f", (const char *)data, size, &options, &level, &reading, &error)) {
        assert(strncmp(error.message, "f:", 2) == 0);
        assert_harmless(error.message);
        return 0;
    }
    assert_harmless(reading.remark);
    check_round_trip(&level);
    if (ends_choose(&level.world, &level.start, &level.goal, &error))
        check_round_trip(&level);
    level_free(&level);
    return 0;
}
