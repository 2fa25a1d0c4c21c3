#include "cli/seed.h"

#include <time.h>
#include <unistd.h>

#include "generate/random.h"

uint64_t seed_entropy(void)
{
    struct timespec now = {0};

    clock_gettime(CLOCK_REALTIME, &now);
    const int64_t parts[] = {now.tv_sec, now.tv_nsec, getpid()};
    return random_hash(0, parts, sizeof parts);
}

void seed_choose(Arguments *arguments)
{
    Recipe *recipe = &arguments->request.recipe;

    if (arguments->given[OPTION_DAILY]) {
        time_t now = time(NULL);

        /* The date is the seed, so --seed 2030-01-31 brings that day's cave back. */
        strftime(arguments->today, sizeof arguments->today, "%Y-%m-%d", gmtime(&now));
        request_parse_seed(&arguments->request, arguments->today, &(Error){0});
    } else if (!arguments->given[OPTION_SEED] &&
               command_takes(arguments->command, OPTION_HOW_MANY)) {
        recipe->seed = 1; /* a list of seeds is the same on every run */
    } else if (!arguments->given[OPTION_SEED]) {
        Random random = {seed_entropy()};

        recipe->seed = random_below(&random, RECIPE_SHORT_SEEDS);
    }
}
