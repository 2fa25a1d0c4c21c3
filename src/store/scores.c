#include "store/scores.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/parse.h"
#include "base/utf8.h"
#include "formats/source.h"
#include "store/safe_write.h"

#define SIGNATURE "karst scores"

enum { SCORES_VERSION = 1, SCORE_DECIMALS = 5, FINGERPRINT_DIGITS = 16, TITLE_SIZE = 200 };

/* The score file, split into the line about the level that was just played and all the others. */
typedef struct {
    uint64_t level;
    int64_t best; /* for `level`, or -1 */
    Text others;  /* the valid lines about other levels */
    Text own;     /* the line that holds `best` */
    bool damaged;
} ScoreFile;

static void add_line(Text *out, const Score *score)
{
    char cost[DECIMAL_SIZE];
    char title[TITLE_SIZE];

    snprintf(title, sizeof title, "%s", score->title ? score->title : "");
    utf8_defuse(title);
    text_printf(out, "%0*" PRIx64 " %s%s%s\n", FINGERPRINT_DIGITS, score->level,
                format_decimal(score->cost, SCORE_UNIT, SCORE_DECIMALS, cost), *title ? " " : "",
                title);
}

static bool parse_line(char *line, Score *score)
{
    const char *level = source_take_word(&line);
    const char *cost = source_take_word(&line);

    score->level = strtoull(level, NULL, 16);
    score->title = line;
    return strspn(level, "0123456789abcdef") == FINGERPRINT_DIGITS && !level[FINGERPRINT_DIGITS] &&
           parse_decimal(cost, SCORE_UNIT, &score->cost) && score->cost >= 0;
}

static void add_score(ScoreFile *file, const Score *score)
{
    if (score->level != file->level) {
        add_line(&file->others, score);
    } else if (file->best < 0 || score->cost < file->best) {
        file->best = score->cost;
        text_free(&file->own);
        add_line(&file->own, score);
    }
}

static bool read_lines(const Source *source, ScoreFile *file)
{
    const char *version_text = source_after_word(source->lines.items[0], SIGNATURE);
    uint64_t version = 0;

    if (version_text && parse_unsigned(version_text, &version) && version > SCORES_VERSION)
        return source_fail(source, NULL, "is from a newer karst, so this score was not saved");
    file->damaged = version != SCORES_VERSION;
    for (size_t i = version_text ? 1 : 0; i < source->lines.count; i++) {
        Score score;

        if (!*source->lines.items[i])
            continue;
        if (parse_line(source->lines.items[i], &score))
            add_score(file, &score);
        else
            file->damaged = true;
    }
    return true;
}

static bool read_file(const char *path, ScoreFile *file, Error *error)
{
    Source source;

    if (access(path, R_OK) != 0)
        return errno == ENOENT || store_fail(error, "read", path);
    if (!source_from_file(&source, path, error)) {
        file->damaged = true;
        return true;
    }

    bool ok = read_lines(&source, file);
    source_free(&source);
    return ok;
}

/* Renames a damaged score file, so that a new one loses nothing. `warning` says where it went. */
static bool set_aside(const char *path, Error *warning, Error *error)
{
    Text stem = {0};
    Text kept = {0};

    text_printf(&stem, "%s-", path);

    int fd = store_create(&stem, 1, ".damaged", &kept);
    bool ok = fd >= 0 && close(fd) == 0 && rename(path, kept.items) == 0;

    if (ok)
        error_set(warning, "the score file was damaged; it is kept as %s", kept.items);
    else
        store_fail(error, "set aside the damaged", path);
    if (!ok && fd >= 0)
        unlink(kept.items);
    text_free(&stem);
    text_free(&kept);
    return ok;
}

static bool write_file(const char *path, const ScoreFile *file, ScoreReport *report, Error *error)
{
    Text content = {.failed = file->others.failed || file->own.failed};

    text_printf(&content, SIGNATURE " %d\n%s%s", SCORES_VERSION, text_string(&file->others),
                text_string(&file->own));

    bool ok = (!file->damaged || set_aside(path, &report->warning, error)) &&
              store_write(path, &content, error);
    text_free(&content);
    return ok;
}

static bool update_file(const char *path, const Score *score, ScoreReport *report, Error *error)
{
    ScoreFile file = {.level = score->level, .best = -1};
    bool ok = read_file(path, &file, error);

    report->previous = file.best;
    add_score(&file, score);
    if (ok && (file.damaged || file.best != report->previous))
        ok = write_file(path, &file, report, error);
    text_free(&file.others);
    text_free(&file.own);
    return ok;
}

bool scores_record(const char *folder, const Score *score, ScoreReport *report, Error *error)
{
    Text path = {0};
    int lock = store_lock(folder, "scores", &path, error);

    *report = (ScoreReport){.previous = -1};

    bool ok = lock >= 0 && update_file(path.items, score, report, error);
    if (lock >= 0)
        close(lock);
    text_free(&path);
    return ok;
}

/*
 * The best descent has a line like a level's, so that karst 1.1 carries it over. The lowest cost is
 * kept, so its cost is what the descent fell short of DESCENT_CEILING by.
 */
enum { DESCENT_FINGERPRINT = 0, DESCENT_CEILING = 1000000, POINTS_A_PEARL = 100 };

bool scores_record_descent(const char *folder, DescentScore score, DescentScore *previous,
                           Error *warning, Error *error)
{
    int64_t points = (int64_t)score.pearls * POINTS_A_PEARL + score.depth;
    char title[TITLE_SIZE];
    Score line = {DESCENT_FINGERPRINT, (DESCENT_CEILING - points) * SCORE_UNIT, title};
    ScoreReport report;

    snprintf(title, sizeof title, "best descent: pearls %d, depth %d", score.pearls, score.depth);

    bool kept = scores_record(folder, &line, &report, error);
    points = report.previous < 0 ? 0 : MAX(DESCENT_CEILING - report.previous / SCORE_UNIT, 0);
    *previous = (DescentScore){(int)(points / POINTS_A_PEARL), (int)(points % POINTS_A_PEARL)};
    *warning = report.warning;
    return kept;
}
