/* Takes the place of board.c in a build without SQLite. */
#include "board/board.h"

bool board_is_supported(Error *error)
{
    return error_set(error, "a board needs SQLite, and this karst was built without it");
}

static BoardResult refuse(Error *error)
{
    board_is_supported(error);
    return BOARD_REFUSED;
}

BoardResult board_secret(Board board, uint8_t secret[SECRET_SIZE], Error *error)
{
    (void)board, (void)secret;
    return refuse(error);
}

BoardResult board_enter(Board board, BoardGame game, Date date, const char *name, bool resuming,
                        Error *error)
{
    (void)board, (void)game, (void)date, (void)name, (void)resuming;
    return refuse(error);
}

BoardResult board_finish(Board board, Date date, const RaceRun *run, Error *error)
{
    (void)board, (void)date, (void)run;
    return refuse(error);
}

BoardResult board_read(Board board, Date date, RaceRuns *runs, Error *error)
{
    (void)board, (void)date;
    *runs = (RaceRuns){0};
    return refuse(error);
}

BoardResult board_report_descent(Board board, Date date, const DescentResult *result,
                                 const char *moves, Error *error)
{
    (void)board, (void)date, (void)result, (void)moves;
    return refuse(error);
}

BoardResult board_read_descents(Board board, Date date, DescentResults *results, Error *error)
{
    (void)board, (void)date;
    *results = (DescentResults){0};
    return refuse(error);
}
