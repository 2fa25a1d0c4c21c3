#include "cli/commands/commands.h"

#include <stdio.h>
#include <string.h>

#include "cli/commands/open_level.h"
#include "cli/print/output.h"
#include "export/export.h"
#include "formats/native/write.h"
#include "search/search.h"
#include "store/safe_write.h"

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

/* False too if there is no memory to find out. */
static bool has_no_path(const Level *level)
{
    Search *search = search_new(&level->world, METHOD_DEFAULT, &(Error){0});

    if (!search)
        return false;
    search_start(search, level->start, level->goal);

    SearchStatus status = search_run(search, UINT64_MAX);
    search_free(search);
    return status == SEARCH_NO_PATH;
}

static void print_notes(const Arguments *arguments, const Level *level)
{
    const char *path = arguments->given[OPTION_OUTPUT];

    if (!style_always_has_path(arguments->request.recipe.style) && has_no_path(level))
        output_note("this cave has no path from its start to its goal");
    if (path && export_claims_path(path))
        output_note("wrote a level, whatever the file's ending: for that type, use karst export");
}

ExitStatus generate_command(const Arguments *arguments, Error *error)
{
    LoadedLevel loaded;

    if (!open_level(&arguments->request, &loaded, error))
        return STATUS_REFUSED;
    loaded.level.settings =
        loaded.settings; /* so that options such as --moves go into the header */

    bool written = send_level(&loaded.level, arguments->given[OPTION_OUTPUT], error);
    if (written && fflush(stdout) == 0)
        print_notes(arguments, &loaded.level);
    level_free(&loaded.level);
    return written ? STATUS_DONE : STATUS_REFUSED;
}
