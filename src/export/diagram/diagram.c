#include "export/diagram/diagram.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "export/diagram/graph_diagram.h"
#include "export/diagram/grid_diagram.h"
#include "export/picture/render.h"
#include "game/document/paint.h"
#include "search/explain.h"
#include "search/method.h"
#include "view/phrases.h"

/* In the diagram's own units. It is always as wide, so its text is in proportion on any slide. */
enum { PAGE_WIDTH = 960, MARGIN = 24, CAPTION_HEIGHT = 84, LEGEND_HEIGHT = 76 };
enum { LARGEST_CELL = 110, TALLEST_GRID = 720, COORDINATES = 16 };
enum { TITLE_SIZE = 24, CAPTION_SIZE = 17, LEGEND_SIZE = 15, KEY_SIDE = 52 };

typedef struct {
    Position size;
    Extent map;
    double scale; /* pixels to a unit */
} DiagramLayout;

static DiagramLayout lay_out(const World *world, int cell)
{
    Point cells = render_size(world);
    double width = PAGE_WIDTH - 2 * MARGIN;

    if (!world_has_cells(world)) {
        double height = (double)PAGE_WIDTH * cells.y / cells.x;

        return (DiagramLayout){
            {PAGE_WIDTH, height},
            {MARGIN, CAPTION_HEIGHT + 4, width, height - CAPTION_HEIGHT - LEGEND_HEIGHT - 4},
            (double)cells.x * cell / PAGE_WIDTH};
    }

    double side = fmin(fmin(width / cells.x, (double)TALLEST_GRID / cells.y), LARGEST_CELL);
    Extent map = {(PAGE_WIDTH - side * cells.x) / 2, CAPTION_HEIGHT + COORDINATES, side * cells.x,
                  side * cells.y};
    return (DiagramLayout){
        {PAGE_WIDTH, ceil(map.y + map.height + LEGEND_HEIGHT)}, map, cell / side};
}

Point diagram_pixels(const Level *level, int cell)
{
    DiagramLayout layout = lay_out(&level->world, cell);

    return (Point){(int)lround(layout.size.x * layout.scale),
                   (int)lround(layout.size.y * layout.scale)};
}

/* "A* (octile), step 3 of 19", and once the search has ended, its result. */
static void say_progress(const Playback *playback, const World *world, Text *text)
{
    const Outcome *outcome = playback_result(playback, 0);
    char phrase[PHRASE_SIZE];

    text_printf(text, "%s, step %" PRIu64, phrase_method(&playback->lanes[0], false, phrase),
                playback->step);
    if (outcome)
        text_printf(text, ": %s", phrase_outcome(world, outcome, phrase));
    else
        text_printf(text, " of %" PRIu64, playback->total);
}

static bool draw_caption(const Slide *slide, const Playback *playback)
{
    const Scene *scene = slide->scene;
    const Level *level = scene->level;
    const Colour *roles = slide->theme->roles;
    const double width = PAGE_WIDTH - 2 * MARGIN;
    Text ends = {0}, progress = {0}, sentence = {0};

    text_printf(&ends, "From %s to %s", NODE_TEXT(&level->world, level->start),
                level->other_goals.count ? "any goal" : NODE_TEXT(&level->world, level->goal));
    if (scene->search) {
        say_progress(playback, &level->world, &progress);
        explain_step(scene->search, history_last_step(scene->history), &sentence);
    } else if (level->name.count) {
        text_puts(&sentence, text_string(&ends));
    }
    pen_text(slide->pen, (Position){MARGIN, 30},
             (TextStyle){TITLE_SIZE, roles[ROLE_TEXT], ANCHOR_START, true, 0.52 * width},
             text_string(level->name.count ? &level->name : &ends));
    pen_text(slide->pen, (Position){PAGE_WIDTH - MARGIN, 31},
             (TextStyle){CAPTION_SIZE + 2, roles[ROLE_ACCENT], ANCHOR_END, true, 0.42 * width},
             text_string(&progress));
    pen_text(slide->pen, (Position){MARGIN, 61},
             (TextStyle){CAPTION_SIZE, roles[ROLE_TEXT], .most_width = width},
             text_string(&sentence));

    bool whole = !ends.failed && !progress.failed && !sentence.failed;
    text_free(&ends);
    text_free(&progress);
    text_free(&sentence);
    return whole;
}

