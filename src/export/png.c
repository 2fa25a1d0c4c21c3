/* A picture of the level, or of its finished search. */
#include "export/film.h"
#include "export/picture/png_encoder.h"
#include "export/picture/render.h"
#include "export/type.h"

static bool write_png(const ExportJob *job)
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

const ExportType export_type_png = {
    .ending = ".png",
    .holds = HOLDS_LEVEL | HOLDS_SEARCH,
    .most_pixels = (int64_t)GRID_MAX_SIDE * GRID_MAX_SIDE,
    .missing_library = HAVE_PNG ? NULL : "libpng",
    .write = write_png,
};
