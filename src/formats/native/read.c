#include "formats/native/read.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "formats/native/graph.h"
#include "formats/native/task.h"

/* A header key is a Setting, or one of these. */
enum { KEY_NAME = SETTING_COUNT, KEY_NOTE, KEY_TERRAIN, KEY_START, KEY_GOAL, KEY_COUNT };

typedef struct {
    const Source *source;
    Level *level;
    Terrain kinds[GLYPH_COUNT];
    const char *values[KEY_COUNT]; /* of the keys that may not repeat; NULL if not given */
    ARRAY_OF(const char *) goals;  /* the values of the `goal:` lines */
    const char *version_text;      /* where the file gives its version, or NULL */
    int version;
} LevelHeader;

static const char *key_name(int key)
{
    static const char *const own[] = {"name", "note", "terrain", "start", "goal"};

    return key < SETTING_COUNT ? setting_names[key] : own[key - SETTING_COUNT];
}

/* The key of a `key: value` line, or KEY_COUNT. `value` is all that follows the colon. */
static int find_key(char *line, char **value)
{
    for (int key = 0; key < KEY_COUNT; key++) {
        char *colon = source_after_word(line, key_name(key));

        if (colon && *colon == ':') {
            *value = colon + 1;
            return key;
        }
    }
    return KEY_COUNT;
}

static bool is_section(char *line, const char *word)
{
    const char *rest = source_after_word(line, word);

    return rest && (!*rest || strcmp(rest, ":") == 0);
}

static bool opens_body(char *line)
{
    return is_section(line, "map") || is_section(line, "graph");
}

static bool is_point(const char *text)
{
    Point point;

    return parse_pair(text, ",", &point.x, &point.y);
}

static bool has_key_shape(char *line)
{
    return isalpha((uint8_t)*source_skip_blanks(line)) && strchr(line, ':');
}

/*
 * A version, a setting, a terrain, `map` or `graph` shows that the file is a karst level. A name, a
 * comment or coordinates could as well be above a plain maze, so those count only if the rows are
 * in karst's glyphs.
 */
bool native_detect(const Source *source)
{
    bool has_title = false;
    bool has_end = false;
    bool has_unknown_key = false;

    for (size_t i = 0; i < source->lines.count; i++) {
        char *line = source_skip_blanks(source->lines.items[i]);
        const char *version = source_after_word(line, "karst");
        char *value = NULL;
        int key = find_key(line, &value);

        if ((version && isdigit((uint8_t)*version)) || opens_body(line) || key < SETTING_COUNT ||
            key == KEY_TERRAIN)
            return true;
        has_end = has_end || (key != KEY_COUNT && is_point(value));
        has_unknown_key = has_unknown_key || (key == KEY_COUNT && has_key_shape(line));
        if (*line == NATIVE_COMMENT || key == KEY_NAME || key == KEY_NOTE)
            has_title = true;
        else if (*line && !version && !has_key_shape(line))
            return (has_title || (has_end && !has_unknown_key)) &&
                   native_detect_grid(source, (LineRange){i, source->lines.count});
    }
    return false;
}

static bool read_version(LevelHeader *header, const char *text)
{
    const Source *source = header->source;
    uint64_t version;

    if (!parse_unsigned(text, &version) || version == 0)
        return source_fail(source, text, "expected the format's version, as in 'karst 1'");
    if (version > NATIVE_VERSION)
        return source_fail(source, text,
                           "format version %s is newer than this karst, which reads version %d",
                           text, NATIVE_VERSION);
    header->version_text = text;
    header->version = (int)version;
    return true;
}

static bool read_terrain(LevelHeader *header, char *value)
{
    const char *colour = source_take_last_word(value);
    const char *cost_text = source_take_last_word(value);
    const char *glyph_text = source_take_word(&value);
    const char *rest = glyph_text;
    uint64_t cost;

    if (!*value)
        return source_fail(header->source, glyph_text,
                           "expected a glyph, name, cost and colour, as in 'm mud 4 yellow'");
    if (!parse_unsigned(cost_text, &cost) || cost < 1 || cost > UINT8_MAX)
        return source_fail(header->source, cost_text,
                           "a terrain's cost must be a whole number from 1 to 255, not '%.80s'",
                           cost_text);

    uint32_t glyph = utf8_next(&rest);
    if (*rest) /* more than one character, which terrain_define will refuse */
        glyph = UTF8_INVALID;
    if (glyph < GLYPH_COUNT && header->kinds[glyph].custom)
        return source_fail(header->source, glyph_text, "terrain '%s' is defined twice", glyph_text);
    return terrain_define(header->kinds, glyph, value, (int64_t)cost, colour,
                          header->source->error) ||
           source_blame(header->source, glyph_text);
}

