#include "game/document/document.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "formats/native/write.h"
#include "generate/random.h"
#include "store/recovery.h"
#include "store/safe_write.h"

/*
 * A file is compared by content, since two writes can fall within one tick of the clock. Anything
 * but a regular file gives 0 unread, since reading a pipe would empty it.
 */
static uint64_t hash_file(const char *path)
{
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    char block[8192];
    uint64_t hash = 0;

    if (!file)
        return 0;
    for (size_t count; (count = fread(block, 1, sizeof block, file)) > 0;)
        hash = random_hash(hash, block, count);
    fclose(file);
    return hash;
}

Document document_new(const Request *request, const LoadedLevel *loaded)
{
    Document document = {
        .request = *request, .loaded = *loaded, .cursor = loaded->level.start, .brush = GLYPH_WALL};

    if (loaded->origin == ORIGIN_FILE) {
        text_puts(&document.path, request->level);
        document.owns_file = loaded->reading.native;
        document.file_hash = document.owns_file ? hash_file(request->level) : 0;
    }
    return document;
}

void document_free(Document *document)
{
    level_free(&document->loaded.level);
    recording_free(&document->loaded.recording);
    journal_free(&document->journal);
    text_free(&document->path);
    held_file_close(&document->recovery_file);
    *document = (Document){0};
}

Conflict document_conflict(const Document *document, const char *path)
{
    struct stat file;
    struct stat own;

    if (stat(path, &file) != 0)
        return CONFLICT_NONE;
    if (stat(text_string(&document->path), &own) != 0 || own.st_dev != file.st_dev ||
        own.st_ino != file.st_ino)
        return CONFLICT_OTHER_FILE;
    if (document->owns_file)
        return hash_file(path) == document->file_hash ? CONFLICT_NONE : CONFLICT_CHANGED;
    return document->loaded.origin == ORIGIN_FILE ? CONFLICT_OTHER_FORMAT : CONFLICT_OTHER_FILE;
}

/* The rules in force are the ones that the drawing was made under, so they go into its header. */
static const Level *level_to_store(Document *document)
{
    Settings rules = document->loaded.settings;

    rules.given &= (2U << SETTING_LAST_RULE) - (1U << SETTING_MOVES);
    settings_overlay(&document->loaded.level.settings, &rules);
    return &document->loaded.level;
}

bool document_save(Document *document, const char *path, Error *error)
{
    Text copy = {0}; /* since `path` may be the document's own */

    if (!store_write_level(level_to_store(document), path, error))
        return false;
    document->file_hash = hash_file(path);
    text_puts(&copy, path);
    text_free(&document->path);
    document->path = copy;
    document->owns_file = document->has_saved = true;
    journal_mark_saved(&document->journal);
    document_forget_recovery(document);
    return true;
}

bool document_put_aside(Document *document, const char *folder, Error *error)
{
    const char *path = text_string(&document->path);
    char current[4096];
    Text absolute = {0}; /* since the next game may well start in another folder */

    if (*path && *path != '/' && getcwd(current, sizeof current))
        text_printf(&absolute, "%s/", current);
    text_puts(&absolute, path);

    bool stored = recovery_store(folder, level_to_store(document), text_string(&absolute), error);
    if (stored)
        document_forget_recovery(document);
    text_free(&absolute);
    return stored;
}

bool document_recover(Document *document, const char *folder)
{
    Recovery recovery = {0};

    if (!recovery_find(folder, &recovery))
        return false;

    const Level *level = &recovery.level;
    if (!world_has_cells(&level->world) || level->start == NO_NODE || level->goal == NO_NODE) {
        recovery_free(&recovery); /* the editor cannot have made it */
        return false;
    }
    *document = document_new(
        &(Request){.settings = SETTINGS_DEFAULT},
        &(LoadedLevel){.level = *level, .settings = level->settings, .origin = ORIGIN_DRAWN});
    document->path = recovery.target;
    document->recovery_file = recovery.file;
    journal_mark_unsaved(&document->journal);
    return true;
}

void document_forget_recovery(Document *document)
{
    held_file_remove(&document->recovery_file);
}
