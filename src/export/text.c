/*
 * Exports a level as text. In colour it looks as it does on the screen. Without colour, a grid is
 * one plain character for each cell.
 */
#include "base/utf8.h"
#include "export/film.h"
#include "export/text_map.h"
#include "export/writers.h"
#include "view/map/map.h"
#include "view/map/markers.h"

enum { MOST_COLUMNS = 1024, USUAL_COLUMNS = 80, USUAL_ROWS = 22 };

/* Expanded floor is drawn as `:` and the path as `*`. */
static void write_glyphs(const Scene *scene, Text *out)
{
    const Grid *grid = &scene_world(scene)->grid;
    TextMap map = text_map_begin(scene->level, out);

    for (Node cell = 0; scene->search && cell < grid_size(grid); cell++) {
        if (grid->cells[cell] == GLYPH_FLOOR && scene_visit(scene, cell).state == VISIT_CLOSED)
            text_map_mark(&map, &cell, 1, ':');
    }
    if (scene->path_count)
        text_map_mark(&map, scene->paths[0].nodes, scene->paths[0].count, '*');
    text_map_mark_start(&map);
    text_map_mark_goals(&map);
}

/* Appends a colour's parameters to an escape sequence. `base` is ECMA-48's: 30 for the foreground,
 * 40 for the background. */
static void write_colour(Colour colour, int base, Text *out)
{
    if (colour == COLOUR_DEFAULT)
        return;
    if (colour & COLOUR_DIRECT)
        text_printf(out, ";%d;2;%d;%d;%d", base + 8, colour >> 16 & 0xff, colour >> 8 & 0xff,
                    colour & 0xff);
    else if (colour >= 16)
        text_printf(out, ";%d;5;%d", base + 8, colour);
    else
        text_printf(out, ";%d", colour < 8 ? base + colour : base + 60 + colour - 8);
}

static void write_ink(const Cell *cell, Text *out)
{
    text_printf(out, "\033[0%s%s%s", cell->attributes & ATTR_BOLD ? ";1" : "",
                cell->attributes & ATTR_UNDERLINE ? ";4" : "",
                cell->attributes & ATTR_REVERSE ? ";7" : "");
    write_colour(cell->fg, 30, out);
    write_colour(cell->bg, 40, out);
    text_puts(out, "m");
}

static void write_canvas(const Canvas *canvas, bool coloured, Text *out)
{
    for (int y = 0; y < canvas->height; y++) {
        const Cell *row = canvas_cell(canvas, 0, y);
        int width = canvas->width;
        char bytes[UTF8_MAX];

        while (!coloured && width > 0 && row[width - 1].glyph == ' ')
            width--;
        for (const Cell *cell = row; cell < row + width; cell++) {
            if (coloured && (cell == row || cell->fg != cell[-1].fg || cell->bg != cell[-1].bg ||
                             cell->attributes != cell[-1].attributes))
                write_ink(cell, out);
            if (cell->glyph)
                text_add(out, bytes, utf8_encode(cell->glyph, bytes));
        }
        text_puts(out, coloured ? "\033[0m\n" : "\n");
    }
}

/*
 * The size of the drawing in characters. A small grid gets two columns for each cell. A larger one
 * gets two cells in each character, and is shrunk if it is still too wide.
 */
static Rect area_for(const World *world, int columns)
{
    const Grid *grid = &world->grid;

    columns = columns ? MIN(columns, MOST_COLUMNS) : MOST_COLUMNS;
    if (!world_has_cells(world))
        return (Rect){0, 0, MIN(columns, USUAL_COLUMNS), USUAL_ROWS};
    if (2 * grid->width <= MIN(columns, USUAL_COLUMNS) && grid->height <= USUAL_ROWS)
        return (Rect){0, 0, 2 * grid->width, grid->height};

    int shrink = (grid->width + columns - 1) / columns;
    return (Rect){0, 0, (grid->width + shrink - 1) / shrink,
                  (grid->height + 2 * shrink - 1) / (2 * shrink)};
}

/* Draws a graph at the zoom that shows the cost of each edge. */
static void draw_graph(const Theme *theme, Canvas *canvas, Rect area, const Scene *scene)
{
    Camera camera = {0};
    Backdrop backdrop = {0};
    Pane pane = {theme, canvas, area, &camera, &backdrop};

    camera_set(&camera, scene_world(scene), (Point){area.width, area.height}, RUNG_TILES);
    map_draw(&pane, scene);
    markers_draw(&pane, scene);
    backdrop_free(&backdrop);
}

static bool write_drawing(const ExportJob *job, const Scene *scene)
{
    const ExportOptions *options = job->options;
    Rect area = area_for(scene_world(scene), options->columns);
    Canvas canvas = {.ascii = options->ascii};
    Theme theme;

    if (!canvas_resize(&canvas, area.width, area.height))
        return error_memory(job->error);
    theme_init(&theme, options->theme, options->depth);
    canvas_fill(&canvas, area, ' ', theme_text(&theme, ROLE_TEXT));
    if (world_has_cells(scene_world(scene)))
        map_draw_whole(&theme, &canvas, area, scene);
    else
        draw_graph(&theme, &canvas, area, scene);
    write_canvas(&canvas, options->depth != DEPTH_NONE, job->out);
    canvas_free(&canvas);
    return true;
}

bool export_write_text(const ExportJob *job)
{
    Film film;
    bool written = export_open_still(job, &film);

    if (written) {
        Scene scene = film_scene(&film);

        if (job->options->depth == DEPTH_NONE && world_has_cells(&job->level->world))
            write_glyphs(&scene, job->out);
        else
            written = write_drawing(job, &scene);
    }
    film_close(&film);
    return written;
}
