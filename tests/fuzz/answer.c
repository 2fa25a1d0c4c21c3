/*
 * Any text is refused or judged, on grids and on graphs, and no answer beats the best path. This
 * reaches every reader of answers: cells, names, moves and redrawn maps.
 */
#include "fuzz.h"

#include <string.h>

#include "check/read/read.h"
#include "check/verdict.h"
#include "formats/read.h"

static void judge(const char *level_text, bool ends_are_free, const uint8_t *data, size_t size)
{
    Level level;
    CheckProblem problem = {&level, ends_are_free, ends_are_free};
    Source source;
    Answer answer;
    Verdict verdict;
    Error error;
    bool opened = read_level_bytes("level", level_text, strlen(level_text), &(ReadOptions){0},
                                   &level, &(Reading){0}, &error);

    assert(opened);
    if (source_from_bytes(&source, "f", (const char *)data, size, &error)) {
        if (!answer_read(&source, &problem, &answer)) {
            assert_harmless(error.message);
        } else if (verdict_judge(&problem, &answer, NULL, &verdict, &error)) {
            assert_harmless(verdict.legality.why.message);
            assert(!verdict.legality.legal || verdict.legality.cost >= verdict.best_cost);
            verdict_free(&verdict);
        }
        answer_free(&answer);
        source_free(&source);
    }
    level_free(&level);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    judge("S~1\n.#.\n1.G\n", false, data, size);
    judge("S...#..\n###.#..\n......#\n.####..\n....##G\n", size % 4 == 0, data, size);
    judge("karst 2\ngraph\nnode A\nnode 1\nnode end\nedge A 1 1\narc 1 end 1\nedge A end 3\n"
          "h 1 5\nstart A\ngoal end\n",
          false, data, size);
    judge("karst 2\ngraph\nnode 0\nnode 1\nnode 2\nedge 0 1 0\nedge 1 2 1\nedge 0 2 3\nstart "
          "0\ngoal 2\n",
          true, data, size);
    return 0;
}
