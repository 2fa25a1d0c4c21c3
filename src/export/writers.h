/* The function that writes each type of file. The table of types is in export.c. */
#ifndef KARST_EXPORT_WRITERS_H
#define KARST_EXPORT_WRITERS_H

#include "export/film.h"
#include "export/options.h"
#include "world/level.h"

typedef struct {
    const Level *level;
    const ExportOptions *options;
    const char *path;    /* NULL for standard output */
    bool diagram;        /* the picture has numbers, a caption and a legend */
    int cell;            /* pixels along a cell's side, in a picture */
    const char *command; /* that generated the level, or NULL if none is known */
    Text *out;
    Error *error;
} ExportJob;

/* Tells options->progress how far a job is. False if that wants the job stopped. */
static inline bool export_report(const ExportOptions *options, uint64_t done, uint64_t total,
                                 Error *error)
{
    const Progress *progress = &options->progress;

    return !progress->report ||
           progress->report(progress->context, (int)(100 * done / MAX(total, 1))) ||
           error_set(error, "the export was stopped");
}

/* Opens a film at the moment that a still picture shows. Call film_close even if this fails. */
static inline bool export_open_still(const ExportJob *job, Film *film)
{
    const ExportOptions *options = job->options;

    return film_open(film, job->level, options->search, job->error) &&
           film_pause_at(film, options->has_step ? options->step : UINT64_MAX, job->error);
}

/* Each appends to job->out, and leaves the caller to check whether that ran out of memory. */

/* data.c */
bool export_write_json(const ExportJob *job);
bool export_write_csv(const ExportJob *job);
bool export_write_movingai(const ExportJob *job);
bool export_write_native(const ExportJob *job);

/* images.c */
bool export_write_png(const ExportJob *job);
bool export_write_svg(const ExportJob *job);
bool export_write_gif(const ExportJob *job);

/* tmj.c */
bool export_write_tmj(const ExportJob *job);

/* text.c */
bool export_write_text(const ExportJob *job);

#endif
