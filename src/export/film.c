#include "export/film.h"

enum { WORK_SLICE = 1 << 20 };

/* Does all the work that the screen would spread over its spare time. */
static bool finish_work(Film *film, Error *error)
{
    Playback *playback = &film->playback;

    while (playback_is_busy(playback))
        playback_work(playback, WORK_SLICE);
    return !playback->lane_count ||
           history_outcome(playback->lanes[0].history)->status != SEARCH_NO_MEMORY ||
           error_memory(error);
}

bool film_open(Film *film, const Level *level, bool search, Error *error)
{
    Settings alone = level->settings;

    *film = (Film){.level = level};
    alone.given &= ~(1U << SETTING_VERSUS); /* an export shows only the first search */
    return !search ||
           (playback_load(&film->playback, level, &alone, error) && finish_work(film, error));
}

void film_close(Film *film)
{
    playback_unload(&film->playback);
}

bool film_advance(Film *film, int ms, Error *error)
{
    playback_tick(&film->playback, ms);
    return finish_work(film, error);
}

bool film_pause_at(Film *film, uint64_t step, Error *error)
{
    Playback *playback = &film->playback;

    if (step < playback->total) {
        playback->paused = true;
        playback_seek(playback, step);
    } else {
        playback_finish(playback);
    }
    return finish_work(film, error);
}

bool film_is_over(const Film *film)
{
    return !playback_is_moving(&film->playback);
}

Scene film_scene(const Film *film)
{
    const Playback *playback = &film->playback;
    Scene scene = scene_of(film->level);

    if (!playback->lane_count)
        return scene;
    scene_add_search(&scene, playback, 0, film->level->settings.shade);

    /* The path is traced back from the goal. */
    const Outcome *outcome = playback_result(playback, 0);
    if (outcome)
        scene_add_found_path(
            &scene, scene.search, &outcome->path,
            outcome->path.count * (size_t)(TRACE_MS - playback->trace_ms) / TRACE_MS, PATCH_PATH);
    return scene;
}