/* One row of the legend. It is gone through twice: first to measure it, and then to draw it. */
typedef struct {
    const Slide *slide;
    Position at;
    double em;  /* 0 while it is being measured */
    double ems; /* its width so far */
} LegendRow;

/* Returns where the entry's sample is centred. */
static Position add_label(LegendRow *row, const char *label)
{
    Position sample = {row->at.x + (row->ems + 0.6) * row->em, row->at.y};

    if (row->em > 0)
        pen_text(row->slide->pen, (Position){sample.x + row->em, sample.y},
                 (TextStyle){row->em, .colour = row->slide->theme->roles[ROLE_TEXT]}, label);
    row->ems += lettering_width(label) + 2.7;
    return sample;
}

static void add_swatch(LegendRow *row, Colour colour, double height, const char *label)
{
    Position at = add_label(row, label);

    if (row->em > 0)
        pen_box(row->slide->pen, extent_around(at, 1.2 * row->em, height * row->em), 0.12 * row->em,
                colour);
}

static void add_state(LegendRow *row, PatchKind state, const char *label)
{
    add_swatch(row, slide_fill(row->slide, state), 1.2, label);
}

static void add_badge(LegendRow *row, ColourRole role, char letter, const char *label)
{
    Position at = add_label(row, label);

    if (row->em > 0)
        slide_badge(row->slide, at, 1.2 * row->em, role, letter);
}

static void add_ground(LegendRow *row, const World *world)
{
    const Theme *theme = row->slide->theme;
    const Grid *grid = &world->grid;
    uint8_t glyphs[GLYPH_COUNT];
    char label[PHRASE_SIZE];

    if (grid->census[GLYPH_WALL])
        add_swatch(row, theme->roles[ROLE_ROCK_RIM], 1.2, "wall");
    for (int i = 0, count = paint_brushes(grid, glyphs); i < count; i++) {
        if (glyph_is_terrain(glyphs[i]) && grid->census[glyphs[i]])
            add_swatch(row, patch_colour(theme, grid->kinds, (Patch){PATCH_FLOOR, 0, glyphs[i]}),
                       1.2, phrase_terrain(world, &grid->kinds[glyphs[i]], label));
    }
    if (grid_has_portals(grid))
        add_badge(row, ROLE_PORTAL, '1', "portal");
}

/* Whether the step on show did this to any node. */
static bool step_has(const Scene *scene, EventKind kind)
{
    for (size_t i = 0; scene->step && i < scene->step->events.count; i++) {
        if (scene->step->events.items[i].kind == kind)
            return true;
    }
    return false;
}

static void add_entries(LegendRow *row)
{
    const Scene *scene = row->slide->scene;

    add_badge(row, ROLE_START, 'S', "start");
    add_badge(row, ROLE_GOAL, 'G', "goal");
    if (world_has_cells(scene_world(scene)))
        add_ground(row, scene_world(scene));
    if (!scene->search)
        return;
    add_state(row, PATCH_OPEN, "open");
    add_state(row, PATCH_CLOSED, "closed");
    if (row->slide->algorithm->two_sided)
        add_state(row, PATCH_CLOSED_BACK, "closed from the goal");
    if (!world_has_cells(scene_world(scene)))
        add_swatch(row, row->slide->theme->roles[ROLE_TREE], 0.25, "best way so far");
    if (step_has(scene, EVENT_EXPAND))
        add_state(row, PATCH_CURRENT, "just taken");
    if (step_has(scene, EVENT_IMPROVE))
        add_state(row, PATCH_IMPROVED, "improved");
    if (step_has(scene, EVENT_REOPEN))
        add_state(row, PATCH_REOPENED, "reopened");
    if (scene->path_count)
        add_state(row, PATCH_PATH, "path");
}

