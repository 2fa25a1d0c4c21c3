/*
 * Preloaded into karst, this kills it at its Nth attempt to flush a file, where N is
 * $KILL_ON_SYNC. SQLite flushes several times in the course of each write.
 */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

int fsync(int fd)
{
    static long calls;
    const char *fatal = getenv("KILL_ON_SYNC");

    (void)fd;
    if (fatal && ++calls == strtol(fatal, NULL, 10))
        raise(SIGKILL);
    return 0;
}

int fdatasync(int fildes)
{
    return fsync(fildes);
}
