#include "formats/read.h"

#include "base/utf8.h"
#include "formats/movingai.h"
#include "formats/native.h"

const char *const format_names[] = {"auto", "karst", "movingai", "maze", "matrix", NULL};
const char *const spacing_names[] = {"auto", "tight", "spaced", NULL};

static bool read_any(const Source *source, const ReadOptions *options, Level *level,
                     Reading *reading)
{
    reading->format = options->format;
    if (reading->format == FORMAT_AUTO && movingai_detect(source))
        reading->format = FORMAT_MOVINGAI;
    else if (reading->format == FORMAT_AUTO)
        reading->format = FORMAT_KARST;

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
