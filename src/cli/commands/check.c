#include "cli/commands/commands.h"

#include <string.h>
#include <sys/stat.h>

#include "check/read/read.h"
#include "cli/commands/open_level.h"
#include "cli/print/output.h"
#include "cli/print/progress.h"
#include "cli/print/verdict.h"
#include "formats/bundled.h"

static CheckProblem problem_of(const LoadedLevel *loaded)
{
    return (CheckProblem){&loaded->level, loaded->start_chosen, loaded->goal_chosen};
}

static bool read_answer(const char *path, const CheckProblem *problem, Answer *answer, Error *error)
{
    Source source;

    if (!source_from_file(&source, path, error))
        return false;

    bool read = answer_read(&source, problem, answer);
    source_free(&source);
    return read;
}

/* Says what was assumed about the answer, if it is more than a list of places from end to end. */
static void note_reading(const CheckProblem *problem, const Answer *answer, const Verdict *verdict)
{
    const Level *level = &verdict->legality.level;
    char start[NODE_NAME_SIZE];
    char goal[NODE_NAME_SIZE];
    Error note;

    if (answer->form == ANSWER_MOVES)
        output_note("the answer was read as moves from the start");
    if (answer->form == ANSWER_DRAWING)
        output_note("the answer was read as a map with the path marked");
    if (verdict->legality.by_turns)
        output_note("the answer was read as turning points, with straight lines between them");
    if (answer->order != PAIRS_X_Y) {
        error_set(&note,
                  "the answer was read in the order %s; karst itself writes x,y from the top left",
                  pair_order_names[answer->order]);
        output_note(note.message);
    }
    if (answer_length(answer) && (problem->start_is_free || problem->goal_is_free)) {
        error_set(&note, "going by the answer instead: from %s to %s",
                  world_node_name(&level->world, level->start, start),
                  world_node_name(&level->world, level->goal, goal));
        output_note(note.message);
    }
}

static ExitStatus check_answer(const Arguments *arguments, const LoadedLevel *loaded, Error *error)
{
    CheckProblem problem = problem_of(loaded);
    ExitStatus status = STATUS_REFUSED;
    Answer answer;
    Verdict verdict;

    if (arguments->given[OPTION_ORDER] && !world_has_cells(&loaded->level.world)) {
        error_set(error, "--order is for the cells of a grid, and this level is a graph");
        return STATUS_REFUSED;
    }
    if (!read_answer(arguments->second_operand, &problem, &answer, error))
        return STATUS_REFUSED;
    if (arguments->given[OPTION_ORDER] && answer.form == ANSWER_PAIRS) {
        answer.order = (AxisOrder)arguments->numbers[OPTION_ORDER];
        answer.order_is_stated = true;
    }

    ProgressBar bar = progress_start("diagnosing");
    Progress progress = progress_reporter(&bar);
    bool judged = verdict_judge(&problem, &answer, &progress, &verdict, error);
    progress_clear(&bar);
    if (judged) {
        note_reading(&problem, &answer, &verdict);
        if (arguments->given[OPTION_JSON] ? verdict_print_json(&answer, &verdict, error)
                                          : verdict_print_text(&answer, &verdict, error))
            status = verdict.shortest ? STATUS_DONE : STATUS_NEGATIVE;
        verdict_free(&verdict);
    }
    answer_free(&answer);
    return status;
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

    CheckProblem problem = problem_of(&loaded);
    read_answer(arguments->request.level, &problem, &answer, &error);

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
