/* Takes each input as the file of kept caves, in the working directory. */
#include "fuzz.h"

#include <stdio.h>
#include <unistd.h>

#include "store/kept.h"

/* Takes the place of the system's: waiting for the disk would be most of each run. */
int fsync(int fd)
{
    (void)fd;
    return 0;
}

/* Keeping one more cave loses nothing that the file held, understood or not. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    NamedCave cave = {recipe_default(), "words"};
    KeptCaves before = {0}, after = {0};
    Error error;
    FILE *file = fopen("kept", "w");
    bool ok = file && fwrite(data, 1, size, file) == size && fclose(file) == 0;

    assert(ok);
    if (!kept_load(".", &before, &error)) {
        assert_harmless(error.message);
        return 0;
    }
    ok = kept_change(".", &cave, true, &after, &error) && kept_load(".", &after, &error);
    assert(ok && kept_contains(&after, &cave.recipe) && after.unread == before.unread);
    for (size_t i = 0; i < before.caves.count; i++)
        assert(kept_contains(&after, &before.caves.items[i].recipe));
    kept_free(&before);
    kept_free(&after);
    return 0;
}
