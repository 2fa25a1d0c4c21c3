#include "formats/read.h"

#include "base/utf8.h"
#include "formats/maze.h"
#include "formats/movingai.h"
#include "formats/native.h"
#include "formats/scenario.h"

const char *const format_names[] = {"auto", "karst", "movingai", "maze", "matrix", NULL};
const char *const spacing_names[] = {"auto", "tight", "spaced", NULL};

/* A plain maze stands for all that has no header: it sorts out matrices and bare grids itself. */
static Format detect(const Source *source)
{
    if (movingai_detect(source))
        return FORMAT_MOVINGAI;
    return native_detect(source) ? FORMAT_KARST : FORMAT_MAZE;
}

static bool read_any(const Source *source, const ReadOptions *options, Level *level,
                     Reading *reading)
{
    bool overrides = options->wall || options->floor || options->spacing != SPACING_AUTO;

    if (options->format == FORMAT_AUTO && scenario_detect(source))
        return source_fail(source, NULL, "is a scenario, not a level; run it with 'karst bench'");
    reading->format = options->format == FORMAT_AUTO ? detect(source) : options->format;
    if (reading->format == FORMAT_MAZE || reading->format == FORMAT_MATRIX)
        return maze_read(source, options, level, reading);
    if (overrides)
        return source_fail(source, NULL,
                           "has a header that fixes its glyphs; --wall, --floor and --spacing are "
                           "for plain mazes and matrices");
    if (reading->format == FORMAT_MOVINGAI)
        return movingai_read(source, level, reading);
    return native_read(source, false, level);
}

static bool read_and_free(Source *source, const ReadOptions *options, Level *level,
                          Reading *reading)
{
    bool ok = read_any(source, options, level, reading);

    source_free(source);
    utf8_defuse(reading->remark);
    if (!ok)
        level_free(level);
    return ok;
}

bool read_level_bytes(const char *name, const char *bytes, size_t length,
                      const ReadOptions *options, Level *level, Reading *reading, Error *error)
{
    Source source;

    level_init(level);
    *reading = (Reading){0};
    return source_from_bytes(&source, name, bytes, length, error) &&
           read_and_free(&source, options, level, reading);
}

bool read_level_file(const char *path, const ReadOptions *options, Level *level, Reading *reading,
                     Error *error)
{
    Source source;

    level_init(level);
    *reading = (Reading){0};
    return source_from_file(&source, path, error) &&
           read_and_free(&source, options, level, reading);
}
