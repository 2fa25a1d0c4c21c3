#include "store/kept.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/utf8.h"
#include "formats/source.h"
#include "store/safe_write.h"

#define SIGNATURE "karst kept"

enum { KEPT_VERSION = 1, LONGEST_LINE = 200 };

static bool parse_line(const char *line, NamedCave *cave)
{
    char copy[LONGEST_LINE];
    char *rest = copy;

    if (snprintf(copy, sizeof copy, "%s", line) >= (int)sizeof copy)
        return false;
    *cave = (NamedCave){0};
    if (!parse_unsigned(source_take_word(&rest), &cave->recipe.seed))
        return false;
    for (RecipePart part = RECIPE_SIZE; part <= RECIPE_OCTAVES; part++) {
        if (!recipe_parse(&cave->recipe, part, source_take_word(&rest), &(Error){0}))
            return false;
    }
    snprintf(cave->words, sizeof cave->words, "%s", rest);
    return true;
}

static void add_line(Text *out, NamedCave cave)
{
    char value[DECIMAL_SIZE];

    for (RecipePart part = RECIPE_SEED; part <= RECIPE_OCTAVES; part++)
        text_printf(out, "%s%s", part ? " " : "", recipe_format(&cave.recipe, part, value));
    utf8_defuse(cave.words);
    text_printf(out, "%s%s\n", *cave.words ? " " : "", cave.words);
}

static bool check_version(const Source *source)
{
    const char *text = source_after_word(source->lines.items[0], SIGNATURE);
    uint64_t version = 0;

    if (!text || !parse_unsigned(text, &version) || version == 0)
        return source_fail(source, NULL, "does not begin '" SIGNATURE " %d'; mend or remove it",
                           KEPT_VERSION);
    return version <= KEPT_VERSION || source_fail(source, NULL, "is from a newer karst");
}

/* Reads all caves but `left_out`, which may be NULL. `lines` gets every line that is not it. */
static bool read_lines(const Source *source, const Recipe *left_out, KeptCaves *kept, Text *lines)
{
    for (size_t i = 1; i < source->lines.count; i++) {
        const char *line = source->lines.items[i];
        NamedCave cave;
        bool understood = parse_line(line, &cave);

        if (!*line || (understood && left_out && recipe_equal(&cave.recipe, left_out)))
            continue;
        text_printf(lines, "%s\n", line);
        if (!understood || kept->caves.count == KEPT_MOST)
            kept->unread++;
        else if (!ARRAY_PUSH(&kept->caves, cave))
            return error_memory(source->error);
    }
    return true;
}

static bool read_file(const char *path, const Recipe *left_out, KeptCaves *kept, Text *lines,
                      Error *error)
{
    struct stat status;
    Source source;

    if (stat(path, &status) != 0)
        return errno == ENOENT || store_fail(error, "read", path);
    if (!S_ISREG(status.st_mode))
        return error_set(error, "%s is not a file", path);
    if (status.st_size == 0)
        return true;
    if (!source_from_file(&source, path, error))
        return false;

    bool ok = check_version(&source) && read_lines(&source, left_out, kept, lines);
    source_free(&source);
    return ok;
}

/* Gives the caller the list that was read if `ok`, and otherwise leaves the old one. */
static bool replace_if(bool ok, KeptCaves *kept, KeptCaves *read)
{
    kept_free(ok ? kept : read);
    if (ok)
        *kept = *read;
    return ok;
}

bool kept_load(const char *folder, KeptCaves *kept, Error *error)
{
    KeptCaves read = {0};
    Text path = {0};
    Text lines = {0};

    text_printf(&path, "%s/kept", folder);

    bool ok = path.failed ? error_memory(error) : read_file(path.items, NULL, &read, &lines, error);
    text_free(&path);
    text_free(&lines);
    return replace_if(ok, kept, &read);
}

void kept_free(KeptCaves *kept)
{
    free(kept->caves.items);
    *kept = (KeptCaves){0};
}

/* A cave that is kept again moves to the top. */
static bool rewrite(const char *path, const NamedCave *cave, bool keep, KeptCaves *kept,
                    Error *error)
{
    Text content = {0};

    text_printf(&content, SIGNATURE " %d\n", KEPT_VERSION);
    if (keep)
        add_line(&content, *cave);

    bool ok = (!keep || ARRAY_PUSH(&kept->caves, *cave) || error_memory(error)) &&
              read_file(path, &cave->recipe, kept, &content, error);
    if (ok && keep && kept->caves.count + kept->unread > KEPT_MOST)
        ok = error_set(error, "%d caves are kept, which is the limit: let one go first", KEPT_MOST);
    ok = ok && store_write(path, &content, error);
    text_free(&content);
    return ok;
}

bool kept_change(const char *folder, const NamedCave *cave, bool keep, KeptCaves *kept,
                 Error *error)
{
    KeptCaves read = {0};
    Text path = {0};
    int lock = store_lock(folder, "kept", &path, error);
    bool ok = lock >= 0 && rewrite(path.items, cave, keep, &read, error);

    if (lock >= 0)
        close(lock);
    text_free(&path);
    return replace_if(ok, kept, &read);
}

bool kept_contains(const KeptCaves *kept, const Recipe *recipe)
{
    for (size_t i = 0; i < kept->caves.count; i++) {
        if (recipe_equal(&kept->caves.items[i].recipe, recipe))
            return true;
    }
    return false;
}
