/* Seeds that come from outside: from chance, or from the date. */
#ifndef KARST_CLI_SEED_H
#define KARST_CLI_SEED_H

#include "cli/arguments.h"

/* A number made from the clock and the process id, which differs from one run to the next. */
uint64_t seed_entropy(void);

/* Gives the recipe a seed if --seed did not, and fills in `today` for --daily. */
void seed_choose(Arguments *arguments);

#endif
