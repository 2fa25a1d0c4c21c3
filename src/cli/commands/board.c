/* karst board: today's race and descents, and yesterday's with their seeds. */
#include "cli/commands/commands.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "board/board.h"
#include "cli/kiosk.h"
#include "cli/print/output.h"
#include "game/race/ranking.h"

typedef struct {
    Date date;
    Recipe recipe;
    Level level;
    Standings standings;
    uint64_t descent_seed;
    DescentResults descents;
} BoardDay;

static bool load_day(Board board, const uint8_t secret[SECRET_SIZE], BoardDay *day, Error *error)
{
    RaceRuns runs;

    day->recipe = day_recipe(secret, day->date);
    day->descent_seed = day_descent_seed(secret, day->date);
    return generate_level(&day->recipe, NULL, &day->level, error) &&
           board_read_descents(board, day->date, &day->descents, error) == BOARD_DONE &&
           board_read(board, day->date, &runs, error) == BOARD_DONE &&
           (ranking_make(&day->standings, runs, &day->level, NULL) || error_memory(error));
}

static void free_day(BoardDay *day)
{
    standings_free(&day->standings);
    level_free(&day->level);
    free(day->descents.items);
}

static void put_descents(JsonWriter *json, const DescentResults *descents)
{
    json_open_array(json, "descents");
    for (size_t i = 0; i < descents->count; i++) {
        const DescentResult *result = &descents->items[i];

        json_open_object(json, NULL);
        json_put_string(json, "name", result->name);
        json_put_integer(json, "depth", result->depth);
        json_put_integer(json, "pearls", result->pearls);
        json_put_bool(json, "won", result->won);
        json_put_bool(json, "ended", result->ended);
        json_close_object(json);
    }
    json_close_array(json);
}

static void put_day(JsonWriter *json, const BoardDay *day)
{
    const Standings *standings = &day->standings;
    const World *world = &day->level.world;

    json_put_string(json, "date", day->date.text);
    json_open_array(json, "runs");
    for (size_t i = 0; i < standings->entrants.count; i++) {
        const Entrant *entrant = &standings->entrants.items[i];

        if (!entrant->run) /* A* has a place in the standings, but it is not a run */
            continue;
        json_open_object(json, NULL);
        json_put_string(json, "name", entrant->name);
        output_json_cost(json, "cost", world, entrant->cost);
        json_close_object(json);
    }
    json_close_array(json);
    json_put_integer(json, "started", (int64_t)standings->runs.count);
    output_json_cost(json, "astar", world, standings_find(standings, RIVAL_NAME)->cost);
    put_descents(json, &day->descents);
}

/* Only yesterday's seeds are given away: today's would let a player study the caves. */
static bool print_json(const BoardDay *today, const BoardDay *yesterday, Error *error)
{
    JsonWriter json = {.out = &(Text){0}};

    json_open_object(&json, NULL);
    put_day(&json, today);
    json_open_object(&json, "yesterday");
    put_day(&json, yesterday);
    json_put_exact(&json, "seed", yesterday->recipe.seed);
    json_put_exact(&json, "descent_seed", yesterday->descent_seed);
    json_close_object(&json);
    json_close_object(&json);
    return output_json_line(&json, error);
}

static void print_table(const char *title, const BoardDay *day)
{
    const Standings *standings = &day->standings;

    printf("%s, %s (UTC): ", title, day->date.text);
    if (!standings->runs.count) {
        puts("no runs");
        return;
    }
    printf("%zu of %zu arrived\n", standings->arrived, standings->runs.count);
    for (size_t i = 0; i < standings->entrants.count; i++) {
        const Entrant *entrant = &standings->entrants.items[i];

        printf("%4d  %-*s %8.2f\n", entrant->place, RUN_NAME_MAX, entrant->name,
               (double)entrant->cost / (double)day->level.world.unit);
    }
}

static void print_descents(const char *title, const BoardDay *day)
{
    if (day->descents.count)
        printf("\n%s deepest descents\n", title);
    for (size_t i = 0; i < day->descents.count; i++) {
        const DescentResult *result = &day->descents.items[i];

        printf("%4d  %-*s depth %2d  pearls %2d%s\n", result->place, RUN_NAME_MAX, result->name,
               result->depth, result->pearls,
               result->won     ? "  reached the bottom"
               : result->ended ? ""
                               : "  unfinished");
    }
}

static void print_descent_seed(const BoardDay *day, bool kiosk)
{
    if (day->descents.count)
        printf("To try that descent:\n%s descend %s%" PRIu64 "\n",
               kiosk ? kiosk_command() : "karst", kiosk ? "" : "--seed ", day->descent_seed);
}

static void print_seed(const BoardDay *day, bool kiosk)
{
    Text command = {0};

    text_printf(&command, "%s explore ", kiosk ? kiosk_command() : "karst");
    (kiosk ? kiosk_describe : request_describe)(&(Request){.recipe = day->recipe}, &command);
    printf("Its cave was seed %" PRIu64 ". To try it:\n%s\n", day->recipe.seed,
           text_string(&command));
    text_free(&command);
}

ExitStatus board_command(const Arguments *arguments, Error *error)
{
    Board board = {arguments->given[OPTION_BOARD], BOARD_LONG_WAIT_MS};
    bool kiosk = arguments->given[OPTION_KIOSK];
    bool is_new = access(board.path, F_OK) != 0;
    int64_t now = time(NULL);
    BoardDay today = {.date = date_at(now)};
    BoardDay yesterday = {.date = date_at(now - SECONDS_A_DAY)};
    uint8_t secret[SECRET_SIZE];
    bool ok = board_secret(board, secret, error) == BOARD_DONE &&
              load_day(board, secret, &today, error) && load_day(board, secret, &yesterday, error);

    if (ok && is_new && !kiosk)
        output_note("there was no such board, so this is a new one");
    if (ok && arguments->given[OPTION_JSON]) {
        ok = print_json(&today, &yesterday, error);
    } else if (ok) {
        print_table("Today", &today);
        print_descents("Today's", &today);
        print_table("\nYesterday", &yesterday);
        print_seed(&yesterday, kiosk);
        print_descents("Yesterday's", &yesterday);
        print_descent_seed(&yesterday, kiosk);
    } else if (!kiosk) {
        error_prefix(error, "%.200s: ", board.path);
    }
    free_day(&today);
    free_day(&yesterday);
    return ok ? STATUS_DONE : STATUS_REFUSED;
}
