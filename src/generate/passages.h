/* The stage that joins a cave's chambers, and adds grottoes and pillars. */
#ifndef KARST_GENERATE_PASSAGES_H
#define KARST_GENERATE_PASSAGES_H

#include "generate/draft.h"

bool passages_dig(Draft *draft);

#endif
