/* How a caller follows a long job, and stops it. */
#ifndef KARST_GENERATE_PROGRESS_H
#define KARST_GENERATE_PROGRESS_H

#include "base/common.h"

/* Told how far a long job is, every few milliseconds. Returning false stops the job. */
typedef struct {
    bool (*report)(void *context, int percent); /* may be NULL */
    void *context;
} Progress;

#endif
