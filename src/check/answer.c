#include "check/answer.h"

#include <stdlib.h>

const char *const pair_order_names[] = {"x-y", "row-column", "y-up", NULL};

void answer_free(Answer *answer)
{
    free(answer->places.items);
    *answer = (Answer){0};
}

void answer_end_line(Answer *answer, size_t first, const char *line, bool is_prose)
{
    for (size_t i = first; i < answer->places.count; i++) {
        answer->places.items[i].line = line;
        answer->places.items[i].in_prose = is_prose;
    }
}
