/* How the player gets about: by hand, by following the path, or to where the pointer is. */
#ifndef KARST_GAME_STROLL_H
#define KARST_GAME_STROLL_H

#include "game/action.h"
#include "game/walk/query.h"

typedef enum { GAIT_MANUAL, GAIT_FOLLOW, GAIT_ERRAND } Gait;

/* A zeroed Stroll stands still. */
typedef struct {
    Gait gait;
    Query pointer;   /* from the player to the pointer, or to the end of the errand */
    size_t along;    /* how far along that the errand has got */
    int steps_due;   /* asked for while the route was being planned */
    double progress; /* towards the next step, from 0 to 1 */
    double pace;     /* steps a second, or 0 until the path's length is known */
    size_t retraced; /* in the dark, how many times running the player has stepped back */
} Stroll;

void stroll_act(Session *session, Action action);
void stroll_to(Session *session, Node node);
void stroll_tick(Session *session, int ms);
void stroll_work(Session *session, uint64_t budget);
int stroll_next_tick(const Session *session);
void stroll_change_pace(Stroll *stroll, bool faster);
void stroll_free(Stroll *stroll);

#endif
