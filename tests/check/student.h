/*
 * A* as a student writes it, with a bug: floating point, a list for the open set, and an order of
 * neighbours and of ties that the checker is not told. It shares no code with the checker.
 */
#ifndef KARST_TESTS_CHECK_STUDENT_H
#define KARST_TESTS_CHECK_STUDENT_H

#include "check/answer.h"
#include "check/mistake.h"
#include "generate/random.h"
#include "world/level.h"

/* Solves a grid under the default rules. `random` picks the habits that are not bugs. */
Answer student_solve(const Level *level, Mistake bug, Random *random);

#endif
