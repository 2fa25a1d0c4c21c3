/* The screen and the keys of the quiz. */
#include "view/mode_view.h"

#include <stdio.h>
#include <string.h>

#include "game/quiz/quiz.h"
#include "search/algorithm.h"

/* clang-format off */
static const Binding answer_keys[] = {
    {.help = "Answer"},
    {"choice-1", {'1'}, QUIZ_CHOOSE, 0, "pick that node", NULL},
    {"choice-2", {'2'}, QUIZ_CHOOSE, 1, NULL, NULL},
    {"choice-3", {'3'}, QUIZ_CHOOSE, 2, NULL, NULL},
    {"choice-4", {'4'}, QUIZ_CHOOSE, 3, NULL, NULL},
    {"east", {INPUT_EAST, 'l', 'd', INPUT_TAB}, ACT_MOVE, EAST, "look at each in turn", "arrows"},
    {"south", {INPUT_SOUTH, 'j', 's'}, ACT_MOVE, SOUTH, NULL, NULL},
    {"west", {INPUT_WEST, 'h', 'a', INPUT_BACK_TAB}, ACT_MOVE, WEST, NULL, NULL},
    {"north", {INPUT_NORTH, 'k', 'w'}, ACT_MOVE, NORTH, NULL, NULL},
    {"advance", {INPUT_RETURN, ' '}, ACT_ADVANCE, 0, "pick it; then go on", NULL},
    {.label = "click", .help = "pick any open node"},
    {"replay", {'r'}, ACT_REPLAY, 0, "start again", NULL},
    {0}};

static const Binding leave_keys[] = {
    {"quiz", {'Q'}, ACT_MODE, MODE_PLAY, "end the quiz, and watch", NULL},
    {0}};

static const KeyHint asking[] = {
    {ACT_MOVE, EAST, "look at each", true},
    {ACT_ADVANCE, 0, "pick it", true},
    {ACT_ZOOM, 1, "zoom", false},
    {ACT_CANCEL, 0, "leave", true},
    {0}};
static const KeyHint answered[] = {
    {ACT_ADVANCE, 0, "go on", true},
    {ACT_ZOOM, 1, "zoom", false},
    {ACT_CANCEL, 0, "leave", true},
    {0}};
static const KeyHint over[] = {
    {ACT_NEXT_LEVEL, 0, "next", true},
    {ACT_REPLAY, 0, "again", true},
    {ACT_DIALOG, DIALOG_LEVELS, "lessons", true},
    {ACT_MODE, MODE_PLAY, "watch the search", true},
    {0}};
/* clang-format on */

static const KeyHint *hints(const Session *session)
{
    QuizPhase phase = quiz_state(session)->phase;

    return phase == QUIZ_ASKING ? asking : phase == QUIZ_OVER ? over : answered;
}

static const Playback *playback_of(const Session *session)
{
    return &quiz_state(session)->playback;
}

static const AlgorithmInfo *algorithm_of(const Quiz *quiz)
{
    return algorithm_info(quiz->playback.lanes[0].method.algorithm);
}

static void fill_scene(const Session *session, int lane, Scene *scene)
{
    const Quiz *quiz = quiz_state(session);
    const Outcome *result = playback_result(&quiz->playback, lane);

    if (quiz->phase != QUIZ_SEARCHING)
        scene->fresh = 0;
    if (quiz->phase == QUIZ_ASKING) {
        scene->step = NULL; /* so that every open node looks alike */
        scene->hides_f = true;
        scene->cursor = quiz->choices[quiz->chosen].node;
        for (; scene->label_count < quiz->choice_count; scene->label_count++)
            scene->labels[scene->label_count] = quiz->choices[scene->label_count].node;
    } else if (quiz->phase == QUIZ_OVER && result) {
        scene_add_found_path(scene, scene->search, &result->path, 0, PATCH_PATH);
    }
}

static void heading(const Session *session, HeaderText *out)
{
    const Quiz *quiz = quiz_state(session);
    char method[PHRASE_SIZE];

    snprintf(out->what, sizeof out->what, "quiz: %s",
             phrase_method(&quiz->playback.lanes[0], false, method));
}

