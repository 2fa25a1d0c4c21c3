/* Seeds that come from outside: from chance, or from the date. */
#ifndef KARST_CLI_SEED_H
#define KARST_CLI_SEED_H

#include "cli/arguments.h"

/* Different in every process. */
uint64_t seed_entropy(void);

/* Gives the recipe a seed if --seed did not, and fills in `today` for --daily. */
void seed_choose(Arguments *arguments);

#endif
