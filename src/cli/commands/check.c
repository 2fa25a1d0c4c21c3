#include "cli/commands/commands.h"

#include <string.h>
#include <sys/stat.h>

#include "cli/commands/open_level.h"
#include "cli/print/output.h"
#include "cli/print/verdict.h"
#include "formats/bundled.h"

static bool read_answer(const char *path, const World *world, Answer *answer, Error *error)
{
    Source source;

    if (!source_from_file(&source, path, error))
        return false;

    bool read = answer_read(&source, world, answer);
    source_free(&source);
    return read;
}

/* If the file gave no start or no goal, karst chose one. The answer's own end replaces that. */
static void take_missing_ends(LoadedLevel *loaded, const Answer *answer)
{
    Level *level = &loaded->level;
    char start[NODE_NAME_SIZE];
    char goal[NODE_NAME_SIZE];
    Error note;

    if (!answer_length(answer) || (!loaded->start_chosen && !loaded->goal_chosen))
        return;
    legality_adopt_ends(level, answer, loaded->start_chosen, loaded->goal_chosen);
    error_set(&note, "going by the answer instead: from %s to %s",
              world_node_name(&level->world, level->start, start),
              world_node_name(&level->world, level->goal, goal));
    output_note(note.message);
}

static ExitStatus check_answer(const Arguments *arguments, LoadedLevel *loaded, Error *error)
{
    const Level *level = &loaded->level;
    Answer answer;
    Verdict verdict;

    if (!read_answer(arguments->second_operand, &level->world, &answer, error))
        return STATUS_REFUSED;
    take_missing_ends(loaded, &answer);

    bool judged = verdict_judge(level, &answer, &verdict, error);
    answer_free(&answer);
    if (!judged)
        return STATUS_REFUSED;

    bool printed = arguments->given[OPTION_JSON] ? verdict_print_json(level, &verdict, error)
                                                 : verdict_print_text(level, &verdict, error);
    ExitStatus status = verdict.shortest ? STATUS_DONE : STATUS_NEGATIVE;
    verdict_free(&verdict);
    return printed ? status : STATUS_REFUSED;
}

/* Only a plain file can be read again. A pipe has been used up, and opening it might block. */
static bool is_plain_file(const char *path)
{
    struct stat status;

    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* Whether the second operand is a level and the first holds a path through it. */
static bool operands_look_swapped(const Arguments *arguments)
{
    Request request = arguments->request;
    LoadedLevel loaded;
    Answer answer = {0};
    Error error;

    request.level = arguments->second_operand;
    if (!is_plain_file(arguments->request.level) ||
        (!is_plain_file(request.level) && bundled_find(request.level) < 0) ||
        !request_open(&request, NULL, &loaded, &error))
        return false;
    read_answer(arguments->request.level, &loaded.level.world, &answer, &error);

    bool swapped = answer_length(&answer) > 1;
    answer_free(&answer);
    level_free(&loaded.level);
    return swapped;
}

ExitStatus check_command(const Arguments *arguments, Error *error)
{
    LoadedLevel loaded;
    ExitStatus status = STATUS_REFUSED;

    if (strcmp(arguments->request.level, "-") == 0 && strcmp(arguments->second_operand, "-") == 0) {
        error_set(error, "the level and the answer cannot both come from standard input");
        return STATUS_REFUSED;
    }
    if (open_level(&arguments->request, &loaded, error)) {
        status = check_answer(arguments, &loaded, error);
        level_free(&loaded.level);
    }
    if (status == STATUS_REFUSED && operands_look_swapped(arguments))
        error_set(error, "%s; the level comes first: karst check LEVEL ANSWER", error->message);
    return status;
}
