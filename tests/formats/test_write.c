#include "support.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "formats/native/write.h"
#include "generate/random.h"
#include "store/safe_write.h"

#define SMALL "karst 1\nmap\nS.G\n"

enum { ROUNDS = 2000 };

static int below(Random *random, size_t limit)
{
    return (int)random_below(random, (uint32_t)limit);
}

/* Text that tries to pass for the format's own syntax. */
static const char *awkward(Random *random)
{
    static const char *const words[] = {"map",   "graph",    "karst 2", "; no",  "a: b",  "S.G",
                                        "\"q\"", "a\\\"b\\", "café ☃",  "4 red", "\033[m"};

    return words[below(random, COUNT_OF(words))];
}

static void make_header(Random *random, Level *level)
{
    static const char *const others[SETTING_COUNT] = {
        [SETTING_WEIGHT] = "1.125", [SETTING_VERSUS] = "jps:zero", [SETTING_SPEED] = "max"};
    Error error;

    if (below(random, 2))
        text_puts(&level->name, awkward(random));
    while (below(random, 2))
        text_printf(&level->notes, "%*s%s\n", below(random, 3), "", awkward(random));
    while (below(random, 2))
        text_printf(&level->comments, "%*s%s\n", below(random, 3), "", awkward(random));
    for (Setting which = 0; which < SETTING_COUNT; which++) {
        const char *const *choices = setting_choices(which);

        if (below(random, 3) == 0)
            assert_true(settings_parse(&level->settings, which,
                                       choices ? choices[below(random, 2)] : others[which],
                                       &error));
    }
}

static void make_grid(Random *random, Level *level)
{
    const char glyphs[] = {'#', '.', '.', ',', '&', '^', "m:\"~k"[below(random, 5)]};
    Grid *grid = &level->world.grid;
    Error error;

    assert_true(grid_init(grid, 1 + below(random, 9), 1 + below(random, 9), &error));
    assert_true(terrain_define(grid->kinds, (uint32_t)glyphs[sizeof glyphs - 1], awkward(random),
                               1 + below(random, 255), "#12ab9F", &error));
    for (Node cell = 0; cell < grid_size(grid); cell++)
        grid_set(grid, cell, (uint8_t)glyphs[below(random, sizeof glyphs)]);
    for (Node i = 0; i < PORTAL_COUNT && 4 * i + 1 < grid_size(grid); i++) {
        grid_set(grid, i, (uint8_t)('1' + i));
        grid_set(grid, (Node)grid_size(grid) - 1 - i, (uint8_t)('1' + i));
    }
}

static void make_graph(Random *random, Level *level)
{
    Graph *graph = &level->world.graph;
    char name[GRAPH_NAME_SIZE];
    Error error;

    level->world.is_graph = true;
    for (int i = below(random, 8); i >= 0; i--) {
        snprintf(name, sizeof name, "%s%*s", awkward(random), i, "");
        assert_true(graph_add_node(graph, name, below(random, 9999999) - 5000000, i, &error));
        if (below(random, 8) == 0)
            assert_true(graph_set_estimate(graph, graph_find(graph, name), below(random, 99999999),
                                           &error));
    }
    while (below(random, 8)) {
        Node a = (Node)below(random, graph->nodes.count);
        Node b = (Node)below(random, graph->nodes.count);

        assert_true(a == b || (below(random, 8) ? graph_add_edge : graph_add_arc)(
                                  graph, a, b, below(random, 99999999), &error));
    }
}

static Node make_end(Random *random, const World *world)
{
    Node node = (Node)below(random, world_size(world));
    bool open = world->is_graph || world->grid.cells[node] != GLYPH_WALL;

    return open && below(random, 8) ? node : NO_NODE;
}

static void write_then_read_is_the_identity(void **state)
{
    Random random = {1};

    (void)state;
    for (int round = 0; round < ROUNDS; round++) {
        Level level;
        Level copy;
        Text text = {0};
        Error error;

        level_init(&level);
        make_header(&random, &level);
        (round % 3 ? make_grid : make_graph)(&random, &level);
        world_set_rules(&level.world, level.settings.rules);
        level.start = make_end(&random, &level.world);
        for (Node goal; (goal = make_end(&random, &level.world)) != NO_NODE;) {
            assert_true(level_add_goal(&level, goal, &error));
            if (below(&random, 2))
                break;
        }
        assert_true(write_level_text(&level, &text, &error));
        must_read(text.items, &copy);
        assert_same_level(&level, &copy);
        text_free(&text);
        level_free(&level);
        level_free(&copy);
    }
}

static void refuses_what_could_not_be_read_back(void **state)
{
    Level level;
    Text text = {0};
    Error error;

    (void)state;
    must_read(SMALL, &level);
    grid_set(&level.world.grid, 1, '4');
    assert_false(write_level_text(&level, &text, &error));
    assert_contains(error.message, "a lone portal '4' at 1,0");
    grid_set(&level.world.grid, 1, GLYPH_WALL);
    level.goal = 1;
    assert_false(write_level_text(&level, &text, &error));
    assert_contains(error.message, "the goal is inside a wall");
    level_free(&level);
}

