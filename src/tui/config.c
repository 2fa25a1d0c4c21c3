#include "tui/config.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/parse.h"

#define BLANKS " \t\r\n"
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* Reading stops after this many bad lines, as it is probably some other kind of file. */
enum { MOST_COMPLAINTS = 10 };

const char *const colours_names[] = {"auto", "direct", "256", "16", "8", "none", NULL};

static char *trim(char *text)
{
    char *end = text + strlen(text);

    while (end > text && strchr(BLANKS, end[-1]))
        *--end = '\0';
    return text + strspn(text, BLANKS);
}

static bool read_yes_or_no(const char *value, bool *yes, Error *error)
{
    static const char *const names[] = {"yes", "no", NULL};
    int index;

    if (!parse_choice(value, names, &index, error))
        return false;
    *yes = index == 0;
    return true;
}

static bool read_theme(Config *config, char *value, Error *error)
{
    int index;

    if (!parse_choice(value, theme_names, &index, error))
        return false;
    config->options.theme = (ThemeId)index;
    config->options.theme_given = true;
    return true;
}

static bool read_colours(Config *config, char *value, Error *error)
{
    int index;

    if (!parse_choice(value, colours_names, &index, error))
        return false;
    config->options.colours = (Colours)index;
    return true;
}

static bool read_ascii(Config *config, char *value, Error *error)
{
    return read_yes_or_no(value, &config->options.ascii, error);
}

static bool read_mouse(Config *config, char *value, Error *error)
{
    bool mouse;

    if (!read_yes_or_no(value, &mouse, error))
        return false;
    config->options.no_mouse = !mouse;
    return true;
}

static bool read_bandwidth(Config *config, char *value, Error *error)
{
    if (strcasecmp(value, "auto") != 0 && strcmp(value, "0") != 0)
        return parse_whole(value, BANDWIDTH_LEAST, BANDWIDTH_MOST, &config->options.bandwidth,
                           error);
    config->options.bandwidth = 0;
    return true;
}

static bool read_binding(Config *config, char *value, Error *error)
{
    char *action = value + strcspn(value, BLANKS);

    if (!*action)
        return error_set(error, "expected a key and an action, as in 'bind: z north'");
    *action++ = '\0';
    return config->bind(config->context, value, trim(action), error);
}

/* The names that a line may begin with. A row with no `read` is parsed as its `setting`. */
static const struct {
    const char *name;
    bool (*read)(Config *config, char *value, Error *error);
    Setting setting;
} entries[] = {
    {"theme", .read = read_theme},         {"colours", .read = read_colours},
    {"ascii", .read = read_ascii},         {"mouse", .read = read_mouse},
    {"bandwidth", .read = read_bandwidth}, {"speed", .setting = SETTING_SPEED},
    {"paused", .setting = SETTING_PAUSED}, {"zoom", .setting = SETTING_ZOOM},
    {"shade", .setting = SETTING_SHADE},   {"bind", .read = read_binding},
};

static bool read_line(Config *config, char *line, Error *error)
{
    const char *names[COUNT_OF(entries) + 1] = {0};
    char *value = strchr(line, ':');
    int index;

    if (!*line || *line == ';')
        return true;
    if (!value)
        return error_set(error, "expected 'name: value', or a comment that starts with ';'");
    *value = '\0';
    value = trim(value + 1);
    for (size_t i = 0; i < COUNT_OF(entries); i++)
        names[i] = entries[i].name;
    if (!parse_choice(trim(line), names, &index, error))
        return false;
    return (entries[index].read
                ? entries[index].read(config, value, error)
                : settings_parse(&config->settings, entries[index].setting, value, error)) ||
           error_prefix(error, "%s: ", names[index]);
}

static void read_lines(Config *config, FILE *file, const char *path)
{
    char *line = NULL;
    size_t size = 0;
    int complaints = 0;
    Error error;

    for (int number = 1; complaints < MOST_COMPLAINTS && getline(&line, &size, file) >= 0;
         number++) {
        bool marked = strncmp(line, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0;

        if (read_line(config, trim(line + (marked ? strlen(BYTE_ORDER_MARK) : 0)), &error))
            continue;
        if (!complaints++)
            error_set(&config->first_complaint, "Configuration, line %d: %s", number,
                      error.message);
        error_prefix(&error, "%s:%d: ", path, number);
        text_printf(&config->complaints, "%s\n", error.message);
    }
    free(line);
}

void config_read(Config *config, const char *path)
{
    struct stat status;

    /* A link to /dev/null is a usual way to have no configuration. */
    if (stat(path, &status) != 0 ? errno == ENOENT || errno == ENOTDIR : S_ISCHR(status.st_mode))
        return;

    FILE *file = fopen(path, "r");
    if (file)
        read_lines(config, file, path);
    if (!file || ferror(file)) {
        error_set(&config->first_complaint, "%s: %s", path, strerror(errno));
        text_printf(&config->complaints, "%s\n", config->first_complaint.message);
    }
    if (file)
        fclose(file);
}

/* The XDG specification says to ignore a relative path in its variables. */
void config_find_path(Text *path)
{
    const char *folder = getenv("XDG_CONFIG_HOME");
    const char *home = getenv("HOME");

    if (folder && folder[0] == '/')
        text_printf(path, "%s/karst/config", folder);
    else if (home && home[0])
        text_printf(path, "%s/.config/karst/config", home);
}

void config_apply(const Config *config, TuiOptions *options)
{
    const TuiOptions *configured = &config->options;

    if (!options->theme_given) {
        options->theme = configured->theme;
        options->theme_given = configured->theme_given;
    }
    if (!options->colours_given)
        options->colours = configured->colours;
    if (!options->bandwidth_given)
        options->bandwidth = configured->bandwidth;
    options->ascii |= configured->ascii;
    options->no_mouse |= configured->no_mouse;
}