/* Says what the numbers mean. */
static const char *glossary(const Slide *slide, char out[3 * PHRASE_SIZE])
{
    const char *f_name = slide->algorithm->f_name;
    bool cells = world_has_cells(scene_world(slide->scene));
    const char *f_meaning = strcmp(f_name, "depth") == 0 ? "; depth counts the moves"
                            : strcmp(f_name, "f") != 0   ? ""
                            : cells                      ? "; f = g + h"
                                                         : "; each sum is g + h = f";

    if (!slide->scene->search)
        return !slide->guesses ? ""
               : cells ? "The number in each cell is h, the estimate of the cost to the goal."
                       : "h is the estimate of the cost to the goal.";
    snprintf(out, 3 * (size_t)PHRASE_SIZE, "g is the cost from the start%s%s.%s",
             slide->algorithm->uses_h ? "; h is the estimate to the goal" : "", f_meaning,
             cells ? " The arrow points to the parent." : "");
    return out;
}

static void draw_legend(const Slide *slide, double top)
{
    bool has_key = slide->scene->search && world_has_cells(scene_world(slide->scene));
    double left = MARGIN + (has_key ? KEY_SIDE + 16 : 0), width = PAGE_WIDTH - MARGIN - left;
    LegendRow row = {slide, .at = {left, top + 25}};
    char text[3 * PHRASE_SIZE];

    if (has_key)
        grid_diagram_draw_key(slide, (Extent){MARGIN, top + 13, KEY_SIDE, KEY_SIDE});
    add_entries(&row);
    row.em = MIN(LEGEND_SIZE, width / row.ems);
    row.ems = 0;
    add_entries(&row);
    pen_text(slide->pen, (Position){left, top + 53},
             (TextStyle){LEGEND_SIZE, slide->theme->roles[ROLE_MUTED], .most_width = width},
             glossary(slide, text));
}

/* Whether nodes that are not reached have an h that is worth showing. */
static bool has_guesses(const Level *level)
{
    const World *world = &level->world;
    Method method = level->settings.method;

    return algorithm_info(method.algorithm)->uses_h &&
           (world_has_cells(world) || world_size(world) <= GRAPH_DIAGRAM_MOST_NAMED) &&
           strcmp(method_heuristic_name(world, method), "zero") != 0;
}

bool diagram_draw(Pen *pen, const Theme *theme, const Film *film, int cell, const char *command,
                  Error *error)
{
    const Level *level = film->level;
    DiagramLayout layout = lay_out(&level->world, cell);
    Scene scene = film_scene(film);
    Search *guesses = NULL;

    if (has_guesses(level)) {
        guesses = search_new(&level->world, level->settings.method, error);
        if (!guesses)
            return false;
        search_start_any(guesses, level->start, level_goals(level));
    }

    Slide slide = {pen, theme, &scene, algorithm_info(level->settings.method.algorithm), guesses};
    pen->scale = layout.scale;
    if (pen->svg)
        pen_begin_svg(pen, layout.size, level->name.items, command);
    pen_box(pen, (Extent){-1, -1, layout.size.x + 2, layout.size.y + 2}, 0,
            theme->roles[ROLE_PAGE]);
    (world_has_cells(&level->world) ? grid_diagram_draw : graph_diagram_draw)(&slide, layout.map);
    draw_legend(&slide, layout.size.y - LEGEND_HEIGHT);

    bool whole = draw_caption(&slide, &film->playback);
    if (pen->svg)
        pen_end_svg(pen);
    search_free(guesses);
    return whole || error_memory(error);
}

bool diagram_can_spell(const Level *level)
{
    const Graph *graph = &level->world.graph;

    for (size_t i = 0; graph->nodes.count <= GRAPH_DIAGRAM_MOST_NAMED && i < graph->nodes.count;
         i++) {
        if (!lettering_has_all(graph->nodes.items[i].name))
            return false;
    }
    return lettering_has_all(text_string(&level->name));
}
