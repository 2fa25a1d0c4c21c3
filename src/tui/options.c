#include "tui/options.h"

const char *const colours_names[] = {"auto", "direct", "256", "16", "8", "none", NULL};
