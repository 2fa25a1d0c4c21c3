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

/* The list of lessons asks this of every row in every frame, so the level is not parsed. */
bool bundled_has_task(int index)
{
    return strstr(bundled_levels[index].bytes, "\ntask:") != NULL;
}
