#include "formats/read.h"

#include <string.h>

#include "base/utf8.h"
#include "formats/exported/exported.h"
#include "formats/graph/edges.h"
#include "formats/graph/estimates.h"
#include "formats/graph/number_matrix.h"
#include "formats/image/image.h"
#include "formats/maze/costs.h"
#include "formats/maze/maze.h"
#include "formats/movingai/map.h"
#include "formats/movingai/scenario.h"
#include "formats/native/read.h"
#include "formats/remark.h"
#include "formats/rooms/rooms.h"

typedef struct {
    /* NULL for a format that is used only when --format names it. */
    Confidence (*detect)(const Source *source, const ReadOptions *options);
    bool (*read)(const Source *source, const ReadOptions *options, Level *level, Reading *reading);
    bool binary;       /* it is given `source->text` as raw bytes, and no lines */
    bool takes_glyphs; /* --wall, --floor and --spacing apply to it */
    bool takes_shade;  /* --wall alone applies to it */
} FormatReader;

/* A Moving AI file has a `map` line too, which would pass for the one in a karst level. */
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
    "auto",   "karst", "movingai",  "json",  "tmj",   "maze",
    "matrix", "costs", "adjacency", "edges", "image", "rooms",
};

/* Of two formats that are equally sure, the earlier reads the file. */
static const FormatReader readers[FORMAT_COUNT] = {
    [FORMAT_KARST] = {.detect = detect_native, .read = read_native},
    [FORMAT_MOVINGAI] = {.detect = movingai_detect, .read = movingai_read},
    [FORMAT_JSON] = {.detect = exported_json_detect, .read = exported_json_read},
    [FORMAT_TMJ] = {.detect = exported_tmj_detect, .read = exported_tmj_read},
    [FORMAT_MAZE] = {.detect = maze_detect, .read = maze_read, .takes_glyphs = true},
    [FORMAT_MATRIX] = {.read = maze_read, .takes_glyphs = true},
    [FORMAT_COSTS] = {.detect = costs_detect, .read = costs_read},
    [FORMAT_ADJACENCY] = {.detect = number_matrix_detect, .read = number_matrix_read},
    [FORMAT_EDGES] = {.detect = edges_detect, .read = edges_read},
    [FORMAT_IMAGE] = {.detect = image_detect,
                      .read = image_read,
                      .binary = true,
                      .takes_shade = true},
    [FORMAT_ROOMS] = {.detect = rooms_detect, .read = rooms_read},
};

