/* The types of export that are pictures: a still PNG, and an animated GIF. */
#include "export/film.h"
#include "export/picture/gif_encoder.h"
#include "export/picture/png_encoder.h"
#include "export/picture/render.h"
#include "export/writers.h"

enum { FRAME_MS = 60, LAST_FRAME_MS = 2500 };

/* A picture of more pixels than this gets fewer and longer frames, so that it is made in time. */
enum { MOST_PIXELS_AT_FULL_RATE = 1 << 20, GIF_TICK_MS = 10 };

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
                  png_encoder_write(&render.bitmap, job->command, job->out, job->error);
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

    for (;;) {
        Scene scene = film_scene(film);
        bool last = film_is_over(film);

        if (!export_report(job->options, film->playback.step, film->playback.total, error) ||
            !render_frame(render, &scene, error) ||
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

    if (film_open(&film, job->level, true, job->error) &&
        render_init(&render, job->level, job->cell, job->options->theme, job->error))
        encoder = gif_encoder_open(&render.bitmap, job->command, job->out, job->error);

    bool written = encoder && write_frames(&film, &render, encoder, job);
    gif_encoder_close(encoder);
    render_free(&render);
    film_close(&film);
    return written;
}
