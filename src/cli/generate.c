#include "cli/commands.h"

#include <string.h>

#include "cli/meter.h"
#include "cli/output.h"
#include "formats/store.h"
#include "formats/write.h"

static bool send_level(const Level *level, const char *path, Error *error)
{
    Text text = {0};
    bool ok = write_level_text(level, &text, error);

    if (ok && (!path || strcmp(path, "-") == 0))
        return output_page(&text, error);
    ok = ok && store_send(path, &text, error);
    text_free(&text);
    return ok;
}

Status generate_command(const Arguments *arguments, Error *error)
{
    LoadedLevel stage;

    if (!meter_open_request(&arguments->request, &stage, error))
        return STATUS_REFUSED;
    stage.level.settings = stage.settings; /* so that options such as --moves go into the header */

    bool written = send_level(&stage.level, arguments->given[OPTION_OUTPUT], error);
    level_free(&stage.level);
    return written ? STATUS_DONE : STATUS_REFUSED;
}
