#include "cli/commands/open_level.h"

#include "cli/print/output.h"
#include "cli/print/progress.h"

bool open_level(const Request *request, LoadedLevel *loaded, Error *error)
{
    ProgressBar bar = progress_start("generating");
    Progress progress = progress_reporter(&bar);
    bool opened = request_open(request, &progress, loaded, error);

    progress_clear(&bar);
    if (opened)
        output_note(loaded->reading.remark);
    return opened;
}
