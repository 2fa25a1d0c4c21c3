/* The search as an animation, at the default pace of the screen. */
#include "export/film.h"
#include "export/picture/gif_encoder.h"
#include "export/picture/render.h"
#include "export/type.h"

enum { FRAME_MS = 60, LAST_FRAME_MS = 2500 };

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

static bool write_gif(const ExportJob *job)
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

const ExportType export_type_gif = {
    .ending = ".gif",
    .holds = HOLDS_LEVEL | HOLDS_SEARCH,
    .most_pixels = INT64_C(2048) * 2048,
    .missing_library = HAVE_GIF ? NULL : "giflib",
    .write = write_gif,
};
