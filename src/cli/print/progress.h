/* A progress line on standard error, drawn only on a terminal and for a slow job. */
#ifndef KARST_CLI_PRINT_PROGRESS_H
#define KARST_CLI_PRINT_PROGRESS_H

#include "generate/progress.h"

typedef struct {
    const char *job; /* the word before the bar, such as "generating" */
    bool wanted;     /* standard error is a terminal */
    double next_ms;  /* when to draw next */
    int drawn_width; /* 0 while nothing is on show */
} ProgressBar;

/* Milliseconds on a clock that never goes back. */
double progress_now_ms(void);

ProgressBar progress_start(const char *job);
void progress_show(ProgressBar *bar, int percent);

/* For a job that reports through a Progress. It is never told to stop. */
Progress progress_reporter(ProgressBar *bar);

void progress_clear(const ProgressBar *bar);

#endif
