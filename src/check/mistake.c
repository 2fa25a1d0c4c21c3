#include "check/mistake.h"

const MistakeInfo mistake_table[MISTAKE_COUNT] = {
    [MISTAKE_X_Y] = {"x-y", "It is legal if each cell is read as x,y, with the column first.",
                     "If that is meant, check with --order x-y.", false},
    [MISTAKE_ROW_COLUMN] = {"row-column", "It is legal if each cell is read as row, column.",
                            "If that is meant, check with --order row-column.", false},
    [MISTAKE_Y_UP] = {"y-up", "It is legal if y counts up from the bottom row.",
                      "If that is meant, check with --order y-up.", false},
    [MISTAKE_REVERSED] = {"reversed", "It is legal from its last place to its first.",
                          "Following parents starts at the goal, so reverse the list.", true},
    [MISTAKE_OMITS_START] = {"omits-start", "It is legal once the start is put in front.",
                             "The loop that follows parents stops before it adds the start.", true},
    [MISTAKE_OMITS_GOAL] = {"omits-goal", "It is legal once the goal is put at the end.",
                            "Begin following parents at the goal itself, not at the goal's parent.",
                            false},
    [MISTAKE_COUNTS_FROM_ONE] = {"counts-from-one", "It is legal if the top left cell is 1,1.",
                                 "karst counts from 0,0.", true},
    [MISTAKE_SKIPS_CELLS] =
        {"skips-cells", "It is legal once the cells between its places are filled in.",
         "Print every cell, or only the ends and the cells where the path turns.", false},
    [MISTAKE_CUTS_CORNERS] = {"cuts-corners",
                              "It is legal if a diagonal step may pass the corner of a wall.",
                              "Test the two cells beside a diagonal step, or check with --corners.",
                              false},
    [MISTAKE_IGNORES_ONE_WAY] = {"ignores-one-way",
                                 "It is legal if one-way edges may be taken backwards.",
                                 "Add such an edge to the neighbours of its first node only.",
                                 true},
    [MISTAKE_NO_DIAGONALS] = {"no-diagonals", "It is a shortest path without diagonal steps.",
                              "If that is meant, check with --moves 4.", true},
    [MISTAKE_IGNORES_PORTALS] = {"ignores-portals", "It is a shortest path without the portals.",
                                 "Make each a neighbour of its twin, and let h allow for them.",
                                 true},
    [MISTAKE_WRONG_GOAL] =
        {"wrong-goal", "It is a shortest path to its goal, but another goal is cheaper to reach.",
         "Stop at any goal, and let h be the least over all of them.", true},
    [MISTAKE_MANHATTAN] = {"manhattan-with-diagonals",
                           "A* finds this path when h is dx + dy, which overestimates a diagonal.",
                           "Use the octile distance.", false},
    [MISTAKE_DIAGONALS_COST_ONE] =
        {"diagonals-cost-one",
         "It is a shortest path if a diagonal step costs the same as a straight one.",
         "A diagonal is longer: charge sqrt 2 for it.", false},
    [MISTAKE_IGNORES_TERRAIN] =
        {"ignores-terrain",
         "It is a shortest path if the cost of the ground, or of each edge, is left out.",
         "Add that cost to g. Breadth-first search cannot.", false},
    [MISTAKE_ADDS_TERRAIN] =
        {"adds-terrain",
         "It is a shortest path if a cell's cost is added to the length of a step into it.",
         "karst multiplies them. With --terrain-cost add it adds the cost less 1.", false},
    [MISTAKE_MULTIPLIES_TERRAIN] =
        {"multiplies-terrain",
         "It is a shortest path if a cell's cost multiplies the length of a step into it.",
         "These rules add it. If multiplying is meant, check with --terrain-cost multiply.", false},
    [MISTAKE_GREEDY] =
        {"greedy", "A search that orders its open list by h alone finds this path.",
         "Order it by g + h. See that g is summed along the path, and that h does not dwarf it.",
         false},
    [MISTAKE_NEVER_IMPROVES] =
        {"never-improves",
         "A search that keeps the first way it finds to each node finds this path.",
         "When a cheaper way to an open node turns up, update its g, parent and place.", false},
    [MISTAKE_STALE_PRIORITY] =
        {"stale-priority",
         "A search that lowers a node's g, but leaves it where it was in the heap, finds this "
         "path.",
         "Push the node again with its new f, and skip the old entry when it comes out.", false},
    [MISTAKE_G_OVERWRITTEN] =
        {"g-overwritten",
         "A search that takes every new way to an open node, even a dearer one, finds this path.",
         "Replace g and the parent only if the new g is lower.", false},
    [MISTAKE_G_NOT_SUMMED] =
        {"g-not-summed", "A search in which g is the cost of the last step alone finds this path.",
         "A neighbour's g is this node's g plus the step.", false},
    [MISTAKE_MAX_HEAP] =
        {"max-heap", "A search that takes the highest f from its open list finds this path.",
         "Take the lowest. C++'s priority_queue and Rust's BinaryHeap give the highest.", false},
    [MISTAKE_STOPS_EARLY] = {"stops-early",
                             "A search that stops on first seeing the goal finds this path.",
                             "Stop only when the goal is taken from the open list.", true},
    [MISTAKE_OVERESTIMATES] =
        {"overestimates",
         "A* finds this path when h is too high: weighted, squared, or wrong in the table.",
         "Keep h at or below the true cost to the goal.", true},
    [MISTAKE_NEVER_REOPENS] =
        {"never-reopens",
         "A* finds this path if closed nodes stay closed, as this h is not consistent.",
         "When a cheaper way to a closed node turns up, open it again.", true},
};
