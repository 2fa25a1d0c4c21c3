#include "game/quiz/quiz.h"

#include <stdio.h>
#include <stdlib.h>

#include "game/exit_message.h"
#include "search/method.h"

enum { OPEN_LOOKED_AT = 256 };
enum { LONGEST_DELAY = 40 }; /* in steps, of a question that waits for tempting choices */
enum { BETWEEN_MS = 700 };   /* how long the search runs between two questions */

static const Search *search_of(const Quiz *quiz)
{
    return history_search(quiz->playback.lanes[0].history);
}

/* The first expansion is never asked about, since only the start is open then. */
int quiz_length(const Quiz *quiz)
{
    return (int)MIN(MAX(quiz->playback.total, 1) - 1, QUIZ_QUESTIONS);
}

/* Sets off for the next question, or ends the quiz. Questions are spread evenly over the search. */
static void head_for_question(Quiz *quiz)
{
    static const QuizSubject subjects[QUIZ_QUESTIONS] = {[3] = ASK_GREEDY, [6] = ASK_DIJKSTRA};
    uint64_t steps = quiz->playback.total - 1;
    uint64_t count = (uint64_t)quiz_length(quiz);

    if (count == 0 || (uint64_t)quiz->asked == count) {
        quiz->phase = QUIZ_OVER;
        playback_finish(&quiz->playback);
        return;
    }
    quiz->phase = QUIZ_SEARCHING;
    quiz->question_step = 1 + (2 * (uint64_t)quiz->asked + 1) * steps / (2 * count);
    quiz->latest_step =
        MIN(((uint64_t)quiz->asked + 1) * steps / count, quiz->question_step + LONGEST_DELAY);
    quiz->subject = quiz->varied ? subjects[quiz->asked] : ASK_OWN;
}

/*
 * A wrong choice must be new, and from the same end of the search. Its f must either equal the
 * right one's or differ enough to show in two decimals.
 */
static bool is_fair_choice(const Quiz *quiz, const Visit *visit, Cost unit)
{
    const Visit *right = &quiz->choices[0];

    for (int i = 0; i < quiz->choice_count; i++) {
        if (quiz->choices[i].node == visit->node)
            return false;
    }
    return visit->backward == right->backward &&
           (visit->f == right->f || 50 * llabs(visit->f - right->f) >= unit);
}

static bool repeats_a_choice(const Quiz *quiz, const Visit *visit)
{
    for (int i = 0; i < quiz->choice_count; i++) {
        if (quiz->choices[i].g == visit->g && quiz->choices[i].h == visit->h)
            return true;
    }
    return false;
}

/* The figure of which greedy search, or Dijkstra's, takes the lowest. */
static Cost rival_figure(const Quiz *quiz, const Visit *visit)
{
    return quiz->subject == ASK_GREEDY ? visit->h : visit->g;
}

static int by_node(const void *a, const void *b)
{
    Node first = ((const Visit *)a)->node;
    Node second = ((const Visit *)b)->node;

    return (first > second) - (first < second);
}

/*
 * Offers the right node, then the tempting wrong ones (the nearest to the goal, the cheapest so far
 * and the runner-up), and then any, with new figures if it can. They are listed in an order that
 * gives nothing away.
 */
static void choose_choices(Quiz *quiz, Cost unit)
{
    enum { LOWEST_H, LOWEST_G, RUNNER_UP, ANY };
    Visit open[OPEN_LOOKED_AT];
    size_t count = search_open_head(search_of(quiz), open, COUNT_OF(open));

    quiz->taken = quiz->choices[0] = open[0];
    quiz->choice_count = 1;
    for (int round = LOWEST_H; round <= ANY + QUIZ_CHOICES && quiz->choice_count < QUIZ_CHOICES;
         round++) {
        const Visit *best = NULL;

        for (const Visit *visit = open; visit < open + count; visit++) {
            if (!is_fair_choice(quiz, visit, unit) ||
                (round < ANY && search_could_take(search_of(quiz), visit->node)) ||
                (round <= ANY && repeats_a_choice(quiz, visit)))
                continue;
            if (!best || (round == LOWEST_H && visit->h < best->h) ||
                (round == LOWEST_G && visit->g < best->g))
                best = visit;
        }
        if (best)
            quiz->choices[quiz->choice_count++] = *best;
    }
    for (int i = 0; quiz->subject != ASK_OWN && i < quiz->choice_count; i++) {
        if (rival_figure(quiz, &quiz->choices[i]) < rival_figure(quiz, &quiz->taken))
            quiz->taken = quiz->choices[i];
    }
    qsort(quiz->choices, (size_t)quiz->choice_count, sizeof *quiz->choices, by_node);
    quiz->chosen = 0;
}

/*
 * Whether the question tests the idea. It does not if A*'s choice is the answer for another search
 * too, or if it can be picked out just by looking for the node nearest the goal.
 */
static bool is_telling(const Quiz *quiz)
{
    if (quiz->subject != ASK_OWN)
        return !search_could_take(search_of(quiz), quiz->taken.node);
    for (const Visit *visit = quiz->choices; visit < quiz->choices + quiz->choice_count; visit++) {
        if (visit->h <= quiz->taken.h && !search_could_take(search_of(quiz), visit->node))
            return true;
    }
    return false;
}

static void answer(Session *session, Node node)
{
    Quiz *quiz = quiz_state(session);

    quiz->picked = search_visit(search_of(quiz), node);
    if (quiz->picked.state != VISIT_OPEN) {
        notice_set(&session->notice, "That one is not open, so it cannot be next. Choose again.");
        return;
    }
    quiz->right = quiz->subject == ASK_OWN
                      ? search_could_take(search_of(quiz), node)
                      : rival_figure(quiz, &quiz->picked) <= rival_figure(quiz, &quiz->taken);
    quiz->score += quiz->right;
    quiz->asked++;
    quiz->phase = QUIZ_ANSWERED;
    if (quiz->subject == ASK_OWN)
        playback_seek(&quiz->playback, quiz->question_step + 1);
}

