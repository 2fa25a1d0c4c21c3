#include "cli/meter.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum { PATIENCE_MS = 200, REDRAW_MS = 100, BAR_WIDTH = 20 };

double meter_now_ms(void)
{
    struct timespec now = {0};

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

Meter meter_start(const char *job)
{
    return (Meter){job, isatty(STDERR_FILENO), meter_now_ms() + PATIENCE_MS, 0};
}

void meter_show(Meter *meter, int percent)
{
    static const char bar[BAR_WIDTH + 1] = "####################";

    if (!meter->wanted || meter_now_ms() < meter->next_ms)
        return;
    meter->next_ms = meter_now_ms() + REDRAW_MS;
    meter->drawn_width = fprintf(stderr, "\r%s [%-*.*s] %3d%%", meter->job, BAR_WIDTH,
                                 percent * BAR_WIDTH / 100, bar, percent);
}

void meter_clear(const Meter *meter)
{
    if (meter->drawn_width > 0)
        fprintf(stderr, "\r%*s\r", meter->drawn_width, "");
}

static bool report(void *meter, int percent)
{
    meter_show(meter, percent);
    return true;
}

bool meter_open_request(const Request *request, LoadedLevel *stage, Error *error)
{
    Meter meter = meter_start("generating");
    bool opened = request_open(request, &(Progress){report, &meter}, stage, error);

    meter_clear(&meter);
    return opened;
}
