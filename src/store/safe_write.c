#include "store/safe_write.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "formats/native/write.h"
#include "store/held_file.h"

/* A temporary file has its writer's process number between these, and is locked by its writer. */
#define TEMPORARY_STEM ".karst-"
#define TEMPORARY_SUFFIX ".tmp"

enum { MAX_LINKS = 40, LINK_SIZE = 4096 };

/* The static functions here report failure as the system does: false, with errno set. */

/* Whether the text was built without running out of memory. */
static bool is_whole(const Text *text)
{
    if (text->failed)
        errno = ENOMEM;
    return !text->failed;
}

static bool write_all(int fd, const Text *content)
{
    for (size_t done = 0; done < content->count;) {
        ssize_t wrote = write(fd, content->items + done, content->count - done);

        if (wrote < 0 && errno != EINTR)
            return false;
        done += (size_t)MAX(wrote, 0);
    }
    return true;
}

/* Closes a file after work that succeeded if `ok`. errno tells of whichever failed first. */
static bool close_after(int fd, bool ok)
{
    int cause = errno;
    bool closed = close(fd) == 0;

    if (!ok)
        errno = cause;
    return ok && closed;
}

/* How much of the path names its folder, with the last slash. */
static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? (size_t)(slash + 1 - path) : 0;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static bool follow_links(Text *path)
{
    char target[LINK_SIZE];

    for (int i = 0; i < MAX_LINKS && is_whole(path); i++) {
        ssize_t length = readlink(path->items, target, sizeof target);

        if (length <= 0)
            return true;
        path->count = target[0] == '/' ? 0 : folder_length(path->items);
        text_add(path, target, (size_t)length);
    }
    errno = path->failed ? ENOMEM : ELOOP;
    return false;
}

void store_set_access(int fd, const struct stat *model, mode_t permissions)
{
    if (fchown(fd, model->st_uid, model->st_gid) != 0 && fchown(fd, (uid_t)-1, model->st_gid) != 0)
        permissions &= ~(mode_t)S_IRWXG | (permissions & S_IRWXO) << 3;
    fchmod(fd, permissions);
}

/* Whether the name is that of a temporary file, and no process has the number in it. */
static bool names_a_dead_writer(const char *name)
{
    char *suffix;

    if (strncmp(name, TEMPORARY_STEM, strlen(TEMPORARY_STEM)) != 0)
        return false;

    long writer = strtol(name + strlen(TEMPORARY_STEM), &suffix, 10);
    return strcmp(suffix, TEMPORARY_SUFFIX) == 0 && writer > 0 && writer == (pid_t)writer &&
           kill((pid_t)writer, 0) != 0 && errno == ESRCH;
}

/* The lock tells of a writer whose number means nothing here, as in a container or over NFS. */
static void remove_unless_locked(const char *folder, const char *name)
{
    Text path = {0};
    HeldFile file = {0};

    text_printf(&path, "%s/%s", folder, name);
    if (!path.failed && held_file_open(&file, path.items, O_RDWR) &&
        flock(file.fd, LOCK_EX | LOCK_NB) == 0)
        held_file_remove(&file);
    held_file_close(&file);
    text_free(&path);
}

void store_sweep(const char *folder)
{
    DIR *listing = opendir(folder);

    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing));) {
        if (names_a_dead_writer(entry->d_name))
            remove_unless_locked(folder, entry->d_name);
    }
    closedir(listing);
}

/* Makes the rename itself durable, where the file system can. */
static void sync_folder(const char *folder)
{
    int fd = open(folder, O_RDONLY | O_CLOEXEC);

    if (fd >= 0) {
        fsync(fd);
        close(fd);
    }
}

/* The file is closed last, so that it stays locked for as long as it has its temporary name. */
static bool fill_and_rename(int fd, const char *temporary, const char *path, const Text *content)
{
    flock(fd, LOCK_EX | LOCK_NB);

    bool ok = write_all(fd, content) && fsync(fd) == 0 && rename(temporary, path) == 0;
    int cause = errno;

    if (!ok)
        unlink(temporary);
    close(fd);
    errno = cause;
    return ok;
}

/* Writes a temporary file beside `path`, and renames it to `path`. `old` is NULL for a new file. */
static bool replace(const char *path, const struct stat *old, const Text *content)
{
    int length = (int)folder_length(path);
    Text folder = {0};
    Text stem = {0};
    Text temporary = {0};

    text_printf(&folder, "%.*s.", length, path);
    text_printf(&stem, "%.*s" TEMPORARY_STEM, length, path);
    store_sweep(text_string(&folder)); /* first, since it may make room on a full disk */

    int fd = store_create(&stem, (uint64_t)getpid(), TEMPORARY_SUFFIX, &temporary);
    if (fd >= 0 && old)
        store_set_access(fd, old, old->st_mode & 0777);

    bool ok = fd >= 0 && fill_and_rename(fd, temporary.items, path, content);
    if (ok)
        sync_folder(text_string(&folder));
    text_free(&folder);
    text_free(&stem);
    text_free(&temporary);
    return ok;
}

