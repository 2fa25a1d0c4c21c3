#include "view/phrases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "search/method.h"

const char *phrase_cost(const World *world, Cost cost, int width, char out[DECIMAL_SIZE])
{
    for (int decimals = 2; decimals >= 0; decimals--) {
        if ((int)strlen(world_format_cost(world, cost, decimals, out)) <= width)
            return out;
    }

    long long size = cost / world->unit;
    for (const char *suffix = "kMGT"; *suffix && (int)strlen(out) > width; suffix++) {
        size = (size + 500) / 1000;
        snprintf(out, DECIMAL_SIZE, "%lld%c", size, *suffix);
    }
    return out;
}

const char *phrase_method(const Lane *lane, bool name_ties, char out[PHRASE_SIZE])
{
    Method method = lane->method;
    bool guided = algorithm_info(method.algorithm)->uses_h;
    bool weighted = guided && method.weight != WEIGHT_UNIT;
    const char *ties = method.ties != TIES_H ? setting_choices(SETTING_TIES)[method.ties]
                       : name_ties           ? "lowest h"
                                             : "";
    char weight[DECIMAL_SIZE];
    char details[PHRASE_SIZE];

    snprintf(details, sizeof details, "%s%s%s%s%s", guided ? lane->heuristic : "",
             weighted ? " ×" : "",
             weighted ? format_decimal(method.weight, WEIGHT_UNIT, 3, weight) : "",
             guided && *ties ? ", " : "", ties);
    snprintf(out, PHRASE_SIZE, *details ? "%s (%s)" : "%s%s",
             algorithm_info(method.algorithm)->title, details);
    return out;
}

const char *phrase_promise(const Playback *playback, int lane)
{
    const Outcome *result = playback_result(playback, lane);

    if (result && result->status != SEARCH_FOUND)
        return NULL;
    if (algorithm_info(playback->lanes[lane].method.algorithm)->any_angle)
        return "! no guarantee"; /* "may be longer" would mislead, beside an A* that costs more */
    return playback->lanes[lane].caveat ? "! may be longer" : "✓ shortest";
}

const char *phrase_terrain(const World *world, const Terrain *kind, char out[PHRASE_SIZE])
{
    if (world->rules.terrain_cost == TERRAIN_COST_ADD)
        snprintf(out, PHRASE_SIZE, "%s +%d", kind->name, kind->cost - 1);
    else
        snprintf(out, PHRASE_SIZE, "%s ×%d", kind->name, kind->cost);
    return out;
}

void phrase_place(const World *world, Node node, Text *text)
{
    const Terrain *terrain = world_terrain(world, node);
    char label[PHRASE_SIZE];

    text_puts(text, NODE_TEXT(world, node));
    if (terrain)
        text_printf(text, " %s",
                    terrain->cost > 1 ? phrase_terrain(world, terrain, label) : terrain->name);
}

const char *phrase_path_count(ShortestCount count, char out[PHRASE_SIZE])
{
    unsigned long number = count.count;
    char digits[DECIMAL_SIZE];

    if (number >= SHORTEST_MOST)
        return "a billion paths or more";
    if (number >= 1000000)
        snprintf(digits, sizeof digits, "%lu,%03lu,%03lu", number / 1000000, number / 1000 % 1000,
                 number % 1000);
    else if (number >= 1000)
        snprintf(digits, sizeof digits, "%lu,%03lu", number / 1000, number % 1000);
    else
        snprintf(digits, sizeof digits, "%lu", number);
    snprintf(out, PHRASE_SIZE, "%s path%s%s", digits, number == 1 ? "" : "s",
             count.at_least ? " or more" : "");
    return out;
}

const char *phrase_outcome(const World *world, const Outcome *outcome, char out[PHRASE_SIZE])
{
    if (outcome->status != SEARCH_FOUND)
        return outcome->status == SEARCH_NO_PATH   ? "no path"
               : outcome->status == SEARCH_GAVE_UP ? "gave up"
                                                   : "out of memory";
    snprintf(out, PHRASE_SIZE, "cost %s", COST_TEXT(world, outcome->cost));
    return out;
}

Point phrase_bearing(int dx, int dy)
{
    /* 5/12 is close to the tangent of 22.5 degrees, which is halfway between two directions. */
    return (Point){12 * abs(dx) <= 5 * abs(dy) ? 0 : dx / abs(dx),
                   12 * abs(dy) <= 5 * abs(dx) ? 0 : dy / abs(dy)};
}

uint32_t phrase_arrow(int dx, int dy)
{
    static const uint32_t arrows[3][3] = {
        {U'↖', U'↑', U'↗'}, {U'←', U'•', U'→'}, {U'↙', U'↓', U'↘'}};
    Point way = phrase_bearing(dx, dy);

    return arrows[way.y + 1][way.x + 1];
}
