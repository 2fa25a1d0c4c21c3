#include "game/descend/plan.h"

static const Hunter dijkstra = {"Dijkstra",
                                {.algorithm = ALGORITHM_DIJKSTRA, .weight = WEIGHT_UNIT}};
static const Hunter greedy = {"Greedy", {.algorithm = ALGORITHM_GREEDY, .weight = WEIGHT_UNIT}};
static const Hunter astar = {"A*", {.weight = WEIGHT_UNIT}};
static const Hunter weighted = {"Weighted A*", {.weight = 2 * WEIGHT_UNIT}};
static const Hunter landmarks = {"Landmarks",
                                 {.heuristic = HEURISTIC_LANDMARKS, .weight = WEIGHT_UNIT}};

/* clang-format off */
static const DepthPlan plans[DEPTH_COUNT] = {
    {STYLE_CAVE,
     .pearls = 3, .safe_pearls = 3, .spare_turns = 40,
     .springs = {{&dijkstra, 160}},
     .advice = "Dijkstra spreads blindly, the same way on every side, so take the pearls nearest "
               "its spring first."},
    {STYLE_CAVE,
     .pearls = 4, .safe_pearls = 3, .spare_turns = 12,
     .springs = {{&greedy, 80}},
     .advice = "Greedy runs straight at you and sticks in every hollow of the rock, so keep a wall "
               "between you and it."},
    {STYLE_CAVE,
     .pearls = 4, .safe_pearls = 3, .spare_turns = 8,
     .springs = {{&astar, 140}},
     .advice = "A* aims at you and spreads when rock is in its way, so turn corners, and leave a "
               "dead end before it seals you in."},
    {STYLE_BRAIDED,
     .pearls = 4, .safe_pearls = 3, .spare_turns = 4, .guarded = true,
     .springs = {{&weighted, 90}},
     .advice = "Weighted A* trusts its aim twice over and lunges down the straight way, so draw it "
               "into one passage and take another."},
    {STYLE_NETWORK,
     .pearls = 5, .safe_pearls = 3, .spare_turns = 4, .guarded = true,
     .springs = {{&greedy, 90}},
     .advice = "Greedy is back, and one cell of water blocks these narrow ways, so lead it along "
               "one side of the cave and slip down the other."},
    {STYLE_BRANCHWORK, GROUND_SWAMP,
     .pearls = 5, .safe_pearls = 3, .spare_turns = 6,
     .springs = {{&dijkstra, 220}},
     .advice = "Dijkstra fills these branches fast, and rough ground buys it time, so go round the "
               "swamp and leave any pearl that lies too deep."},
    {STYLE_BRAIDED, .has_portals = true,
     .pearls = 6, .safe_pearls = 3, .spare_turns = 4, .guarded = true,
     .springs = {{&landmarks, 90}},
     .advice = "Landmarks has measured the walls and never sticks, but it is slower than you, so "
               "keep moving and never double back."},
    {STYLE_SPONGEWORK, GROUND_SWAMP, .has_portals = true,
     .pearls = 6, .safe_pearls = 4, .spare_turns = 4,
     .springs = {{&astar, 200}},
     .advice = "A* knows what swamp costs and where portals lead, so put swamp between you and it, "
               "and watch both ends of a portal."},
    {STYLE_BRAIDED,
     .pearls = 6, .safe_pearls = 3, .spare_turns = 4, .guarded = true,
     .springs = {{&greedy, 80}, {&dijkstra, 160}},
     .advice = "Greedy chases you while Dijkstra fills the cave from a second spring, so clear "
               "Dijkstra's side first and save a lure for Greedy."},
    {STYLE_NETWORK, GROUND_LAVA,
     .pearls = 6, .safe_pearls = 3, .spare_turns = 4,
     .springs = {{&landmarks, 120}},
     .advice = "Landmarks outruns you here, but lava costs it as dearly as you, so keep the "
               "lava between you and never stop."},
    {STYLE_NETWORK, .has_portals = true,
     .pearls = 6, .safe_pearls = 3, .spare_turns = 4, .guarded = true,
     .springs = {{&weighted, 90}, {&astar, 120}},
     .advice = "Weighted A* and A* close in from two springs, and one lure draws both, so drop it "
               "early and far from where you are going."},
    {STYLE_BRAIDED,
     .pearls = 6, .safe_pearls = 3, .spare_turns = 4, .guarded = true,
     .springs = {{&landmarks, 90}, {&dijkstra, 150}},
     .advice = "Landmarks and Dijkstra guard the last way down, so plan your whole route before "
               "the first step: nothing moves until you do."},
};
/* clang-format on */

const DepthPlan *depth_plan(int depth)
{
    return &plans[depth - 1];
}
