#include "check/mistake.h"

const MistakeInfo mistake_table[MISTAKE_COUNT] = {
    [MISTAKE_ROW_COLUMN] = {"row-column", true, "It is legal if each cell is read as row, column.",
                            "karst's cells are x,y: the column comes first."},
    [MISTAKE_REVERSED] = {"reversed", false, "It is legal from its last place to its first.",
                          "Following parents starts at the goal, so reverse the list."},
    [MISTAKE_OMITS_START] = {"omits-start", false, "It is legal once the start is put in front.",
                             "The loop that follows parents stops before it adds the start."},
    [MISTAKE_COUNTS_FROM_ONE] = {"counts-from-one", false,
                                 "It is legal if the top left cell is 1,1.",
                                 "karst counts from 0,0."},
    [MISTAKE_CUTS_CORNERS] =
        {"cuts-corners", true, "It is legal if a diagonal step may pass the corner of a wall.",
         "Test the two cells beside a diagonal step, or check with --corners."},
    [MISTAKE_IGNORES_ONE_WAY] = {"ignores-one-way", false,
                                 "It is legal if one-way edges may be taken backwards.",
                                 "Add such an edge to the neighbours of its first node only."},
    [MISTAKE_NO_DIAGONALS] = {"no-diagonals", false,
                              "It is a shortest path without diagonal steps.",
                              "If that is meant, check with --moves 4."},
    [MISTAKE_IGNORES_PORTALS] = {"ignores-portals", false,
                                 "It is a shortest path without the portals.",
                                 "Make each a neighbour of its twin, and let h allow for them."},
    [MISTAKE_WRONG_GOAL] =
        {"wrong-goal", false,
         "It is a shortest path to its goal, but another goal is cheaper to reach.",
         "Stop at any goal, and let h be the least over all of them."},
    [MISTAKE_MANHATTAN] = {"manhattan-with-diagonals", true,
                           "A* finds this path when h is dx + dy, which overestimates a diagonal.",
                           "Use the octile distance."},
    [MISTAKE_DIAGONALS_COST_ONE] =
        {"diagonals-cost-one", true,
         "It is a shortest path if a diagonal step costs the same as a straight one.",
         "A diagonal is longer: charge sqrt 2 for it."},
    [MISTAKE_IGNORES_TERRAIN] =
        {"ignores-terrain", true,
         "It is a shortest path if the cost of the ground, or of each edge, is left out.",
         "Add that cost to g. Breadth-first search cannot."},
    [MISTAKE_GREEDY] = {"greedy", true,
                        "A search that orders its open list by h alone finds this path.",
                        "Order it by g + h, and see that h is not far larger than the true cost."},
    [MISTAKE_NEVER_IMPROVES] =
        {"never-improves", true,
         "A search that keeps the first way it finds to each node finds this path.",
         "When a cheaper way to an open node turns up, update its g, parent and place."},
    [MISTAKE_STOPS_EARLY] = {"stops-early", false,
                             "A search that stops on first seeing the goal finds this path.",
                             "Stop only when the goal is taken from the open list."},
    [MISTAKE_OVERESTIMATES] =
        {"overestimates", false,
         "A* finds this path with the table of h or the straight line, which is too high.",
         "h must never be more than the true cost to the goal."},
    [MISTAKE_NEVER_REOPENS] =
        {"never-reopens", false,
         "A* finds this path if closed nodes stay closed, as this h is not consistent.",
         "When a cheaper way to a closed node turns up, open it again."},
};
