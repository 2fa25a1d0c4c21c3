#include "formats/bundled.h"

#include <string.h>

int bundled_find(const char *name)
{
    for (int i = 0; i < bundled_count; i++) {
        if (strcmp(name, bundled_levels[i].name) == 0)
            return i;
    }
    return -1;
}
