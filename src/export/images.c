/* The types of export that are pictures: a still PNG or SVG, and an animated GIF. */
#include "export/diagram/diagram.h"
#include "export/diagram/grid_diagram.h"
#include "export/picture/gif_encoder.h"
#include "export/picture/png_encoder.h"
#include "export/picture/render.h"
#include "export/writers.h"

enum { FRAME_MS = 60, LAST_FRAME_MS = 2500 };

/* A picture of more pixels than this gets fewer and longer frames, so that it is made in time. */
enum { MOST_PIXELS_AT_FULL_RATE = 1 << 20, GIF_TICK_MS = 10 };

/* The steps that smooth a diagram's edges. A frame of a GIF has only 255 colours for them all. */
enum { PNG_SHADES = 16, GIF_SHADES = 3 };

/* Call render_free even if this fails. A diagram uses only the Render's bitmap and theme. */
static bool open_pixels(const ExportJob *job, Render *render)
{
    if (!job->diagram)
        return render_init(render, job->level, job->cell, job->options->theme, job->error);

    Point size = diagram_pixels(job->level, job->cell);
    if (!bitmap_init(&render->bitmap, size.x, size.y, job->error))
        return false;
    render_theme(&render->theme, job->options->theme, &render->bitmap);
    return true;
}

static bool draw_diagram(const ExportJob *job, Render *render, const Film *film, Pen pen)
{
    pen.bitmap = &render->bitmap;
    return diagram_draw(&pen, &render->theme, film, job->cell, job->command, job->error);
}

bool export_write_png(const ExportJob *job)
{
    Render render = {0};
    Film film;
    bool written = export_open_still(job, &film) && open_pixels(job, &render);

    if (written) {
        Scene scene = film_scene(&film);

        written = (job->diagram ? draw_diagram(job, &render, &film, (Pen){.shades = PNG_SHADES})
                                : render_scene(&render, &scene, job->error)) &&
                  png_encoder_write(&render.bitmap, job->command, job->out, job->error);
    }
    render_free(&render);
    film_close(&film);
    return written;
}

static Colour colour_of(Pixel pixel)
{
    return COLOUR_DIRECT | pixel.red << 16 | pixel.green << 8 | pixel.blue;
}

static void write_end(const Pen *pen, const Render *render, Point cell, ColourRole role,
                      const char *letter)
{
    Ink ink = theme_on(&render->theme, render->theme.roles[role]);

    pen_text(pen, (Position){cell.x + 0.5, cell.y + 0.5},
             (TextStyle){1, ink.fg, ANCHOR_MIDDLE, .bold = true}, letter);
}

/* The cave is rendered at a pixel to a cell, and each run of one colour becomes a rectangle. */
static bool write_svg_cave(const ExportJob *job, Render *render, const Scene *scene)
{
    const Level *level = job->level;
    const Bitmap *cells = &render->bitmap;
    Pen pen = {job->out, &render->bitmap, .scale = job->cell};
    Goals goals = level_goals(level);
    Scene without_lines = *scene;

    if (scene->path_count && scene->paths[0].lines)
        without_lines.path_count = 0;
    if (!render_init(render, level, 1, job->options->theme, job->error) ||
        !render_scene(render, &without_lines, job->error))
        return false;
    pen_begin_svg(&pen, (Position){cells->width, cells->height}, level->name.items, job->command);
    text_puts(job->out, "<g shape-rendering=\"crispEdges\">\n"); /* or seams would show */
    for (int y = 0; y < cells->height; y++) {
        const Pixel *row = bitmap_row(cells, y);

        for (int x = 0, end = 0; x < cells->width; x = end) {
            while (end < cells->width && colour_of(row[end]) == colour_of(row[x]))
                end++;
            pen_box(&pen, (Extent){x, y, end - x, 1}, 0, colour_of(row[x]));
        }
    }
    text_puts(job->out, "</g>\n");
    grid_diagram_draw_lines(&pen, scene, (Extent){0, 0, 1, 1}, 0.3, render->theme.roles[ROLE_PATH]);
    write_end(&pen, render, grid_point(&level->world.grid, level->start), ROLE_START, "S");
    for (size_t i = 0; i < goals_count(goals); i++)
        write_end(&pen, render, grid_point(&level->world.grid, goals_at(goals, i)), ROLE_GOAL, "G");
    pen_end_svg(&pen);
    return true;
}

bool export_write_svg(const ExportJob *job)
{
    Render render = {0};
    Film film;
    bool written = export_open_still(job, &film);

    if (written && job->diagram) {
        render_theme(&render.theme, job->options->theme, &render.bitmap);
        written = draw_diagram(job, &render, &film, (Pen){.svg = job->out});
    } else if (written) {
        Scene scene = film_scene(&film);

        written = write_svg_cave(job, &render, &scene);
    }
    render_free(&render);
    film_close(&film);
    return written;
}

static int frame_ms_for(const Bitmap *bitmap)
{
    int64_t ms = (int64_t)FRAME_MS * bitmap->width * bitmap->height / MOST_PIXELS_AT_FULL_RATE;

    return (int)MAX(ms - ms % GIF_TICK_MS, FRAME_MS);
}

static bool write_frames(Film *film, Render *render, GifEncoder *encoder, const ExportJob *job)
{
    int frame_ms = frame_ms_for(&render->bitmap);
    Error *error = job->error;

    for (uint64_t drawn_step = UINT64_MAX;;) {
        Scene scene = film_scene(film);
        bool last = film_is_over(film);
        bool changed = film->playback.step != drawn_step || scene.ended;

        drawn_step = film->playback.step;
        if (!export_report(job->options, film->playback.step, film->playback.total, error) ||
            !(job->diagram
                  ? !changed || draw_diagram(job, render, film, (Pen){.shades = GIF_SHADES})
                  : render_frame(render, &scene, error)) ||
            !gif_encoder_add(encoder, &render->bitmap, last ? LAST_FRAME_MS : frame_ms, error))
            return false;
        if (last)
            return true;
        if (!film_advance(film, frame_ms, error))
            return false;
    }
}

/* The search from beginning to end, at the screen's default pace. */
bool export_write_gif(const ExportJob *job)
{
    Render render = {0};
    GifEncoder *encoder = NULL;
    Film film;

    if (film_open(&film, job->level, true, job->error) && open_pixels(job, &render))
        encoder = gif_encoder_open(&render.bitmap, job->command, job->out, job->error);

    bool written = encoder && write_frames(&film, &render, encoder, job);
    gif_encoder_close(encoder);
    render_free(&render);
    film_close(&film);
    return written;
}
