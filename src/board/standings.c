#include "board/standings.h"

#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

static bool insert(Standings *standings, const char *name, Cost cost, const RaceRun *run)
{
    Entrant entrant = {.cost = cost, .run = run};
    size_t at = standings->entrants.count;

    snprintf(entrant.name, sizeof entrant.name, "%s", name);
    if (!ARRAY_PUSH(&standings->entrants, entrant))
        return false;

    Entrant *ranked = standings->entrants.items;
    for (; at && ranked[at - 1].cost > cost; at--) {
        ranked[at] = ranked[at - 1];
        ranked[at].place++;
    }
    entrant.place = at && ranked[at - 1].cost == cost ? ranked[at - 1].place : (int)at + 1;
    ranked[at] = entrant;
    return true;
}

/* `last_run` says who stepped on each cell last, so that going over it again adds no wear. */
static void add_wear(Standings *standings, const Path *walk, const RaceRun *run,
                     const RaceRun **last_run)
{
    for (size_t i = 0; i < walk->count; i++) {
        Node cell = walk->items[i];

        if (last_run[cell] != run)
            standings->wear[cell]++;
        last_run[cell] = run;
    }
}

bool standings_init(Standings *standings, RaceRuns runs, const Level *level)
{
    size_t cells = world_size(&level->world);
    const RaceRun **last_run = calloc(cells, sizeof(const RaceRun *));
    Path walk = {0};

    *standings = (Standings){.runs = runs, .wear = calloc(cells, sizeof *standings->wear)};

    bool ok = last_run && standings->wear;
    for (size_t i = 0; ok && i < runs.count; i++) {
        const RaceRun *run = &runs.items[i];
        Cost cost;

        ok = run_replay(run, level, &walk, &cost);
        if (ok)
            add_wear(standings, &walk, run, last_run);
        if (ok && walk.items[walk.count - 1] == level->goal)
            ok = insert(standings, run->name, cost, run);
    }
    standings->arrived = standings->entrants.count;
    free(walk.items);
    free(last_run);
    return ok;
}

void standings_free(Standings *standings)
{
    runs_free(&standings->runs);
    free(standings->entrants.items);
    free(standings->wear);
    *standings = (Standings){0};
}

bool standings_add(Standings *standings, const char *name, Cost cost)
{
    return insert(standings, name, cost, NULL);
}

const Entrant *standings_find(const Standings *standings, const char *name)
{
    for (size_t i = 0; i < standings->entrants.count; i++) {
        if (strcasecmp(standings->entrants.items[i].name, name) == 0)
            return &standings->entrants.items[i];
    }
    return NULL;
}
