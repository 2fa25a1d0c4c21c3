#include "store/held_file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <unistd.h>

/* A lock is held for microseconds. One that lasts this long belongs to a process that is stuck. */
enum { LOCK_PATIENCE_MS = 200 };

bool held_file_open(HeldFile *file, const char *path, int flags)
{
    struct stat status;
    int cause = 0;

    /* O_NONBLOCK is for a pipe in the file's place, which would wait for a writer. */
    *file = (HeldFile){.fd = open(path, flags | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK, 0600)};
    if (file->fd < 0)
        return false;
    text_puts(&file->path, path);
    if (file->path.failed)
        cause = ENOMEM;
    else if (fstat(file->fd, &status) != 0 || !S_ISREG(status.st_mode))
        cause = EINVAL;
    if (!cause)
        return true;
    close(file->fd);
    text_free(&file->path);
    errno = cause;
    return false;
}

void held_file_close(HeldFile *file)
{
    if (held_file_is_open(file))
        close(file->fd);
    text_free(&file->path);
}

/* If the lock is stuck, or the file system has none, this goes on without it. */
bool held_file_lock(const HeldFile *file, struct stat *status)
{
    struct stat named;

    for (int ms = 0; ms < LOCK_PATIENCE_MS; ms++) {
        if (flock(file->fd, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
            break;
        poll(NULL, 0, 1);
    }
    return fstat(file->fd, status) == 0 && lstat(file->path.items, &named) == 0 &&
           named.st_dev == status->st_dev && named.st_ino == status->st_ino;
}

void held_file_unlock(const HeldFile *file)
{
    flock(file->fd, LOCK_UN);
}

/* A name is only reused once its file has been removed, and whoever removes it holds this lock. */
void held_file_remove(HeldFile *file)
{
    struct stat status;

    if (held_file_is_open(file) && held_file_lock(file, &status))
        unlink(file->path.items);
    held_file_close(file);
}
