#include "game/fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "formats/support.h"
#include "game/race/race.h"
#include "game/watch/watch.h"

static void *folder; /* not the group's state, which would replace each test's own */

int fixture_set(void **state)
{
    (void)state;
    return scratch_make(&folder) == 0 ? chdir(folder) : -1;
}

int fixture_clear(void **state)
{
    (void)state;
    return scratch_remove(&folder);
}

void fixture_write(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");

    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

const char *fixture_read(const char *path)
{
    static char text[16384];
    FILE *file = fopen(path, "r");

    if (!file)
        return NULL;
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}

Launch fixture_launch(Mode mode, const char *level, uint64_t seed)
{
    Launch launch = {
        .mode = mode,
        .request = {.level = level, .recipe = recipe_default(), .settings = SETTINGS_DEFAULT}};

    launch.request.recipe.seed = seed;
    return launch;
}

static void finish_work(Session *session)
{
    while (game_work(session))
        continue;
}

Session *fixture_open(Launch launch)
{
    struct {
        Session session; /* first, so that fixture_close frees both */
        Launch launch;
    } *game = malloc(sizeof *game);
    Error error;

    if (!game)
        abort();
    game->launch = launch;

    Session *session = &game->session;
    if (!game_open(session, &game->launch, (GameHost){0}, &error))
        fail_msg("%s", error.message);
    finish_work(session);
    return session;
}

Session *fixture_open_text(Mode mode, const char *text)
{
    fixture_write("level", text);
    return fixture_open(fixture_launch(mode, "level", 0));
}

void fixture_close(Session *session)
{
    game_free(session);
    free(session);
}

const Play *fixture_play(const Session *session)
{
    return session->mode == MODE_WATCH ? &watch_state(session)->play : play_state(session);
}

const Walker *fixture_player(const Session *session)
{
    if (session->mode == MODE_RACE)
        return &race_state(session)->explore.walk.player;
    return session->mode == MODE_EXPLORE ? &explore_state(session)->walk.player
                                         : &fixture_play(session)->walk.player;
}

bool fixture_is_dark(const Session *session)
{
    return session->mode == MODE_EXPLORE && !explore_state(session)->ended;
}

const char *fixture_prompt(const Session *session)
{
    return session->dialog.kind == DIALOG_PROMPT ? session->dialog.prompt->title : "";
}

void fixture_act(Session *session, int kind, int value)
{
    game_act(session, (Action){kind, value, NO_NODE});
    finish_work(session);
}

void fixture_point(Session *session, int kind, int x, int y)
{
    game_act(session, (Action){kind, 0, grid_node(&session_world(session)->grid, x, y)});
    finish_work(session);
}

void fixture_type(Session *session, const char *text)
{
    for (; *text; text++)
        fixture_act(session,
                    *text == '\n'   ? ACT_ADVANCE
                    : *text == '\b' ? ACT_BACK
                                    : ACT_TYPE,
                    *text);
}

void fixture_tick(Session *session, int ms)
{
    game_tick(session, ms);
    finish_work(session);
}

int fixture_wait(Session *session)
{
    int ms = 0;

    for (; game_next_tick(session) >= 0; ms += 33) {
        assert_true(ms < 600000);
        fixture_tick(session, 33);
    }
    return ms;
}
