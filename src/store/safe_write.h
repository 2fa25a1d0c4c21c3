/* Puts bytes on disk so that a crash or a full disk never damages what was there. */
#ifndef KARST_STORE_SAFE_WRITE_H
#define KARST_STORE_SAFE_WRITE_H

#include <sys/stat.h>

#include "base/error.h"
#include "base/text.h"
#include "world/level.h"

/*
 * Replaces a file through a temporary one, keeping its permissions and any symlink to it. Refuses
 * a read-only file, and a device or pipe, which might keep the caller waiting or keep nothing.
 */
bool store_write(const char *path, const Text *content, Error *error);

/* Saves a level in karst's own format, through store_write. */
bool store_write_level(const Level *level, const char *path, Error *error);

/* Writes a command's output. This is store_write, except that a device or a pipe is allowed. */
bool store_send(const char *path, const Text *content, Error *error);

/* Removes the temporary files that killed writers have left in a folder. store_write does too. */
void store_sweep(const char *folder);

/*
 * Gives a new file or folder the owner and group of `model`, and these permissions, as far as it
 * can: only root may give a file away, and some file systems have no modes. If the group cannot be
 * given, the file's own group gets no more than everyone else does.
 */
void store_set_access(int fd, const struct stat *model, mode_t permissions);

/* Makes a folder and its parents, private to the owner. It is no error if it exists. */
bool store_make_folder(const char *folder, Error *error);

/*
 * Waits for the sole right to change the file `name` in the folder, which it makes if need be.
 * Returns a descriptor to close afterwards, or -1. The caller frees the file's `path` either way.
 */
int store_lock(const char *folder, const char *name, Text *path, Error *error);

/*
 * Creates the file `stem` N `suffix` with the first N from `number` up that is free, and returns
 * it open for writing, or -1 with errno set. The caller frees `path` either way.
 */
int store_create(const Text *stem, uint64_t number, const char *suffix, Text *path);

/* Sets the error to "cannot `verb` `path`" and what errno says. Returns false. */
bool store_fail(Error *error, const char *verb, const char *path);

#endif
