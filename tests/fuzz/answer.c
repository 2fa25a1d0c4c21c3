/* Any text is refused or judged, on a grid and on a graph, and no answer beats the best path. */
#include "fuzz.h"

#include <string.h>

#include "check/verdict.h"
#include "formats/read.h"

static void judge(const char *level_text, const uint8_t *data, size_t size)
{
    Level level;
    Source source;
    Answer answer;
    Verdict verdict;
    Error error;
    bool opened = read_level_bytes("level", level_text, strlen(level_text), &(ReadOptions){0},
                                   &level, &(Reading){0}, &error);

    assert(opened);
    if (source_from_bytes(&source, "f", (const char *)data, size, &error)) {
        if (!answer_read(&source, &level.world, &answer)) {
            assert_harmless(error.message);
        } else if (verdict_judge(&level, &answer, &verdict, &error)) {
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
    judge("S~1\n.#.\n1.G\n", data, size);
    judge("karst 2\ngraph\nnode A\nnode 1\nnode end\nedge A 1 1\narc 1 end 1\nedge A end 3\n"
          "h 1 5\nstart A\ngoal end\n",
          data, size);
    return 0;
}
