/* A level's search as scenes to draw, played as the screen would play it but with no clock. */
#ifndef KARST_EXPORT_FILM_H
#define KARST_EXPORT_FILM_H

#include "view/map/scene.h"

typedef struct {
    const Level *level;
    Playback playback;
} Film;

/* At the first step of the search in level->settings, if `search`. Close the film either way. */
bool film_open(Film *film, const Level *level, bool search, Error *error);
void film_close(Film *film);

/* These fail only for want of memory. */
bool film_advance(Film *film, int ms, Error *error);
bool film_skip_to_end(Film *film, Error *error);

bool film_is_over(const Film *film);
Scene film_scene(const Film *film);

#endif
