/* What the tests of the formats share. Each function fails the test if it cannot do its job. */
#ifndef KARST_TESTS_FORMATS_SUPPORT_H
#define KARST_TESTS_FORMATS_SUPPORT_H

#include "check.h"

#include "formats/read.h"

enum { PATH_SIZE = 1024 };

/* A file, and either the map that it must give or a part of the error. */
typedef struct {
    const char *text, *expected;
    ReadOptions options;
} Example;

void must_read(const char *text, Level *level);
Reading must_read_with(const char *text, const ReadOptions *options, Level *level);
Error must_refuse(const char *text, const ReadOptions *options);
void assert_reads_as(const char *bytes, size_t length, const ReadOptions *options, const char *map);
void assert_all_read(const Example *examples, size_t count);
void assert_all_refused(const Example *examples, size_t count); /* the file is named "f" */
void assert_same_level(const Level *a, const Level *b);

/* A cmocka fixture whose state is the path of a new, empty folder. */
int scratch_make(void **state);
int scratch_remove(void **state);
#define SCRATCH_TEST(test) cmocka_unit_test_setup_teardown(test, scratch_make, scratch_remove)

char *path_in(const char *folder, const char *name, char out[PATH_SIZE]);
char *source_path(const char *name, char out[PATH_SIZE]); /* from the checkout's root */
void put_file(const char *folder, const char *name, const char *content);
Text get_file(const char *path);
void assert_file_holds(const char *folder, const char *name, const char *content);
int count_files(const char *folder);
void assert_child_succeeded(int pid);

#endif
