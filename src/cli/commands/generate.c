#include "cli/commands/commands.h"

#include <string.h>

#include "cli/commands/open_level.h"
#include "cli/print/output.h"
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
    LoadedLevel loaded;

    if (!open_level(&arguments->request, &loaded, error))
        return STATUS_REFUSED;
    loaded.level.settings =
        loaded.settings; /* so that options such as --moves go into the header */

    bool written = send_level(&loaded.level, arguments->given[OPTION_OUTPUT], error);
    level_free(&loaded.level);
    return written ? STATUS_DONE : STATUS_REFUSED;
}