static bool write_regular(const char *path, const struct stat *old, const Text *content)
{
    Text target = {0};

    text_puts(&target, path);

    bool ok = follow_links(&target) && replace(target.items, old, content);
    text_free(&target);
    return ok;
}

static bool write_special(const char *path, const Text *content)
{
    int fd = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY);

    return fd >= 0 && close_after(fd, write_all(fd, content));
}

/* /dev/stdout may lead to a file that the shell is appending to, which must not be replaced. */
static bool is_standard_output(const struct stat *file)
{
    struct stat output;

    return fstat(STDOUT_FILENO, &output) == 0 && output.st_dev == file->st_dev &&
           output.st_ino == file->st_ino;
}

bool store_write(const char *path, const Text *content, Error *error)
{
    struct stat old;
    const char *obstacle = NULL;

    if (content->failed)
        return error_memory(error);
    if (stat(path, &old) != 0)
        return (errno == ENOENT && write_regular(path, NULL, content)) ||
               store_fail(error, "write", path);
    if (!S_ISREG(old.st_mode))
        obstacle =
            S_ISDIR(old.st_mode) ? "it is a directory" : "it is a device or a pipe, not a file";
    else if (!(old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) || access(path, W_OK) != 0)
        obstacle = "the file is read-only";
    if (obstacle)
        return error_set(error, "cannot write %s: %s", path, obstacle);
    return write_regular(path, &old, content) || store_fail(error, "write", path);
}

bool store_send(const char *path, const Text *content, Error *error)
{
    struct stat file;

    if (content->failed || stat(path, &file) != 0 ||
        (S_ISREG(file.st_mode) && !is_standard_output(&file)))
        return store_write(path, content, error);
    return (is_standard_output(&file) ? write_all(STDOUT_FILENO, content)
                                      : write_special(path, content)) ||
           store_fail(error, "write", path);
}

bool store_make_folder(const char *folder, Error *error)
{
    Text path = {0};
    bool ok = true;

    for (const char *next = folder; ok && *next;) {
        size_t length = 1 + strcspn(next + 1, "/");

        text_add(&path, next, length);
        next += length;
        ok = is_whole(&path) &&
             (access(path.items, F_OK) == 0 || mkdir(path.items, 0700) == 0 || errno == EEXIST);
    }
    if (!*folder)
        ok = error_set(error, "there is no state folder; set HOME or XDG_STATE_HOME");
    else if (!ok)
        store_fail(error, "create", folder);
    text_free(&path);
    return ok;
}

int store_create(const Text *stem, uint64_t number, const char *suffix, Text *path)
{
    for (;; number++) {
        text_free(path);
        text_printf(path, "%s%" PRIu64 "%s", text_string(stem), number, suffix);
        if (!is_whole(stem) || !is_whole(path))
            return -1;

        int fd = open(path->items, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (fd >= 0 || errno != EEXIST)
            return fd;
    }
}

bool store_fail(Error *error, const char *verb, const char *path)
{
    return error_set(error, "cannot %s %s: %s", verb, path, strerror(errno));
}

bool store_write_level(const Level *level, const char *path, Error *error)
{
    Text text = {0};
    bool ok = write_level_text(level, &text, error) && store_write(path, &text, error);

    text_free(&text);
    return ok;
}

/* The lock has a file of its own, because each write replaces the file that it guards. */
int store_lock(const char *folder, const char *name, Text *path, Error *error)
{
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    Text lock_path = {0};
    int fd = -1;

    text_printf(path, "%s/%s", folder, name);
    text_printf(&lock_path, "%s/%s.lock", folder, name);
    if (path->failed || lock_path.failed)
        error_memory(error);
    else if (store_make_folder(folder, error) &&
             (fd = open(lock_path.items, O_WRONLY | O_CREAT | O_CLOEXEC, 0600)) < 0)
        store_fail(error, "write", path->items);
    text_free(&lock_path);

    while (fd >= 0 && fcntl(fd, F_SETLKW, &whole) != 0) {
        if (errno != EINTR) {
            store_fail(error, "lock", path->items);
            close(fd);
            return -1;
        }
    }
    return fd;
}
