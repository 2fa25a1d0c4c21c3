#include "cli/commands/commands.h"

#include <string.h>

#include "cli/commands/open_level.h"
#include "cli/print/verdict.h"

static bool read_answer(const char *path, const World *world, Answer *answer, Error *error)
{
    Source source;

    if (!source_from_file(&source, path, error))
        return false;

    bool read = answer_read(&source, world, answer);
    source_free(&source);
    return read;
}

static Status check_answer(const Arguments *arguments, const Level *level, Error *error)
{
    Answer answer;
    Verdict verdict;

    if (!read_answer(arguments->second_operand, &level->world, &answer, error))
        return STATUS_REFUSED;

    bool judged = verdict_judge(level, &answer, &verdict, error);
    answer_free(&answer);
    if (!judged)
        return STATUS_REFUSED;

    Status status = verdict.shortest ? STATUS_DONE : STATUS_NEGATIVE;
    if (arguments->given[OPTION_JSON])
        verdict_print_json(level, &verdict);
    else if (!verdict_print_text(level, &verdict, error))
        status = STATUS_REFUSED;
    verdict_free(&verdict);
    return status;
}

Status check_command(const Arguments *arguments, Error *error)
{
    LoadedLevel loaded;

    if (strcmp(arguments->request.level, "-") == 0 && strcmp(arguments->second_operand, "-") == 0) {
        error_set(error, "the level and the answer cannot both come from standard input");
        return STATUS_REFUSED;
    }
    if (!open_level(&arguments->request, &loaded, error))
        return STATUS_REFUSED;

    Status status = check_answer(arguments, &loaded.level, error);
    level_free(&loaded.level);
    return status;
}
