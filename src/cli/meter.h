/* A progress line on standard error, for a job that keeps someone at a terminal waiting. */
#ifndef KARST_CLI_METER_H
#define KARST_CLI_METER_H

#include "game/request.h"

typedef struct {
    const char *job;
    bool wanted;     /* standard error is a terminal */
    double next_ms;  /* when to draw next */
    int drawn_width; /* 0 while nothing is on show */
} Meter;

/* Milliseconds on a clock that never goes back. */
double meter_now_ms(void);

Meter meter_start(const char *job);
void meter_show(Meter *meter, int percent);
void meter_clear(const Meter *meter);

/* request_open, with a meter while it generates. */
bool meter_open_request(const Request *request, LoadedLevel *stage, Error *error);

#endif
