/* Takes each input as a score file and as a recovery file, in the working directory. */
#include "fuzz.h"

#include <stdio.h>
#include <unistd.h>

#include "store/recovery.h"
#include "store/scores.h"

/* Takes the place of the system's: waiting for the disk would be most of each run. */
int fsync(int fd)
{
    (void)fd;
    return 0;
}

static void put_file(const char *path, const uint8_t *data, size_t size)
{
    FILE *file = fopen(path, "w");
    bool ok = file && fwrite(data, 1, size, file) == size && fclose(file) == 0;

    assert(ok);
}

/* Whatever the file was, one score leaves it sound. */
static void check_scores(void)
{
    const Score score = {0xff, SCORE_UNIT, "title"};
    ScoreReport report;
    Error error;

    if (!scores_record(".", &score, &report, &error))
        return;
    unlink("scores-1.damaged");

    bool ok = scores_record(".", &score, &report, &error);
    assert(ok && !*report.warning.message && report.previous >= 0 && report.previous <= score.cost);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Recovery recovery;

    put_file("scores", data, size);
    check_scores();
    put_file("recovery-1.level", data, size);
    if (recovery_find(".", &recovery))
        recovery_free(&recovery);
    return 0;
}
