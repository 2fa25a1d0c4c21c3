#include "game/keep.h"

#include <sys/stat.h>
#include <unistd.h>

#include "formats/write.h"
#include "game/game.h"
#include "game/stage.h"

bool keep_is_needed(const Game *game)
{
    return game->editor.in_earnest && !journal_is_saved(&game->editor.journal) &&
           !game->launch.kiosk;
}

/* The rules in force are the ones that the drawing was made under, so they go into its header. */
static const Level *level_to_store(Game *game)
{
    Settings rules = game->stage.settings;

    rules.given &= 1U << SETTING_MOVES | 1U << SETTING_CORNERS | 1U << SETTING_COSTS;
    settings_overlay(&game->stage.level.settings, &rules);
    return &game->stage.level;
}

static void forget_recovery(Editor *editor)
{
    if (editor->recovered.count)
        recovery_discard(editor->recovered.items);
    text_free(&editor->recovered);
}

static bool same_file(const struct stat *file, const char *path)
{
    struct stat other;

    return stat(path, &other) == 0 && other.st_dev == file->st_dev && other.st_ino == file->st_ino;
}

void keep_save_as(Game *game, const char *path, bool may_replace, Action then)
{
    Editor *editor = &game->editor;
    struct stat file;
    Error error;

    if (!may_replace && stat(path, &file) == 0 &&
        !(editor->owns_target && same_file(&file, text_string(&editor->target)))) {
        dialog_ask(game, DIALOG_REPLACE, path, then);
        return;
    }
    if (!write_level_file(level_to_store(game), path, &error)) {
        game_notify(game, "Not saved: %s", error.message);
        return;
    }

    Text target = {0};
    text_puts(&target, path); /* which may be the old target's own text */
    text_free(&editor->target);
    editor->target = target;
    editor->owns_target = editor->has_saved = true;
    editor->journal.saved = editor->journal.done;
    journal_end_stroke(&editor->journal);
    forget_recovery(editor);
    game_notify(game, "Saved %s", text_string(&target));
    if (then.kind != ACT_NONE)
        game_act(game, then);
}

void keep_save(Game *game, Action then)
{
    if (game->editor.target.count)
        keep_save_as(game, game->editor.target.items, false, then);
    else
        dialog_ask(game, DIALOG_SAVE_AS, "", then);
}

void keep_abandon(Game *game, Action then)
{
    unsigned opened = game->opened;

    forget_recovery(&game->editor);
    game->editor.in_earnest = false;
    game_act(game, then);
    if (game->opened == opened && !game->over)
        game->editor.in_earnest = true; /* it is still here after all */
}

bool keep_rescue(Game *game, Error *error)
{
    error->message[0] = '\0';
    if (!keep_is_needed(game))
        return false;
    if (!game->launch.state_dir)
        return error_set(error, "there is no state folder");

    /* The next game may well start in another folder. */
    const char *target = text_string(&game->editor.target);
    char folder[4096];
    Text path = {0};

    if (*target && *target != '/' && getcwd(folder, sizeof folder))
        text_printf(&path, "%s/", folder);
    text_puts(&path, target);

    bool stored =
        recovery_store(game->launch.state_dir, level_to_store(game), text_string(&path), error);
    if (stored)
        forget_recovery(&game->editor);
    text_free(&path);
    return stored;
}

void keep_restore(Game *game, Recovery *recovery)
{
    Request request = {.recipe = game->request.recipe, .settings = SETTINGS_DEFAULT};
    Stage stage = {
        .level = recovery->level, .settings = recovery->level.settings, .origin = ORIGIN_DRAWN};

    if (stage.level.world.is_graph || stage.level.start == NO_NODE || stage.level.goal == NO_NODE) {
        game_notify(game, "%s is not a drawing that karst made", text_string(&recovery->file));
        return;
    }
    level_init(&recovery->level);
    stage_adopt(game, &request, &stage, MODE_EDIT);
    game->editor.journal.saved = SIZE_MAX;
    text_puts(&game->editor.target, text_string(&recovery->target));
    text_puts(&game->editor.recovered, text_string(&recovery->file));
    game_notify(game, "Recovered, but not yet saved");
}
