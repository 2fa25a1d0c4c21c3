#include "support.h"

#include <dirent.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "formats/native/write.h"

Reading must_read_with(const char *text, const ReadOptions *options, Level *level)
{
    Reading reading;
    Error error;

    if (!read_level_bytes("f", text, strlen(text), options, level, &reading, &error))
        fail_msg("%s\n%s", error.message, text);
    return reading;
}

void must_read(const char *text, Level *level)
{
    must_read_with(text, &(ReadOptions){0}, level);
}

Error must_refuse(const char *text, const ReadOptions *options)
{
    Level level;
    Reading reading;
    Error error;

    if (read_level_bytes("f", text, strlen(text), options, &level, &reading, &error))
        fail_msg("not refused: %s\n%s", reading.remark, text);
    return error;
}

void assert_reads_as(const char *bytes, size_t length, const ReadOptions *options, const char *map)
{
    Level level;
    Reading reading;
    Error error;
    Text text = {0};

    if (!read_level_bytes("f", bytes, length, options, &level, &reading, &error))
        fail_msg("%s\n%.*s", error.message, (int)length, bytes);
    assert_true(write_level_text(&level, &text, &error));

    const char *rows = strstr(text_string(&text), "\nmap\n");
    if (!rows || strcmp(rows + strlen("\nmap\n"), map) != 0)
        fail_msg("\n%.*s\n%s as\n%s", (int)length, bytes, reading.remark, text.items);
    text_free(&text);
    level_free(&level);
}

void assert_all_read(const Example *examples, size_t count)
{
    for (const Example *example = examples; example < examples + count; example++)
        assert_reads_as(example->text, strlen(example->text), &example->options, example->expected);
}

void assert_all_refused(const Example *examples, size_t count)
{
    for (const Example *example = examples; example < examples + count; example++) {
        Error error = must_refuse(example->text, &example->options);

        assert_contains(error.message, example->expected);
    }
}

static void assert_same_grid(const Grid *a, const Grid *b)
{
    assert_int_equal(a->width, b->width);
    assert_int_equal(a->height, b->height);
    assert_memory_equal(a->cells, b->cells, grid_size(a));
    assert_memory_equal(a->census, b->census, sizeof a->census);
    for (int glyph = 0; glyph < GLYPH_COUNT; glyph++) {
        assert_string_equal(a->kinds[glyph].name, b->kinds[glyph].name);
        assert_int_equal(a->kinds[glyph].cost, b->kinds[glyph].cost);
        assert_int_equal(a->kinds[glyph].rgb, b->kinds[glyph].rgb);
    }
}

static void assert_same_graph(const Graph *a, const Graph *b)
{
    assert_int_equal(a->nodes.count, b->nodes.count);
    assert_int_equal(a->laid_out, b->laid_out);
    assert_int_equal(a->roads.count, b->roads.count);
    for (size_t i = 0; i < a->nodes.count; i++) {
        assert_string_equal(a->nodes.items[i].name, b->nodes.items[i].name);
        assert_int_equal(a->nodes.items[i].has_estimate, b->nodes.items[i].has_estimate);
        assert_int_equal(a->nodes.items[i].estimate, b->nodes.items[i].estimate);
        assert_int_equal(a->nodes.items[i].x, b->nodes.items[i].x);
        assert_int_equal(a->nodes.items[i].y, b->nodes.items[i].y);
    }
    for (size_t i = 0; i < a->roads.count; i++) {
        assert_int_equal(a->roads.items[i].a, b->roads.items[i].a);
        assert_int_equal(a->roads.items[i].b, b->roads.items[i].b);
        assert_int_equal(a->roads.items[i].cost, b->roads.items[i].cost);
        assert_int_equal(a->roads.items[i].one_way, b->roads.items[i].one_way);
    }
}

void assert_same_level(const Level *a, const Level *b)
{
    char values[2][SETTING_VALUE_SIZE];

    assert_string_equal(text_string(&a->name), text_string(&b->name));
    assert_string_equal(text_string(&a->notes), text_string(&b->notes));
    assert_string_equal(text_string(&a->comments), text_string(&b->comments));
    assert_int_equal(a->settings.given, b->settings.given);
    for (Setting which = 0; which < SETTING_COUNT; which++)
        assert_string_equal(settings_format(&a->settings, which, values[0]),
                            settings_format(&b->settings, which, values[1]));
    assert_int_equal(a->start, b->start);
    assert_int_equal(a->other_goals.count, b->other_goals.count);
    for (size_t i = 0; i <= a->other_goals.count; i++)
        assert_int_equal(goals_at(level_goals(a), i), goals_at(level_goals(b), i));
    assert_int_equal(a->world.diagonal, b->world.diagonal);
    assert_int_equal(a->world.is_graph, b->world.is_graph);
    if (a->world.is_graph)
        assert_same_graph(&a->world.graph, &b->world.graph);
    else
        assert_same_grid(&a->world.grid, &b->world.grid);
}

int scratch_make(void **state)
{
    const char *base = getenv("TMPDIR");
    char path[PATH_SIZE];

    if (!mkdtemp(path_in(base ? base : "/tmp", "karst-test-XXXXXX", path)))
        return -1;
    *state = strdup(path);
    return 0;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

int scratch_remove(void **state)
{
    int status = nftw(*state, remove_entry, 8, FTW_DEPTH | FTW_PHYS);

    free(*state);
    return status;
}

char *path_in(const char *folder, const char *name, char out[PATH_SIZE])
{
    assert_in_range(snprintf(out, PATH_SIZE, "%s/%s", folder, name), 0, PATH_SIZE - 1);
    return out;
}

char *source_path(const char *name, char out[PATH_SIZE])
{
    const char *root = getenv("KARST_SOURCE");

    return path_in(root ? root : ".", name, out);
}

void put_file(const char *folder, const char *name, const char *content)
{
    char path[PATH_SIZE];
    FILE *file = fopen(path_in(folder, name, path), "w");

    assert_non_null(file);
    fputs(content, file);
    assert_int_equal(fclose(file), 0);
}

Text get_file(const char *path)
{
    FILE *file = fopen(path, "r");
    char chunk[BUFSIZ];
    Text content = {0};

    assert_non_null(file);
    for (size_t got; (got = fread(chunk, 1, sizeof chunk, file)) > 0;)
        text_add(&content, chunk, got);
    fclose(file);
    return content;
}

void assert_file_holds(const char *folder, const char *name, const char *content)
{
    char path[PATH_SIZE];
    Text actual = get_file(path_in(folder, name, path));

    assert_string_equal(text_string(&actual), content);
    text_free(&actual);
}

int count_files(const char *folder)
{
    DIR *listing = opendir(folder);
    int count = -2; /* . and .. */

    if (!listing)
        return -1;
    while (readdir(listing))
        count++;
    closedir(listing);
    return count;
}

void assert_child_succeeded(int pid)
{
    int status;

    assert_int_equal(waitpid(pid, &status, 0), pid);
    assert_int_equal(status, 0);
}
