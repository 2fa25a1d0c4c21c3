#include "export/export.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/utf8.h"
#include "export/diagram/diagram.h"
#include "export/picture/render.h"
#include "export/writers.h"
#include "store/safe_write.h"

typedef enum {
    TYPE_PNG,
    TYPE_SVG,
    TYPE_GIF,
    TYPE_JSON,
    TYPE_CSV,
    TYPE_MAP,
    TYPE_TMJ,
    TYPE_LEVEL,
    TYPE_TEXT,
    TYPE_COUNT
} ExportType;

const char *const export_type_names[TYPE_COUNT + 1] = {
    [TYPE_PNG] = "png",   [TYPE_SVG] = "svg",     [TYPE_GIF] = "gif",
    [TYPE_JSON] = "json", [TYPE_CSV] = "csv",     [TYPE_MAP] = "map",
    [TYPE_TMJ] = "tmj",   [TYPE_LEVEL] = "level", [TYPE_TEXT] = "text",
};

/* What a type can hold beyond walls, floor, a start and a goal. */
enum {
    HOLDS_TERRAIN = 1 << 0,
    HOLDS_PORTALS = 1 << 1,
    HOLDS_MORE_GOALS = 1 << 2,
    HOLDS_GRAPHS = 1 << 3,
    HOLDS_SEARCH = 1 << 4,
    HOLDS_RULES = 1 << 5,
    HOLDS_ANY_GRID = HOLDS_TERRAIN | HOLDS_PORTALS | HOLDS_MORE_GOALS | HOLDS_RULES,
    HOLDS_ANY_LEVEL = HOLDS_ANY_GRID | HOLDS_GRAPHS,
};

enum { SVG_MOST_CELLS = 1024 * 1024 };

/*
 * Which grids are drawn as diagrams. One that is larger than usual has to be asked for by --cell.
 */
enum { DIAGRAM_USUAL_CELLS = 400, DIAGRAM_MOST_SIDE = 64, DIAGRAM_MOST_CELLS = 1600 };

/* In pixels to a cell. */
enum { DIAGRAM_LEAST_CELL = 40, DIAGRAM_GRID_CELL = 100, DIAGRAM_GRAPH_CELL = 20 };

typedef struct {
    const char *ending;
    bool (*write)(const ExportJob *job);
    unsigned holds;
    bool has_tileset;            /* it also writes a picture, in a second file beside the first */
    int64_t most_pixels;         /* 0 for a type that is not made of pixels */
    const char *missing_library; /* one that it needs and this build lacks, or NULL */
} ExportTypeInfo;

static const ExportTypeInfo types[TYPE_COUNT] = {
    [TYPE_PNG] = {".png", export_write_png, HOLDS_ANY_LEVEL | HOLDS_SEARCH,
                  .most_pixels = (int64_t)GRID_MAX_SIDE * GRID_MAX_SIDE,
                  .missing_library = HAVE_PNG ? NULL : "libpng"},
    [TYPE_SVG] = {".svg", export_write_svg, .holds = HOLDS_ANY_LEVEL | HOLDS_SEARCH},
    [TYPE_GIF] = {".gif", export_write_gif, HOLDS_ANY_LEVEL | HOLDS_SEARCH,
                  .most_pixels = INT64_C(2048) * 2048,
                  .missing_library = HAVE_GIF ? NULL : "giflib"},
    [TYPE_JSON] = {".json", export_write_json, .holds = HOLDS_ANY_GRID},
    [TYPE_CSV] = {".csv", export_write_csv, .holds = HOLDS_TERRAIN},
    [TYPE_MAP] = {".map", export_write_movingai, .holds = 0},
    [TYPE_TMJ] = {".tmj", export_write_tmj, HOLDS_ANY_GRID, .has_tileset = true,
                  .missing_library = HAVE_PNG ? NULL : "libpng"},
    [TYPE_LEVEL] = {".level", export_write_native, .holds = HOLDS_ANY_LEVEL},
    [TYPE_TEXT] = {".txt", export_write_text, .holds = HOLDS_ANY_LEVEL | HOLDS_SEARCH},
};

/* NULL if the export goes to standard output. */
static const char *file_path(const ExportOptions *options)
{
    return options->path && strcmp(options->path, "-") != 0 ? options->path : NULL;
}

/* The index of the type that has the path's ending, or -1. */
static int type_of_path(const char *path)
{
    const char *ending = strrchr(path, '.');

    for (int i = 0; ending && i < TYPE_COUNT; i++) {
        if (strcasecmp(ending, types[i].ending) == 0)
            return i;
    }
    return -1;
}

bool export_claims_path(const char *path)
{
    int index = type_of_path(path);

    return index >= 0 && index != TYPE_LEVEL && index != TYPE_TEXT;
}

