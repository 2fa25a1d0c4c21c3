/* A recovery file is a karst level whose first line is a comment that names its target. */
#include "store/recovery.h"

#include <ctype.h>
#include <dirent.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "formats/native/read.h"
#include "formats/native/write.h"
#include "store/safe_write.h"

#define SIGNATURE "; karst recovery 1"
#define STEM "recovery-"
#define SUFFIX ".level"

/* Files are numbered in the order they were made. Returns the highest below `limit`, or 0. */
static uint64_t highest_number(const char *folder, uint64_t limit)
{
    DIR *listing = opendir(folder);
    uint64_t highest = 0;

    if (!listing)
        return 0;
    for (const struct dirent *entry; (entry = readdir(listing));) {
        char *suffix;

        if (strncmp(entry->d_name, STEM, strlen(STEM)) != 0)
            continue;

        uint64_t number = strtoull(entry->d_name + strlen(STEM), &suffix, 10);
        if (strcmp(suffix, SUFFIX) == 0 && number < limit)
            highest = MAX(highest, number);
    }
    closedir(listing);
    return highest;
}

/* A path may hold any byte, so all but plain ASCII is written as in a URL. */
static void escape_path(const char *path, Text *out)
{
    for (const uint8_t *c = (const uint8_t *)path; *c; c++) {
        if (*c <= ' ' || *c > '~' || *c == '%')
            text_printf(out, "%%%02X", *c);
        else
            text_printf(out, "%c", *c);
    }
}

static void unescape_path(const char *text, Text *path)
{
    for (; *text; text++) {
        char byte = *text;

        if (byte == '%' && isxdigit((uint8_t)text[1]) && isxdigit((uint8_t)text[2])) {
            byte = (char)strtoul((const char[]){text[1], text[2], '\0'}, NULL, 16);
            text += 2;
        }
        text_add(path, &byte, 1);
    }
}

/* Creating an empty file reserves its name, so two games that end at once cannot share one. */
static bool store_numbered(const char *folder, const Text *content, Error *error)
{
    Text stem = {0};
    Text path = {0};

    text_printf(&stem, "%s/" STEM, folder);

    int fd = store_create(&stem, highest_number(folder, UINT32_MAX) + 1, SUFFIX, &path);
    bool ok = fd >= 0 || store_fail(error, "write in", folder);

    if (ok) {
        close(fd);
        ok = store_write(path.items, content, error);
        if (!ok)
            unlink(path.items);
    }
    text_free(&stem);
    text_free(&path);
    return ok;
}

bool recovery_store(const char *folder, const Level *level, const char *target, Error *error)
{
    Text content = {0};

    text_puts(&content, *target ? SIGNATURE " " : SIGNATURE);
    escape_path(target, &content);
    text_puts(&content, "\n");
    write_level_draft(level, &content);

    bool ok = store_make_folder(folder, error) && store_numbered(folder, &content, error);
    text_free(&content);
    return ok;
}

static bool load(Recovery *recovery, const char *path)
{
    Source source;
    Error ignored;

    if (!held_file_open(&recovery->file, path, O_RDONLY) ||
        !source_from_file(&source, path, &ignored))
        return false;

    const char *target = source_after_word(source.lines.items[0], SIGNATURE);
    if (target) {
        unescape_path(target, &recovery->target);
        *source.lines.items[0] = '\0'; /* it is not one of the level's own comments */
    }

    bool ok = target && !recovery->target.failed && native_read(&source, true, &recovery->level);
    source_free(&source);
    return ok;
}

bool recovery_find(const char *folder, Recovery *recovery)
{
    *recovery = (Recovery){0};
    level_init(&recovery->level);
    store_sweep(folder);
    for (uint64_t number = UINT64_MAX; (number = highest_number(folder, number)) > 0;) {
        Text path = {0};

        text_printf(&path, "%s/" STEM "%" PRIu64 SUFFIX, folder, number);

        bool loaded = !path.failed && load(recovery, path.items);
        text_free(&path);
        if (loaded)
            return true;
        recovery_free(recovery);
    }
    return false;
}

void recovery_free(Recovery *recovery)
{
    level_free(&recovery->level);
    text_free(&recovery->target);
    held_file_close(&recovery->file);
}
