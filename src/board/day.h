/* The days of a board, and the cave that each one has. */
#ifndef KARST_BOARD_DAY_H
#define KARST_BOARD_DAY_H

#include "board/siphash.h"
#include "generate/generate.h"

enum { SECRET_SIZE = SIPHASH_KEY_SIZE, SECONDS_A_DAY = 24 * 60 * 60 };

typedef struct {
    char text[sizeof "2030-01-31"];
} Date;

Date date_at(int64_t unix_seconds); /* in UTC */

/*
 * The recipe of a day's cave. It must never change, as stored routes only make sense in that cave.
 * Without the secret, knowing the seeds of other days is no help in finding this one.
 */
Recipe day_recipe(const uint8_t secret[SECRET_SIZE], Date date);

/* The seed of a day's descent, which tells nothing of that day's race. */
uint64_t day_descent_seed(const uint8_t secret[SECRET_SIZE], Date date);

#endif