/*
 * Appends the figures that decide a node's turn. Without `with_sum`, adding g and h is left to the
 * player.
 */
static void add_figures(const Quiz *quiz, const World *world, const Visit *visit, bool with_sum,
                        Text *text)
{
    const AlgorithmInfo *algorithm = algorithm_of(quiz);

    if (algorithm->order == ORDER_SHALLOWEST ||
        (algorithm->order == ORDER_DEEPEST && !algorithm->uses_h))
        text_printf(text, "%s %s", algorithm->f_name, COST_TEXT(world, visit->f));
    else if (!algorithm->uses_h)
        text_printf(text, "g %s", COST_TEXT(world, visit->g));
    else if (!with_sum || visit->f != visit->g + visit->h)
        text_printf(text, "g %s h %s", COST_TEXT(world, visit->g), COST_TEXT(world, visit->h));
    else
        text_printf(text, "f %s+%s = %s", COST_TEXT(world, visit->g), COST_TEXT(world, visit->h),
                    COST_TEXT(world, visit->f));
}

static void draw_score(const Frame *frame, TextLine *line)
{
    const Quiz *quiz = quiz_state(frame->session);
    const Outcome *result = playback_result(&quiz->playback, 0);
    int number = quiz->asked + (quiz->phase == QUIZ_ASKING || quiz->phase == QUIZ_SEARCHING);
    char text[PHRASE_SIZE];

    if (!quiz->playback.measured)
        draw_text(line, frame_ink(frame, ROLE_TEXT), "preparing");
    else if (quiz->phase != QUIZ_OVER)
        draw_textf(line, frame_ink(frame, ROLE_MUTED), "question %d of %d   score %d", number,
                   quiz_length(quiz), quiz->score);
    else
        draw_textf(line, ink_bold(frame_ink(frame, ROLE_ACCENT)), "score %d of %d   %s",
                   quiz->score, quiz->asked,
                   result ? phrase_outcome(session_world(frame->session), result, text) : "");
}

/* Writes each choice's label, and returns the columns that all of them take on one line. */
static int label_choices(const Frame *frame, bool named, Text labels[QUIZ_CHOICES])
{
    const Quiz *quiz = quiz_state(frame->session);
    const World *world = session_world(frame->session);
    int width = -1;

    for (int i = 0; i < quiz->choice_count; i++) {
        text_free(&labels[i]);
        if (named)
            text_printf(&labels[i], "%s ", NODE_TEXT(world, quiz->choices[i].node));
        add_figures(quiz, world, &quiz->choices[i], false, &labels[i]);
        width += text_columns(frame->canvas, text_string(&labels[i])) + 3;
    }
    return width;
}

/*
 * During a question the line lists the choices. If they do not fit, their names are dropped, and if
 * they still do not, only the selected one is shown.
 */
static void status(const Frame *frame, TextLine *line)
{
    const Quiz *quiz = quiz_state(frame->session);
    Text labels[QUIZ_CHOICES] = {{0}};

    if (quiz->phase != QUIZ_ASKING) {
        draw_score(frame, line);
        return;
    }

    int width = label_choices(frame, !world_has_cells(session_world(frame->session)), labels);
    if (width > line->end - line->x)
        width = label_choices(frame, false, labels);

    int gap = CLAMP((line->end - line->x - width) / quiz->choice_count, 0, 3) + 1;
    bool all_fit = width <= line->end - line->x;
    for (int i = 0; i < quiz->choice_count; i++) {
        Ink ink = frame_ink(frame, i == quiz->chosen ? ROLE_ACCENT : ROLE_TEXT);

        if (all_fit || i == quiz->chosen) {
            draw_textf(line, ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_RIVAL])),
                       "%d", i + 1);
            draw_textf(line, i == quiz->chosen ? ink_bold(ink) : ink, " %s",
                       text_string(&labels[i]));
            line->x += gap;
        }
        text_free(&labels[i]);
    }
}

