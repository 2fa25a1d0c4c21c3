/* The quiz: the search stops ten times, and the player says which node it will take next. */
#ifndef KARST_GAME_QUIZ_QUIZ_H
#define KARST_GAME_QUIZ_QUIZ_H

#include "game/playback.h"
#include "game/session.h"

enum { QUIZ_QUESTIONS = 10, QUIZ_CHOICES = 4 };

enum { QUIZ_CHOOSE = ACT_OWN }; /* value: the index of a choice */

typedef enum {
    QUIZ_SEARCHING, /* on the way to the next question */
    QUIZ_ASKING,
    QUIZ_ANSWERED,
    QUIZ_OVER,
} QuizPhase;

/* Whose choice a question is about. Asking about A*'s two halves shows why it needs both. */
typedef enum { ASK_OWN, ASK_GREEDY, ASK_DIJKSTRA } QuizSubject;

typedef struct {
    Playback playback;
    QuizPhase phase;
    int asked, score;
    uint64_t question_step; /* at which the next question is asked, or the present one was */
    uint64_t latest_step;   /* to which it may be put off, in the hope of a better one */
    QuizSubject subject;
    bool varied;       /* some questions are about the other searches */
    Rules level_rules; /* to put back, since the quiz may have chosen its own */
    Notice remark;     /* about how the level was read, to go with the first question */

    /* A few open nodes to choose from by key. Any other can be clicked. */
    Visit choices[QUIZ_CHOICES];
    int choice_count, chosen;

    Visit picked, taken; /* the answer given, and the right one */
    bool right;
} Quiz;

static inline Quiz *quiz_state(const Session *session)
{
    return session_state(session, MODE_QUIZ);
}

/* How many questions there are, once the playback has been measured. A short search has fewer. */
int quiz_length(const Quiz *quiz);

#endif
