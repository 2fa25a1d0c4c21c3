#include "tui/tui.h"

const char *const theme_names[] = {"dark", "light", "colourblind", "mono", NULL};

bool tui_run(const Launch *launch, const TuiOptions *options, Text *farewell, Error *error)
{
    (void)launch;
    (void)options;
    (void)farewell;
    return error_set(error, "this build has no terminal interface");
}
