/*
 * A stored file that is known by more than its name. Another karst may remove the file and reuse
 * the name at any moment, so it is kept open, and the name is trusted only while it leads here.
 */
#ifndef KARST_STORE_HELD_FILE_H
#define KARST_STORE_HELD_FILE_H

#include <sys/stat.h>

#include "base/text.h"

/* A zeroed HeldFile holds nothing. */
typedef struct {
    Text path;
    int fd;
} HeldFile;

/*
 * Opens a regular file, not a link to one, with the `flags` of open(2). A new one is private to its
 * owner. On failure it sets errno and holds nothing.
 */
bool held_file_open(HeldFile *file, const char *path, int flags);
void held_file_close(HeldFile *file);

/*
 * Keeps other karsts from changing or removing the file, until it is unlocked or closed. Returns
 * whether its name still leads to it, and fills in `status`.
 */
bool held_file_lock(const HeldFile *file, struct stat *status);
void held_file_unlock(const HeldFile *file);

/* Removes the file, unless its name has passed to another one, and closes it. */
void held_file_remove(HeldFile *file);

static inline bool held_file_is_open(const HeldFile *file)
{
    return file->path.count > 0;
}

#endif
