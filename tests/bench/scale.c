/* Times one job on one cave, and weighs the process that did it. */
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "formats/native/write.h"
#include "formats/read.h"
#include "generate/generate.h"
#include "measure.h"
#include "search/search.h"
#include "store/safe_write.h"

enum { SHORT_EXPANSIONS = 100 };

static void report(double began, uint64_t expanded)
{
    double taken = now_ms() - began;

    printf("{\"ms\":%f,\"bytes\":%ld,\"expanded\":%llu}\n", taken, peak_bytes(),
           (unsigned long long)expanded);
}

static void generate(const char *path, const char *size, const char *seed)
{
    Recipe recipe = recipe_default();
    Level level;
    Error error;

    require(recipe_parse(&recipe, RECIPE_SIZE, size, &error), &error);
    require(recipe_parse(&recipe, RECIPE_SEED, seed, &error), &error);

    double began = now_ms();
    require(generate_level(&recipe, NULL, &level, &error), &error);
    report(began, 0);
    require(store_write_level(&level, path, &error), &error);
    level_free(&level);
}

/* From a cold start: making the Search and touching its memory are part of the time. */
static void solve(const Level *level, uint64_t budget)
{
    Error error;
    Path path = {0};
    double began = now_ms();
    Search *search = search_new(&level->world, METHOD_DEFAULT, &error);

    require(search, &error);
    search_start(search, level->start, level->goal);
    if (search_run(search, budget) == SEARCH_NO_MEMORY || !search_path(search, &path))
        require(error_memory(&error), &error);
    report(began, search_expanded(search));
    free(path.items);
    search_free(search);
}

static void load_and(const char *job, const char *path)
{
    Level level;
    Reading reading;
    Error error;
    double began = now_ms();

    require(read_level_file(path, &(ReadOptions){0}, &level, &reading, &error), &error);
    if (strcmp(job, "load") == 0)
        report(began, 0);
    else
        solve(&level, strcmp(job, "short") == 0 ? SHORT_EXPANSIONS : UINT64_MAX);
    level_free(&level);
}

int main(int argc, char **argv)
{
    Error error;
    int status = 0;

    error_set(&error, "usage: bench_scale generate FILE WxH SEED, or load|solve|short FILE");
    require(argc == 3 || argc == 5, &error);

    /* A peak of memory survives exec, so only a child's is free of whoever started this. */
    pid_t child = fork();
    if (child)
        return child > 0 && wait(&status) == child && !status ? EXIT_SUCCESS : EXIT_FAILURE;
    if (argc == 5)
        generate(argv[2], argv[3], argv[4]);
    else
        load_and(argv[1], argv[2]);
    return EXIT_SUCCESS;
}
