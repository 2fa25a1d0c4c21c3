#include "cli/commands.h"

#include <string.h>

#include "cli/meter.h"
#include "cli/output.h"
#include "formats/write.h"

static bool print_level(const Level *level, Error *error)
{
    Text text = {0};

    if (write_level_text(level, &text, error))
        return output_page(&text, error);
    text_free(&text);
    return false;
}

Status generate_command(const Arguments *arguments, Error *error)
{
    const char *path = arguments->given[OPTION_OUTPUT];
    Stage stage;

    if (!meter_open_request(&arguments->request, &stage, error))
        return STATUS_REFUSED;
    stage.level.settings = stage.settings; /* so that options such as --moves go into the header */

    bool written = path && strcmp(path, "-") != 0 ? write_level_file(&stage.level, path, error)
                                                  : print_level(&stage.level, error);
    level_free(&stage.level);
    return written ? STATUS_DONE : STATUS_REFUSED;
}