/* The format to use among the binary ones, or among the others. FORMAT_AUTO if there is none. */
static Format choose_format(const Source *source, const ReadOptions *options, bool binary)
{
    Format surest = FORMAT_AUTO;
    Confidence highest = CONFIDENCE_NONE;

    if (options->format != FORMAT_AUTO)
        return readers[options->format].binary == binary ? options->format : FORMAT_AUTO;
    for (Format format = 0; format < FORMAT_COUNT && highest < CONFIDENCE_CERTAIN; format++) {
        const FormatReader *reader = &readers[format];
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

static bool run_reader(Format format, const Source *source, const ReadOptions *options,
                       Level *level, Reading *reading)
{
    const FormatReader *reader = &readers[format];

    reading->format = format;
    if (!reader->takes_glyphs &&
        ((options->wall && !reader->takes_shade) || options->floor || options->spacing))
        return source_fail(source, NULL,
                           "is in the format '%s'; --wall, --floor and --spacing are for plain "
                           "mazes and matrices",
                           format_names[format]);
    return reader->read(source, options, level, reading);
}

/* Whether the level has the place that --from or --to names, if one does. */
static bool accepts_end(const Level *level, const char *end, Error *error)
{
    Node node;

    return !end || strcmp(end, HINT_ANY_PLACE) == 0 ||
           world_parse_node(&level->world, end, &node, error);
}

/* A HintTrial: reads a copy of a decoded source, and throws the level away. */
static bool is_readable(const void *source, const ReadOptions *options)
{
    Source copy;
    Level level;
    Error error;

    if (!source_clone(&copy, source, &error))
        return false;
    level_init(&level);

    bool ok =
        run_reader(choose_format(&copy, options, false), &copy, options, &level, &(Reading){0}) &&
        accepts_end(&level, options->from, &error) && accepts_end(&level, options->to, &error);
    level_free(&level);
    source_free(&copy);
    return ok;
}

/* Replaces the error, and returns true, if the file is of a known kind that karst does not read. */
static bool explain_foreign_kind(const Source *source)
{
    static const struct {
        const char *firsts; /* what the file may begin with */
        const char *sign;   /* somewhere in it */
        const char *cause;
    } kinds[] = {
        {"<", "encoding=\"base64\"",
         "is a Tiled map with packed layers; set its tile layer format to CSV"},
        {"<", "<svg", "is a picture in the format SVG; save it as PNG"},
        {"<", "<edge ", "is a graph in XML; save its edges as CSV, under the heading from,to,cost"},
        {"{[", "\"source\":",
         "lists edges as JSON objects; save them as CSV, under the heading from,to,cost"},
    };

    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
        for (size_t i = 0;
             strchr(kinds[kind].firsts, *source->lines.items[0]) && i < source->lines.count; i++) {
            if (strstr(source->lines.items[i], kinds[kind].sign)) {
                source_fail(source, NULL, "%s", kinds[kind].cause);
                return true;
            }
        }
    }
    return false;
}

static bool read_text(Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    OptionHints hints = {0};

    /* Colour codes stay in a karst level, so that its notes are read back as they were saved. */
    if (!source_decode(source) || (!native_detect(source) && !source_strip_colours(source)))
        return false;
    if (options->format == FORMAT_AUTO && scenario_detect(source))
        return source_fail(source, NULL, "is a scenario, not a level; run it with 'karst bench'");
    source->hints = &hints;

    bool ok = run_reader(choose_format(source, options, false), source, options, level, reading);
    source->hints = NULL;
    if (!ok && !explain_foreign_kind(source))
        hints_explain(&hints, options, is_readable, source, format_names, source->error);
    return ok;
}

static bool is_ascii(const char *text)
{
    while (*text && (uint8_t)*text < 0x80)
        text++;
    return !*text;
}

static bool has_names_beyond_ascii(const Level *level)
{
    const Graph *graph = &level->world.graph;
    bool ascii = is_ascii(text_string(&level->name)) && is_ascii(text_string(&level->notes));

    for (size_t i = 0; i < graph->nodes.count; i++)
        ascii = ascii && is_ascii(graph->nodes.items[i].name);
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++)
        ascii = ascii && is_ascii(level->world.grid.kinds[glyph].name);
    return !ascii;
}

/* Adds to the remark what karst will choose or has had to guess, whatever the format. */
static void add_caveats(const Source *source, const ReadOptions *options, const Level *level,
                        Reading *reading)
{
    bool no_start = level->start == NO_NODE && !options->from;
    bool no_goal = level->goal == NO_NODE && !options->to;
    size_t goals = options->to ? 1 : goals_count(level_goals(level));

    /* A karst level has no remark, and does not get one for its ends. */
    if (*reading->remark && (no_start || no_goal))
        remark_add(reading, "%s",
                   !no_goal    ? "the start is chosen by karst (set it with --from)"
                   : !no_start ? "the goal is chosen by karst (set it with --to)"
                               : "the ends are chosen by karst (set them with --from and --to)");
    if (*reading->remark && goals > 1)
        remark_add(reading, "the nearest of %zu goals is chosen", goals);
    if (source->guessed_encoding && has_names_beyond_ascii(level))
        remark_add(reading,
                   "the file's code page is a guess: if a name looks wrong, save it as UTF-8");
}

static bool read_source(Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    Format binary = choose_format(source, options, true);
    bool ok = binary != FORMAT_AUTO ? run_reader(binary, source, options, level, reading)
                                    : read_text(source, options, level, reading);

    if (!ok)
        return false;
    if (options->estimates &&
        !estimates_read_file(options->estimates, level, reading, source->error))
        return false;
    add_caveats(source, options, level, reading);
    return true;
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
