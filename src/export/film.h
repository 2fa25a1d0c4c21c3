/* Plays a level's search without a clock or a screen, and gives the scene at each moment. */
#ifndef KARST_EXPORT_FILM_H
#define KARST_EXPORT_FILM_H

#include "view/map/scene.h"

typedef struct {
    const Level *level;
    Playback playback;
} Film;

/*
 * If `search`, the film is of the search in level->settings and starts at its first step. Otherwise
 * it shows only the level. Call film_close even if this fails.
 */
bool film_open(Film *film, const Level *level, bool search, Error *error);
void film_close(Film *film);

/* These fail only for want of memory. */
bool film_advance(Film *film, int ms, Error *error);
bool film_pause_at(Film *film, uint64_t step, Error *error); /* past the end means the end */

bool film_is_over(const Film *film);
Scene film_scene(const Film *film);

#endif
