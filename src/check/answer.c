#include "check/answer.h"

#include <stdlib.h>

#include "check/excerpt.h"
#include "check/names.h"

bool answer_read(Source *source, const World *world, Answer *answer)
{
    *answer = (Answer){0};

    bool denied;
    const char *text = excerpt_path(source, &world->graph, &denied);
    bool read = world_has_cells(world)
                    ? cells_read(source, text, &answer->cells)
                    : names_read(text, &world->graph, &answer->nodes, answer->unknown) ||
                          error_memory(source->error);

    if (read && (answer_length(answer) || denied))
        return true;
    answer_free(answer);
    if (read)
        source_fail(source, NULL, "holds no path: wanted %s",
                    world_has_cells(world) ? "cells in order, such as (0, 0) -> (1, 1)"
                                           : "this graph's node names in order");
    return false;
}

void answer_free(Answer *answer)
{
    free(answer->cells.items);
    free(answer->nodes.items);
    *answer = (Answer){0};
}
