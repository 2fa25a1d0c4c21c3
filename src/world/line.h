/* The points of a straight line, for whatever draws one. */
#ifndef KARST_WORLD_LINE_H
#define KARST_WORLD_LINE_H

#include <stdlib.h>

#include "world/node.h"

/* The number of steps from one end to the other; there is one more point than that. */
static inline int line_steps(Point from, Point to)
{
    return MAX(abs(to.x - from.x), abs(to.y - from.y));
}

/* One coordinate of the point `step` steps along, rounded to the nearest. */
static inline int line_between(int from, int to, int step, int steps)
{
    int offset = steps ? (int)((2LL * abs(to - from) * step + steps) / (2LL * steps)) : 0;

    return to < from ? from - offset : from + offset;
}

static inline Point line_point(Point from, Point to, int step)
{
    int steps = line_steps(from, to);

    return (Point){line_between(from.x, to.x, step, steps),
                   line_between(from.y, to.y, step, steps)};
}

#endif
