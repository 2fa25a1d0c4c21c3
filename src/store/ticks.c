#include "store/ticks.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "formats/bundled.h"
#include "store/held_file.h"
#include "store/safe_write.h"

#define SIGNATURE "karst lessons "

enum { TICKS_VERSION = 1, LINE_SIZE = 64 };

typedef struct {
    Ticks ticks;
    bool is_newer;
    char last_byte; /* of the file, or a newline if it is empty */
    bool is_empty;
} TickFile;

/* Lines that name no lesson are passed over: they are damage, or lessons of a later release. */
static void take_line(TickFile *file, const char *line)
{
    int lesson = bundled_find(line);

    if (strncmp(line, SIGNATURE, strlen(SIGNATURE)) == 0)
        file->is_newer |= strtol(line + strlen(SIGNATURE), NULL, 10) > TICKS_VERSION;
    else if (lesson >= 0)
        file->ticks |= (Ticks)1 << lesson;
}

static TickFile read_lines(int fd)
{
    TickFile file = {.last_byte = '\n', .is_empty = true};
    char block[4096];
    char line[LINE_SIZE] = "";
    size_t length = 0;

    for (ssize_t count; (count = read(fd, block, sizeof block)) > 0;) {
        for (ssize_t i = 0; i < count; i++) {
            if (block[i] == '\n' || block[i] == '\r') {
                take_line(&file, line);
                length = 0;
            } else if (length + 1 < sizeof line) {
                line[length++] = block[i];
            }
            line[length] = '\0';
        }
        file.last_byte = block[count - 1];
        file.is_empty = false;
    }
    take_line(&file, line);
    return file;
}

Ticks ticks_read(const char *folder)
{
    Text path = {0};
    HeldFile held = {0};
    TickFile file = {0};

    text_printf(&path, "%s/lessons", folder);
    if (!path.failed && held_file_open(&held, path.items, O_RDONLY))
        file = read_lines(held.fd);
    held_file_close(&held);
    text_free(&path);
    return file.is_newer ? 0 : file.ticks;
}

/* The file is only ever appended to, in one write, so a crash cannot cost an earlier tick. */
static bool append_tick(const HeldFile *held, int lesson, Error *error)
{
    TickFile file = read_lines(held->fd);
    char signature[LINE_SIZE] = "";
    char lines[2 * LINE_SIZE];

    if (file.is_newer)
        return error_set(error, "%s is from a newer karst", held->path.items);
    if (ticks_has(file.ticks, lesson))
        return true;
    if (file.is_empty)
        snprintf(signature, sizeof signature, SIGNATURE "%d", TICKS_VERSION);

    int length =
        snprintf(lines, sizeof lines, "%s%s%s\n", signature,
                 file.is_empty || file.last_byte != '\n' ? "\n" : "", bundled_levels[lesson].name);
    return write(held->fd, lines, (size_t)length) == length ||
           store_fail(error, "write", held->path.items);
}

bool ticks_add(const char *folder, int lesson, Error *error)
{
    Text path = {0};
    HeldFile held = {0};

    text_printf(&path, "%s/lessons", folder);

    bool ok = (!path.failed || error_memory(error)) && store_make_folder(folder, error) &&
              (held_file_open(&held, path.items, O_RDWR | O_CREAT | O_APPEND) ||
               store_fail(error, "write", path.items));
    if (ok) {
        held_file_lock(&held, &(struct stat){0});
        ok = append_tick(&held, lesson, error);
    }
    held_file_close(&held);
    text_free(&path);
    return ok;
}
