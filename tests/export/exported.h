/* What the tests of exporting share. Each function fails the test if it cannot do its job. */
#ifndef KARST_TESTS_EXPORT_EXPORTED_H
#define KARST_TESTS_EXPORT_EXPORTED_H

#include "../formats/support.h"
#include "export/export.h"
#include "generate/generate.h"

void must_generate(Style style, uint64_t seed, int width, int height, Level *level);

/* What goes to standard output. The caller frees it. */
Text must_export(const Level *level, ExportOptions options, const char *expected_note);

void assert_export_refused(const Level *level, ExportOptions options, const char *part_of_error);

#endif