static void add_node(const Quiz *quiz, const World *world, const Visit *visit, Text *message)
{
    text_printf(message, "%s has ", NODE_TEXT(world, visit->node));
    add_figures(quiz, world, visit, true, message);
}

static ColourRole tell_answer(const Quiz *quiz, const World *world, Text *message)
{
    text_puts(message, quiz->right ? "Right: " : "No: ");
    add_node(quiz, world, &quiz->picked, message);
    if (quiz->right && quiz->picked.node != quiz->taken.node) {
        text_printf(message, ". It ties with %s, which goes first.",
                    NODE_TEXT(world, quiz->taken.node));
    } else if (quiz->right) {
        text_puts(message, ".");
    } else if (quiz->picked.backward != quiz->taken.backward) {
        text_puts(message, ", but it is the turn of the search from the other end.");
    } else {
        text_puts(message, ", but ");
        add_node(quiz, world, &quiz->taken, message);
        text_puts(message, algorithm_of(quiz)->order == ORDER_DEEPEST
                               ? ", and the deepest goes first."
                               : ".");
    }
    return quiz->right ? ROLE_GOOD : ROLE_WARNING;
}

static ColourRole tell_of_rival(const Quiz *quiz, const World *world, Text *message)
{
    bool greedy = quiz->subject == ASK_GREEDY;
    const Visit *answer = quiz->right ? &quiz->picked : &quiz->taken;

    text_printf(message, "%s: %s takes the lowest %s, which is %s, and ignores %s.",
                quiz->right ? "Right" : "No", greedy ? "greedy" : "Dijkstra", greedy ? "h" : "g",
                COST_TEXT(world, greedy ? answer->h : answer->g), greedy ? "g" : "h");
    return quiz->right ? ROLE_GOOD : ROLE_WARNING;
}

/* Names just the keys of the choices that there are. */
static void tell_question(const Frame *frame, const Quiz *quiz, Text *message)
{
    text_printf(message, "Question %d of %d: ", quiz->asked + 1, quiz_length(quiz));
    if (quiz->subject == ASK_OWN)
        text_printf(message, "which node does %s take next?", algorithm_of(quiz)->title);
    else
        text_printf(message, "which would %s take, in place of A*?",
                    quiz->subject == ASK_GREEDY ? "greedy" : "Dijkstra");
    for (int i = 0; i < quiz->choice_count; i++)
        text_printf(message, "%s%s",
                    i == 0                       ? " Press "
                    : i + 1 < quiz->choice_count ? ", "
                                                 : " or ",
                    KEY_TEXT(frame, QUIZ_CHOOSE, i));
    text_puts(message, ".");
    if (quiz->asked == 0 && notice_text(&quiz->remark))
        text_printf(message, " (%s)", notice_text(&quiz->remark));
}

static ColourRole tell(const Frame *frame, bool roomy, Text *message)
{
    const Quiz *quiz = quiz_state(frame->session);
    const World *world = session_world(frame->session);

    (void)roomy;
    if (quiz->phase == QUIZ_ANSWERED)
        return quiz->subject == ASK_OWN ? tell_answer(quiz, world, message)
                                        : tell_of_rival(quiz, world, message);
    if (quiz->phase == QUIZ_ASKING)
        tell_question(frame, quiz, message);
    else if (quiz->phase == QUIZ_OVER && !quiz->asked)
        text_puts(message, "This search is too short to ask about.");
    else if (quiz->phase == QUIZ_OVER)
        text_printf(message, "%s %s.", quiz->score == quiz->asked ? "Full marks." : "The rule:",
                    algorithm_of(quiz)->meaning);
    return ROLE_TEXT;
}

const ModeView quiz_view = {
    .keys =
        (const Binding *const[]){answer_keys, view_keys, level_keys, leave_keys, basic_keys, NULL},
    .hints = hints,
    .small_caves = true,
    .scene = fill_scene,
    .playback = playback_of,
    .heading = heading,
    .status = status,
    .message = tell,
};
