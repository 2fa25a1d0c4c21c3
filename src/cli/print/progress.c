#include "cli/print/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum { DELAY_MS = 200, REDRAW_MS = 100, BAR_WIDTH = 20 };

double progress_now_ms(void)
{
    struct timespec now = {0};

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

ProgressBar progress_start(const char *job)
{
    return (ProgressBar){job, isatty(STDERR_FILENO), progress_now_ms() + DELAY_MS, 0};
}

void progress_show(ProgressBar *bar, int percent)
{
    static const char full[BAR_WIDTH + 1] = "####################";

    if (!bar->wanted || progress_now_ms() < bar->next_ms)
        return;
    bar->next_ms = progress_now_ms() + REDRAW_MS;
    bar->drawn_width = fprintf(stderr, "\r%s [%-*.*s] %3d%%", bar->job, BAR_WIDTH,
                               percent * BAR_WIDTH / 100, full, percent);
}

static bool report(void *bar, int percent)
{
    progress_show(bar, percent);
    return true;
}

Progress progress_reporter(ProgressBar *bar)
{
    return (Progress){report, bar};
}

void progress_clear(const ProgressBar *bar)
{
    if (bar->drawn_width > 0)
        fprintf(stderr, "\r%*s\r", bar->drawn_width, "");
}