static bool save(const char *folder, const char *name, Error *error)
{
    char path[PATH_SIZE];
    Level level;

    must_read(SMALL, &level);

    bool ok = store_write_level(&level, path_in(folder, name, path), error);
    level_free(&level);
    return ok;
}

static bool send_to(const char *path)
{
    Text text = {0};
    Error error;

    text_puts(&text, SMALL);

    bool ok = store_send(path, &text, &error);
    text_free(&text);
    return ok;
}

static mode_t mode_of(const char *folder, const char *name)
{
    char path[PATH_SIZE];
    struct stat status;

    assert_int_equal(lstat(path_in(folder, name, path), &status), 0);
    return status.st_mode;
}

static void saving_keeps_permissions(void **state)
{
    char path[PATH_SIZE];
    Error error;

    umask(022);
    assert_true(save(*state, "f", &error));
    assert_int_equal(mode_of(*state, "f") & 0777, 0644);
    put_file(*state, "f", "old");
    assert_int_equal(chmod(path_in(*state, "f", path), 0660), 0);
    assert_true(save(*state, "f", &error));
    assert_int_equal(mode_of(*state, "f") & 0777, 0660);
    assert_file_holds(*state, "f", SMALL);
    assert_int_equal(count_files(*state), 1);
}

static void saving_follows_links(void **state)
{
    char path[PATH_SIZE];
    Error error;

    assert_int_equal(symlink("real", path_in(*state, "inner", path)), 0);
    assert_int_equal(symlink("inner", path_in(*state, "outer", path)), 0);
    assert_int_equal(symlink("loop", path_in(*state, "loop", path)), 0);
    assert_true(save(*state, "outer", &error));
    put_file(*state, "real", "old");
    assert_true(save(*state, "outer", &error));
    assert_true(S_ISLNK(mode_of(*state, "outer")) && S_ISLNK(mode_of(*state, "inner")));
    assert_file_holds(*state, "real", SMALL);
    assert_false(save(*state, "loop", &error));
}

static void a_pipe_takes_output_but_no_save(void **state)
{
    char path[PATH_SIZE];
    char received[sizeof SMALL] = "";
    Error error;

    assert_int_equal(mkfifo(path_in(*state, "pipe", path), 0600), 0);
    assert_false(save(*state, "pipe", &error)); /* with no reader, this would wait for ever */
    assert_contains(error.message, "it is a device or a pipe, not a file");

    int reader = open(path, O_RDONLY | O_NONBLOCK);
    assert_true(send_to(path));
    assert_int_equal(read(reader, received, sizeof received), strlen(SMALL));
    assert_string_equal(received, SMALL);
    assert_true(S_ISFIFO(mode_of(*state, "pipe")));
    close(reader);
}

static void sending_to_standard_output_appends(void **state)
{
    char path[PATH_SIZE];

    put_file(*state, "log", "old\n");

    pid_t child = fork();
    if (child == 0) {
        dup2(open(path_in(*state, "log", path), O_WRONLY | O_APPEND), STDOUT_FILENO);
        _exit(!send_to("/dev/stdout"));
    }
    assert_child_succeeded(child);
    assert_file_holds(*state, "log", "old\n" SMALL);
}

static void a_refused_save_changes_nothing(void **state)
{
    char path[PATH_SIZE];
    Error error;

    put_file(*state, "f", "old");
    assert_int_equal(chmod(path_in(*state, "f", path), 0444), 0);
    assert_false(save(*state, "f", &error));
    assert_contains(error.message, "read-only");
    assert_false(save(*state, "missing/f", &error));
    assert_contains(error.message, "missing/f: No such file");
    assert_false(save(*state, ".", &error));
    assert_contains(error.message, "directory");
    assert_file_holds(*state, "f", "old");
    assert_int_equal(count_files(*state), 1);
}

static void a_full_disk_leaves_the_old_file_and_no_litter(void **state)
{
    Error error;

    put_file(*state, "f", "old");

    pid_t child = fork();
    if (child == 0) {
        signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){5, 5});
        _exit(save(*state, "f", &error) || !strstr(error.message, "cannot write"));
    }
    assert_child_succeeded(child);
    assert_file_holds(*state, "f", "old");
    assert_int_equal(count_files(*state), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(write_then_read_is_the_identity),
        cmocka_unit_test(refuses_what_could_not_be_read_back),
        SCRATCH_TEST(saving_keeps_permissions),
        SCRATCH_TEST(saving_follows_links),
        SCRATCH_TEST(a_pipe_takes_output_but_no_save),
        SCRATCH_TEST(sending_to_standard_output_appends),
        SCRATCH_TEST(a_refused_save_changes_nothing),
        SCRATCH_TEST(a_full_disk_leaves_the_old_file_and_no_litter),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