static bool fail_unknown_key(const Source *source, const char *line)
{
    error_set(source->error, "unknown header key '%.*s'; the keys are %s",
              (int)MIN(strcspn(line, ":"), 80), line, key_name(0));
    for (int key = 1; key < KEY_COUNT; key++)
        error_set(source->error, "%s, %s", source->error->message, key_name(key));
    error_set(source->error, "%s, task, change, until, hint, solved", source->error->message);
    return source_blame(source, line);
}

static bool read_key(LevelHeader *header, char *line)
{
    const Source *source = header->source;
    Level *level = header->level;
    char *value = NULL;
    int key = find_key(line, &value);

    if (key == KEY_COUNT) /* a task is read later, once there is a map for it to refer to */
        return native_is_task_line(line) || fail_unknown_key(source, line);
    if (key == KEY_NOTE) {
        text_printf(&level->notes, "%s\n", value + (*value == ' '));
        return true;
    }
    value = source_skip_blanks(value);
    if (key == KEY_TERRAIN)
        return read_terrain(header, value);
    if (key == KEY_GOAL)
        return ARRAY_PUSH(&header->goals, value) || error_memory(source->error);
    if (header->values[key])
        return source_fail(source, line, "'%s' is given twice", key_name(key));
    header->values[key] = value;
    if (key == KEY_NAME)
        text_puts(&level->name, value);
    if (key >= SETTING_COUNT ||
        settings_parse(&level->settings, (Setting)key, value, source->error))
        return true;
    return source_fail(source, value, "%s: %s", key_name(key), source->error->message);
}

/*
 * The `map` line may be left out, so a line that is no key usually begins the rows. But if a `map`
 * or `graph` line comes later, this one is a mistake in the header.
 */
static bool check_header_ends(const Source *source, LineRange body)
{
    for (size_t i = body.first; i < body.end; i++) {
        if (opens_body(source->lines.items[i]))
            return i == body.first ||
                   source_fail(source, source_skip_blanks(source->lines.items[body.first]),
                               "expected 'key: value', or a comment that begins with '%c'",
                               NATIVE_COMMENT);
    }
    return true;
}

/* Leaves `body` at the first line that is no part of the header. */
static bool read_header(LevelHeader *header, LineRange *body)
{
    for (; body->first < body->end; body->first++) {
        char *line = source_skip_blanks(header->source->lines.items[body->first]);
        const char *version = source_after_word(line, "karst");

        if (!*line || native_take_comment(line, header->level))
            continue;
        if (!version && (!has_key_shape(line) || opens_body(line)))
            return check_header_ends(header->source, *body);
        if (!(version ? read_version(header, version) : read_key(header, line)))
            return false;
    }
    return source_fail(header->source, strchr(header->source->lines.items[body->end - 1], '\0'),
                       "the file ends before its map or graph");
}

static bool parse_end(const LevelHeader *header, const char *value, Node *end)
{
    return world_parse_node(&header->level->world, value, end, header->source->error) ||
           source_blame(header->source, value);
}

/* `start:` and `goal:` place an end where a letter cannot stand, such as on water. */
static bool place_ends(const LevelHeader *header, unsigned allowed)
{
    Level *level = header->level;
    const char *start = header->values[KEY_START];

    if (start && level->start != NO_NODE && !(allowed & ALLOW_SECOND_START))
        return source_fail(header->source, start, "a second start; choose one with --from");
    if (start && !parse_end(header, start, &level->start))
        return false;
    for (size_t i = 0; i < header->goals.count; i++) {
        Node goal;

        if (!parse_end(header, header->goals.items[i], &goal) ||
            !level_add_goal(level, goal, header->source->error))
            return false;
    }
    return true;
}

static bool read_body(const LevelHeader *header, LineRange body, unsigned allowed)
{
    char *line = header->source->lines.items[body.first];

    if (is_section(line, "graph"))
        return native_read_graph(header->source, (LineRange){body.first + 1, body.end}, allowed,
                                 header->level);
    body.first += is_section(line, "map");
    return native_read_grid(header->source, body, header->kinds, allowed, header->level);
}

/* A file that gives a version must be one that a karst of that version can read. */
static bool check_version(const LevelHeader *header)
{
    NativeVersion needed = native_version_needed(header->level);

    return !header->version_text || header->version >= needed.number ||
           source_fail(header->source, header->version_text,
                       "%s needs format version %d; change this line to 'karst %d'", needed.feature,
                       needed.number, needed.number);
}

bool native_read(const Source *source, unsigned allowed, Level *level)
{
    LevelHeader header = {.source = source, .level = level};
    LineRange body = {0, source->lines.count};

    terrain_defaults(header.kinds);

    bool ok = read_header(&header, &body) && read_body(&header, body, allowed) &&
              place_ends(&header, allowed) &&
              native_read_task(source, (LineRange){0, body.first}, level) && check_version(&header);
    free(header.goals.items);
    if (!ok)
        return false;
    if (level->name.failed || level->notes.failed || level->comments.failed)
        return error_memory(source->error);
    world_set_rules(&level->world, level->settings.rules);
    return true;
}
