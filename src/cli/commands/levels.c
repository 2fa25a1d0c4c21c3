#include "cli/commands/commands.h"

#include <stdio.h>
#include <string.h>

#include "formats/bundled.h"

ExitStatus levels_command(const Arguments *arguments, Error *error)
{
    Request request = arguments->request;
    size_t width = 0;

    for (int i = 0; i < bundled_count; i++)
        width = MAX(width, strlen(bundled_levels[i].name));

    request.bundled_only = true;
    for (int i = 0; i < bundled_count; i++) {
        LoadedLevel loaded;

        request.level = bundled_levels[i].name;
        if (!request_open(&request, NULL, &loaded, error))
            return STATUS_REFUSED;
        printf("%-*s  %s\n", (int)width, request.level, text_string(&loaded.level.name));
        level_free(&loaded.level);
    }
    return STATUS_DONE;
}
