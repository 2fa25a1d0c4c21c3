#include "cli/commands/open_level.h"

#include "cli/print/output.h"
#include "cli/print/progress.h"

static bool show_progress(void *bar, int percent)
{
    progress_show(bar, percent);
    return true;
}

bool open_level(const Request *request, LoadedLevel *loaded, Error *error)
{
    ProgressBar bar = progress_start("generating");
    bool opened = request_open(request, &(Progress){show_progress, &bar}, loaded, error);

    progress_clear(&bar);
    if (opened)
        output_note(loaded->reading.remark);
    return opened;
}