static bool choose_type(const ExportOptions *options, int *index, Error *error)
{
    const char *path = file_path(options);

    if (options->type || !path)
        return parse_choice(options->type ? options->type : "text", export_type_names, index,
                            error) ||
               error_prefix(error, "--type: ");
    *index = type_of_path(path);
    if (*index >= 0)
        return true;

    Text names = {0};
    for (size_t i = 0; i < TYPE_COUNT; i++)
        text_printf(&names, "%s%s", i ? ", " : "", export_type_names[i]);
    error_set(error, "the ending of '%.200s' names no type: give --type, one of %s", path,
              text_string(&names));
    text_free(&names);
    return false;
}

bool export_makes_picture(const ExportOptions *options)
{
    int index;

    return choose_type(options, &index, &(Error){0}) &&
           (types[index].most_pixels || types[index].has_tileset || index == TYPE_SVG);
}

static int64_t pixels_in(Point size, int cell)
{
    return (int64_t)size.x * size.y * cell * cell;
}

static int cell_for(const ExportOptions *options, Point size)
{
    return options->cell ? options->cell : render_default_cell(size);
}

/* Refuses a picture that is too large, and names the largest --cell that would fit. */
static bool check_pixels(int index, Point size, int cell, Error *error)
{
    int64_t most = types[index].most_pixels;
    int fitting = MIN(cell, RENDER_MOST_SIDE / MAX(MAX(size.x, size.y), 1));

    while (fitting > 0 && pixels_in(size, fitting) > most)
        fitting--;
    if (fitting == cell)
        return true;
    if (fitting == 0)
        return error_set(error, "a %dx%d level is too large for a %s, even with --cell 1", size.x,
                         size.y, export_type_names[index]);
    return error_set(error, "a %s of %lldx%lld pixels is too large: use --cell %d or less",
                     export_type_names[index], (long long)size.x * cell, (long long)size.y * cell,
                     fitting);
}

static bool check_type(int index, const ExportOptions *options, Point size, Error *error)
{
    const ExportTypeInfo *type = &types[index];
    const char *name = export_type_names[index];

    if (type->missing_library)
        return error_set(error, "cannot write %s: this karst was built without %s", name,
                         type->missing_library);
    if (options->search && !(type->holds & HOLDS_SEARCH))
        return error_set(error, "--%s is for png, svg%s and text: %s cannot hold a search",
                         options->has_step ? "step" : "search", options->has_step ? "" : ", gif",
                         name);
    if (options->has_step && index == TYPE_GIF)
        return error_set(error, "--step is for png, svg and text: a gif shows every step");
    if (index == TYPE_SVG && pixels_in(size, 1) > SVG_MOST_CELLS)
        return error_set(error, "a %dx%d level is too large for an svg: use png", size.x, size.y);
    if (!file_path(options) && (type->has_tileset || (type->most_pixels && options->terminal)))
        return error_set(error, "name a file for the %s with -o", name);
    return !type->most_pixels || check_pixels(index, size, cell_for(options, size), error);
}

bool export_check(const ExportOptions *options, Point size, Error *error)
{
    int index;

    return choose_type(options, &index, error) && check_type(index, options, size, error);
}

/* Appends an option for each rule that is not the default. */
static void describe_rules(const Settings *settings, Text *options)
{
    char value[SETTING_VALUE_SIZE];

    for (Setting rule = SETTING_MOVES; rule <= SETTING_LAST_RULE; rule++) {
        if (strcmp(settings_format(settings, rule, value), setting_choices(rule)[0]) != 0)
            text_printf(options, " --%s %s", setting_names[rule], value);
    }
}

/* Text is a picture, which needs no rules, unless it is the bare map and so can be read back. */
static unsigned features_held(int index, const ExportOptions *options)
{
    bool bare_text = index == TYPE_TEXT && !options->search && options->depth == DEPTH_NONE;

    return types[index].holds & ~(bare_text ? (unsigned)HOLDS_RULES : 0);
}

/* Says which features of the level the type could not hold. */
static void note_losses(int index, const ExportOptions *options, const Level *level, Text *note)
{
    const Grid *grid = &level->world.grid;
    Text rules = {0};

    text_puts(&rules, "the rules: read it back with");
    size_t without_options = rules.count;
    describe_rules(&level->settings, &rules);
    if (rules.count > without_options && (index == TYPE_CSV || index == TYPE_MAP)) {
        Point start = grid_point(grid, level->start), goal = grid_point(grid, level->goal);

        /* These types have no ends either, so the rules alone would not bring the cost back. */
        text_printf(&rules, " --from %d,%d --to %d,%d", start.x, start.y, goal.x, goal.y);
    }

    const struct {
        unsigned feature;
        bool present;
        const char *loss;
    } features[] = {
        {HOLDS_TERRAIN, world_has_cells(&level->world) && grid_has_terrain(grid),
         "terrain, which is written as floor"},
        {HOLDS_PORTALS, world_has_cells(&level->world) && grid_has_portals(grid),
         "portals, which are left out"},
        {HOLDS_MORE_GOALS, level->other_goals.count > 0, "more than one goal"},
        {HOLDS_RULES, world_has_rules(&level->world) && rules.count > without_options, rules.items},
    };

    for (size_t i = 0, count = 0; i < COUNT_OF(features); i++) {
        if (!features[i].present || features_held(index, options) & features[i].feature)
            continue;
        if (count++)
            text_printf(note, ", or %s", features[i].loss);
        else
            text_printf(note, "%s cannot hold %s", export_type_names[index], features[i].loss);
    }
    text_free(&rules);
}

