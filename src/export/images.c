/* The types of export that are pictures: a still PNG, and an animated GIF. */
#include "export/film.h"
#include "export/picture/gif_encoder.h"
#include "export/picture/png_encoder.h"
#include "export/picture/render.h"
#include "export/writers.h"

enum { FRAME_MS = 60, LAST_FRAME_MS = 2500 };

/* The level, with its finished search if --search asks for that. */
bool export_write_png(const ExportJob *job)
{
    Render render = {0};
    Film film;
    bool written = film_open(&film, job->level, job->options->search, job->error) &&
                   film_skip_to_end(&film, job->error) &&
                   render_init(&render, job->level, job->cell, job->options->theme, job->error);

    if (written) {
        Scene scene = film_scene(&film);

        written = render_scene(&render, &scene, job->error) &&
                  png_encoder_write(&render.bitmap, job->out, job->error);
    }
    render_free(&render);
    film_close(&film);
    return written;
}

static bool write_frames(Film *film, Render *render, GifEncoder *encoder, Error *error)
{
    for (;;) {
        Scene scene = film_scene(film);
        bool last = film_is_over(film);

        if (!render_scene(render, &scene, error) ||
            !gif_encoder_add(encoder, &render->bitmap, last ? LAST_FRAME_MS : FRAME_MS, error))
            return false;
        if (last)
            return true;
        if (!film_advance(film, FRAME_MS, error))
            return false;
    }
}

/* The search from beginning to end, at the screen's default pace. */
bool export_write_gif(const ExportJob *job)
{
    Render render = {0};
    GifEncoder *encoder = NULL;
    Film film;

    if (film_open(&film, job->level, true, job->error) &&
        render_init(&render, job->level, job->cell, job->options->theme, job->error))
        encoder = gif_encoder_open(&render.bitmap, job->out, job->error);

    bool written = encoder && write_frames(&film, &render, encoder, job->error);
    gif_encoder_close(encoder);
    render_free(&render);
    film_close(&film);
    return written;
}
