#include "game/rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "formats/support.h"

static void *folder; /* not the group's state, which would replace each test's own */

int rig_set(void **state)
{
    (void)state;
    return scratch_make(&folder) == 0 ? chdir(folder) : -1;
}

int rig_clear(void **state)
{
    (void)state;
    return scratch_remove(&folder);
}

void rig_write(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");

    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

const char *rig_read(const char *path)
{
    static char text[16384];
    FILE *file = fopen(path, "r");

    if (!file)
        return NULL;
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}

Launch rig_launch(Mode mode, const char *level, uint64_t seed)
{
    Launch launch = {
        .mode = mode,
        .request = {.level = level, .recipe = recipe_default(), .settings = SETTINGS_DEFAULT}};

    launch.request.recipe.seed = seed;
    return launch;
}

static void finish_work(Game *game)
{
    while (game_work(game))
        continue;
}

Game *rig_open(Launch launch)
{
    Game *game = malloc(sizeof *game);
    Error error;

    if (!game)
        abort();
    if (!game_open(game, &launch, (Host){0}, &error))
        fail_msg("%s", error.message);
    finish_work(game);
    return game;
}

Game *rig_open_text(Mode mode, const char *text)
{
    rig_write("level", text);
    return rig_open(rig_launch(mode, "level", 0));
}

void rig_close(Game *game)
{
    game_free(game);
    free(game);
}

void rig_act(Game *game, ActionKind kind, int value)
{
    game_act(game, (Action){kind, value, NO_NODE});
    finish_work(game);
}

void rig_point(Game *game, ActionKind kind, int x, int y)
{
    game_act(game, (Action){kind, 0, grid_node(&game_world(game)->grid, x, y)});
    finish_work(game);
}

void rig_type(Game *game, const char *text)
{
    for (; *text; text++)
        rig_act(game, *text == '\n' ? ACT_ADVANCE : *text == '\b' ? ACT_BACK : ACT_TYPE, *text);
}

void rig_tick(Game *game, int ms)
{
    game_tick(game, ms);
    finish_work(game);
}

int rig_wait(Game *game)
{
    int ms = 0;

    for (; game_next_tick(game) >= 0; ms += 33) {
        assert_true(ms < 600000);
        rig_tick(game, 33);
    }
    return ms;
}
