#include "base/spelling.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST = 40 };

static bool same(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* How many letters must be added, dropped, changed or swapped with a neighbour. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[LONGEST + 1][LONGEST + 1];

    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            cost[i][j] = MIN(cost[i][j], cost[i - 1][j - 1] + !same(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

void spelling_try(Spelling *spelling, const char *candidate)
{
    size_t typed_length = strlen(spelling->typed);
    size_t length = strlen(candidate);

    if (typed_length > LONGEST || length > LONGEST)
        return;

    size_t distance = edit_distance(spelling->typed, typed_length, candidate, length);
    bool near = distance <= MAX(typed_length, length) / 3;
    bool part = typed_length >= 3 && strstr(candidate, spelling->typed);
    if ((near || part) && (!spelling->nearest || distance < spelling->distance)) {
        spelling->nearest = candidate;
        spelling->distance = distance;
    }
}

void spelling_try_all(Spelling *spelling, const char *const *candidates)
{
    for (; *candidates; candidates++)
        spelling_try(spelling, *candidates);
}

bool spelling_suggest(const Spelling *spelling, const char *prefix, Error *error)
{
    if (spelling->nearest)
        error_set(error, "%s; did you mean %s%s?", error->message, prefix, spelling->nearest);
    return false;
}