static bool act_on_question(Session *session, Action action)
{
    Quiz *quiz = quiz_state(session);

    if (action.kind == ACT_MOVE) {
        int way = action.value == EAST || action.value == SOUTH ? 1 : quiz->choice_count - 1;

        quiz->chosen = (quiz->chosen + way) % quiz->choice_count;
    } else if (action.kind == ACT_ADVANCE) {
        answer(session, quiz->choices[quiz->chosen].node);
    } else if (action.kind == QUIZ_CHOOSE && action.value < quiz->choice_count) {
        answer(session, quiz->choices[action.value].node);
    } else if (action.kind == ACT_PRESS && world_is_open(session_world(session), action.node)) {
        answer(session, action.node);
    } else {
        return false;
    }
    return true;
}

static bool act(Session *session, Action action)
{
    Quiz *quiz = quiz_state(session);
    bool goes_on = action.kind == ACT_ADVANCE || action.kind == ACT_PRESS;

    if (action.kind == ACT_REPLAY)
        session_ask(session, NEXT_MODE, MODE_QUIZ);
    else if (quiz->phase == QUIZ_ASKING)
        return act_on_question(session, action);
    else if (quiz->phase == QUIZ_ANSWERED && goes_on)
        head_for_question(quiz);
    else if (quiz->phase == QUIZ_SEARCHING && goes_on)
        playback_seek(&quiz->playback, quiz->question_step);
    else
        return false;
    return true;
}

static void set_rules(Session *session, Rules rules)
{
    session->document.loaded.settings.rules = rules;
    world_set_rules(&session->document.loaded.level.world, rules);
}

/*
 * The quiz is about an idea and not about adding decimals, so a cave is searched without diagonals.
 * If the player has chosen the moves or the search, they cost 10 and 14 instead.
 */
static Rules rules_for_whole_numbers(const Settings *settings)
{
    Rules rules = settings->rules;

    if (!settings_has(settings, SETTING_MOVES) && rules.corners == CORNERS_NONE &&
        !algorithm_info(settings->method.algorithm)->refusal &&
        settings->method.heuristic == HEURISTIC_AUTO)
        rules.moves = MOVES_4;
    else if (rules.moves == MOVES_8)
        rules.costs = COSTS_10_14;
    return rules;
}

static bool enter(Session *session)
{
    Quiz *quiz = quiz_state(session);
    Settings settings = *session_settings(session);

    quiz->level_rules = settings.rules;
    if (session_is_generated(session) && !settings_has(&settings, SETTING_COSTS))
        set_rules(session, rules_for_whole_numbers(&settings));
    quiz->varied = session_is_generated(session) && settings.method.algorithm == ALGORITHM_ASTAR;
    quiz->remark = session->notice;
    notice_clear(&session->notice); /* which would take the place of the question */

    settings.given &= ~(1U << SETTING_VERSUS);
    quiz->playback.paused = true; /* the quiz moves it by itself */
    return playback_load(&quiz->playback, session_level(session), &settings, &session->notice.text);
}

static void leave(Session *session)
{
    playback_unload(&quiz_state(session)->playback);
    set_rules(session, quiz_state(session)->level_rules);
}

static int next_tick(const Session *session)
{
    const Quiz *quiz = quiz_state(session);

    return quiz->phase == QUIZ_SEARCHING && quiz->playback.measured ? 0 : -1;
}

static void tick(Session *session, int ms)
{
    Quiz *quiz = quiz_state(session);
    Playback *playback = &quiz->playback;
    uint64_t steps = playback->total * (uint64_t)ms / QUIZ_QUESTIONS / BETWEEN_MS;

    if (playback->settled && ms > 0)
        playback_seek(playback, MIN(playback->step + MAX(steps, 1), quiz->question_step));
}

static bool work(Session *session)
{
    Quiz *quiz = quiz_state(session);
    Playback *playback = &quiz->playback;
    bool was_measured = playback->measured;

    playback_work(playback, WORK_SLICE);
    if (playback->measured && !was_measured)
        head_for_question(quiz);
    if (quiz->phase != QUIZ_SEARCHING || !playback->settled ||
        playback->step != quiz->question_step)
        return playback_is_busy(playback);

    if (search_status(search_of(quiz)) != SEARCH_RUNNING || !search_open_count(search_of(quiz))) {
        quiz->phase = QUIZ_OVER; /* out of memory */
        return false;
    }
    choose_choices(quiz, session_world(session)->unit);
    if (is_telling(quiz) || quiz->question_step >= quiz->latest_step)
        quiz->phase = QUIZ_ASKING;
    else
        playback_seek(playback, ++quiz->question_step);
    return playback_is_busy(playback);
}

static void exit_message(const Session *session, Text *line)
{
    const Quiz *quiz = quiz_state(session);
    char score[64] = "";

    if (quiz->asked)
        snprintf(score, sizeof score, "I got %d of %d. Your turn: ", quiz->score, quiz->asked);
    exit_message_add(session, score, "quiz", line);
}

const ModeOps quiz_mode = {
    .state_size = sizeof(Quiz),
    .shows_search = true,
    .keeps_mode = true,
    .enter = enter,
    .leave = leave,
    .act = act,
    .tick = tick,
    .next_tick = next_tick,
    .work = work,
    .exit_message = exit_message,
};
