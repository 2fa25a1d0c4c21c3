/* The two ways of printing what `check` found. */
#ifndef KARST_CLI_PRINT_VERDICT_H
#define KARST_CLI_PRINT_VERDICT_H

#include "check/verdict.h"

bool verdict_print_text(const Answer *answer, const Verdict *verdict, Error *error);
bool verdict_print_json(const Answer *answer, const Verdict *verdict, Error *error);

#endif
