#include "board/day.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

Date date_at(int64_t unix_seconds)
{
    time_t time = (time_t)unix_seconds;
    struct tm parts;
    Date date;

    if (!gmtime_r(&time, &parts) || !strftime(date.text, sizeof date.text, "%Y-%m-%d", &parts))
        return (Date){"9999-12-31"};
    return date;
}

Recipe day_recipe(const uint8_t secret[SECRET_SIZE], Date date)
{
    Recipe recipe = recipe_default();

    recipe.seed = siphash(secret, date.text, strlen(date.text));
    return recipe;
}

uint64_t day_descent_seed(const uint8_t secret[SECRET_SIZE], Date date)
{
    char message[sizeof "descent " + sizeof date.text];

    snprintf(message, sizeof message, "descent %s", date.text);
    return siphash(secret, message, strlen(message));
}
