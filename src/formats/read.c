#include "formats/read.h"

#include "base/utf8.h"
#include "formats/graph/edges.h"
#include "formats/graph/estimates.h"
#include "formats/maze/maze.h"
#include "formats/movingai.h"
#include "formats/native.h"
#include "formats/scenario.h"

typedef struct {
    /* NULL for a format that is used only when --format names it. */
    Confidence (*detect)(const Source *source, const ReadOptions *options);
    bool (*read)(const Source *source, const ReadOptions *options, Level *level, Reading *reading);
    bool binary;       /* it is given `source->text` as raw bytes, and no lines */
    bool takes_glyphs; /* --wall, --floor and --spacing apply to it */
} Reader;

static Confidence detect_native(const Source *source, const ReadOptions *options)
{
    (void)options;
    return native_detect(source) && !movingai_detect(source, options) ? CONFIDENCE_CERTAIN
                                                                      : CONFIDENCE_NONE;
}

static bool read_native(const Source *source, const ReadOptions *options, Level *level,
                        Reading *reading)
{
    reading->native = true;
    return native_read(source, options->from ? ALLOW_SECOND_START : 0, level);
}

const char *const spacing_names[] = {"auto", "tight", "spaced", NULL};
const char *const format_names[FORMAT_COUNT + 1] = {
    "auto", "karst", "movingai", "maze", "matrix", "costs", "edges", "image", "rooms",
};

/* Of two formats that are equally sure, the earlier reads the file. */
static const Reader readers[FORMAT_COUNT] = {
    [FORMAT_KARST] = {detect_native, read_native},
    [FORMAT_MOVINGAI] = {movingai_detect, movingai_read},
    [FORMAT_MAZE] = {maze_detect, maze_read, .takes_glyphs = true},
    [FORMAT_MATRIX] = {NULL, maze_read, .takes_glyphs = true},
    [FORMAT_EDGES] = {edges_detect, edges_read},
};

/* The format to use among the binary ones, or among the others. FORMAT_AUTO if there is none. */
static Format choose_format(const Source *source, const ReadOptions *options, bool binary)
{
    Format surest = FORMAT_AUTO;
    Confidence highest = CONFIDENCE_NONE;

    if (options->format != FORMAT_AUTO)
        return readers[options->format].binary == binary ? options->format : FORMAT_AUTO;
    for (Format format = 0; format < FORMAT_COUNT && highest < CONFIDENCE_CERTAIN; format++) {
        const Reader *reader = &readers[format];
        Confidence confidence = reader->detect && reader->binary == binary
                                    ? reader->detect(source, options)
                                    : CONFIDENCE_NONE;

        if (confidence > highest) {
            surest = format;
            highest = confidence;
        }
    }
    return surest;
}

static bool is_binary_format(const Source *source)
{
    return choose_format(source, &(ReadOptions){0}, true) != FORMAT_AUTO;
}

static bool read_source(Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    reading->format = choose_format(source, options, true);
    if (reading->format == FORMAT_AUTO) {
        if (!source_decode(source))
            return false;
        if (options->format == FORMAT_AUTO && scenario_detect(source))
            return source_fail(source, NULL,
                               "is a scenario, not a level; run it with 'karst bench'");
        reading->format = choose_format(source, options, false);
    }

    const Reader *reader = &readers[reading->format];
    if (!reader->read)
        return source_fail(source, NULL, "cannot be read as %s", format_names[reading->format]);
    if (!reader->takes_glyphs && (options->wall || options->floor || options->spacing))
        return source_fail(source, NULL,
                           "has a header that fixes its glyphs; --wall, --floor and --spacing are "
                           "for plain mazes and matrices");
    return reader->read(source, options, level, reading) &&
           (!options->estimates ||
            estimates_read_file(options->estimates, level, reading, source->error));
}

static bool read_and_free(Source *source, const ReadOptions *options, Level *level,
                          Reading *reading)
{
    bool ok = read_source(source, options, level, reading);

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
    return source_copy(&source, name, bytes, length, error) &&
           read_and_free(&source, options, level, reading);
}

bool read_level_file(const char *path, const ReadOptions *options, Level *level, Reading *reading,
                     Error *error)
{
    Source source;

    level_init(level);
    *reading = (Reading){0};
    return source_load(&source, path, is_binary_format, error) &&
           read_and_free(&source, options, level, reading);
}