/* A generated level keeps its command in its first comment, through any number of files. */
static void find_command(const Level *level, const ExportOptions *options, Text *command)
{
    static const char opening[] = " karst generate ";
    const char *comments = text_string(&level->comments);

    if (options->command)
        text_puts(command, options->command);
    else if (strncmp(comments, opening, strlen(opening)) == 0)
        text_add(command, comments + 1, strcspn(comments + 1, "\n"));
}

/* Any device counts, since /dev/tty and /dev/stdout may lead to a terminal too. */
static bool may_reach_terminal(const ExportOptions *options)
{
    const char *path = file_path(options);
    struct stat status;

    return path ? stat(path, &status) == 0 && S_ISCHR(status.st_mode) : options->terminal;
}

/* A file keeps a level's names and notes as they are, but a terminal would obey their controls. */
static void defuse_lines(Text *text)
{
    Text safe = {.failed = text->failed};

    for (const char *rest = text_string(text); *rest;) {
        const char *start = rest;
        uint32_t code = utf8_next(&rest);

        if (code == '\n' || utf8_is_harmless(code))
            text_add(&safe, start, (size_t)(rest - start));
        else
            text_puts(&safe, code == '\t' ? " " : "?");
    }
    text_free(text);
    *text = safe;
}

/* Whether the picture has numbers, a caption and a legend. A generated cave is scenery at first. */
static bool is_diagram(int index, const ExportOptions *options, const World *world, bool generated)
{
    Point size = render_size(world);
    bool usual = size.x * size.y <= DIAGRAM_USUAL_CELLS;

    if (!types[index].most_pixels && index != TYPE_SVG)
        return false;
    if (!world_has_cells(world))
        return true;
    if (MAX(size.x, size.y) > DIAGRAM_MOST_SIDE || size.x * size.y > DIAGRAM_MOST_CELLS ||
        (generated && !options->search))
        return false;
    if (usual && index == TYPE_SVG)
        return true;
    return options->cell ? options->cell >= DIAGRAM_LEAST_CELL
                         : usual && options->search && (!generated || options->has_step);
}

/* Its caption and legend make a diagram larger than the cells that check_type has allowed for. */
static bool size_diagram(int index, ExportJob *job)
{
    const World *world = &job->level->world;
    int64_t most = types[index].most_pixels;
    int wanted = job->options->cell       ? job->options->cell
                 : world_has_cells(world) ? DIAGRAM_GRID_CELL
                 : index == TYPE_GIF      ? job->cell
                                          : DIAGRAM_GRAPH_CELL;

    job->cell = wanted;
    while (most && pixels_in(diagram_pixels(job->level, job->cell), 1) > most)
        job->cell--;
    return job->cell == wanted || !job->options->cell ||
           error_set(job->error, "that %s is too large with its caption: use --cell %d or less",
                     export_type_names[index], job->cell);
}

bool export_level(const Level *level, const ExportOptions *options, Text *output, Text *note,
                  Error *error)
{
    Point size = render_size(&level->world);
    const char *path = file_path(options);
    Text file = {0};
    Text command = {0};
    int index;

    if (!choose_type(options, &index, error) || !check_type(index, options, size, error))
        return false;
    if (!world_has_cells(&level->world) && !(types[index].holds & HOLDS_GRAPHS))
        return error_set(error, "%s cannot hold a graph: use png, svg, gif, level or text",
                         export_type_names[index]);

    find_command(level, options, &command);

    ExportJob job = {.level = level,
                     .options = options,
                     .path = path,
                     .diagram = is_diagram(index, options, &level->world, command.count),
                     .cell = cell_for(options, size),
                     .command = command.items,
                     .out = path ? &file : output,
                     .error = error};
    bool written = (!job.diagram || size_diagram(index, &job)) && types[index].write(&job);
    if (index == TYPE_LEVEL && may_reach_terminal(options))
        defuse_lines(job.out);
    written = written && (!job.out->failed || error_memory(error)) &&
              (!path || store_send(path, &file, error));
    text_free(&file);
    text_free(&command);
    if (written)
        note_losses(index, options, level, note);
    if (written && job.diagram && index != TYPE_SVG && !diagram_can_spell(level))
        text_printf(note, "%s has only plain Latin letters: svg can show any name",
                    export_type_names[index]);
    return written;
}
