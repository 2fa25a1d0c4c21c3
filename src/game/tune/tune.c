#include "game/tune/tune.h"

#include "game/level_picker.h"

static void leave(Session *session)
{
    Tune *tune = tune_state(session);

    path_query_free(&tune->shortest);
    level_free(&tune->level);
    recording_free(&tune->recording);
}

static int layer_count(const Recipe *recipe)
{
    return style_uses_noise(recipe->style) ? LAYER_FIRST_OCTAVE + recipe->octaves : 1;
}

static void remake(Session *session)
{
    Tune *tune = tune_state(session);

    Level *level = &tune->level;

    leave(session);
    tune->stale = false;
    tune->layer = MIN(tune->layer, layer_count(&tune->request.recipe) - 1);
    tune->made = generate_recorded(&tune->request.recipe, &session->host.progress, level,
                                   &tune->recording, &tune->failure);
    if (tune_octave(tune))
        recording_show_octave(&tune->recording, tune_octave(tune));
    if (tune->made) {
        world_set_rules(&level->world, tune->request.settings.rules);
        path_query_ask(&tune->shortest, &level->world, level->start, level_goals(level));
    }
}

/* Keys that come quickly change only the recipe, so a large cave is made once for all of them. */
static bool work(Session *session)
{
    Tune *tune = tune_state(session);

    if (tune->stale)
        remake(session);
    path_query_work(&tune->shortest, 4 * WORK_SLICE);
    return tune->shortest.state == QUERY_WAITING;
}

static bool enter(Session *session)
{
    Tune *tune = tune_state(session);

    tune->request = session_is_generated(session)
                        ? session->document.request
                        : session_cave_request(session, session_fresh_seed(session), MODE_TUNE);
    tune->request.from = tune->request.to = NULL;
    tune->stale = true;
    work(session);
    return true;
}

static void show_layer(Tune *tune, int direction)
{
    int count = layer_count(&tune->request.recipe);

    tune->layer = (tune->layer + direction + count) % count;
    if (!tune->stale)
        recording_show_octave(&tune->recording, tune_octave(tune));
}

/* Chooses a slider, and returns whether it has any effect on this style. */
static bool choose(Tune *tune, int slider)
{
    tune->slider = (slider + SLIDER_COUNT) % SLIDER_COUNT;
    return recipe_uses(&tune->request.recipe, slider_part(tune->slider));
}

static void reset_noise(Recipe *recipe)
{
    Recipe usual = recipe_default();

    recipe->scale = usual.scale;
    recipe->threshold = usual.threshold;
    recipe->octaves = usual.octaves;
}

static void take_seed(Session *session, const char *text, int letter)
{
    Tune *tune = tune_state(session);

    (void)letter;
    tune->stale |= level_picker_parse_seed(&tune->request, text, &session->notice.text);
}

/* Turns an arrow into the action that the mouse would give. */
static Action from_arrow(const Tune *tune, int direction)
{
    Point way = grid_directions[direction];
    int kind = way.y ? ACT_TUNE_CHOOSE : way.x > 0 ? ACT_TUNE_RAISE : ACT_TUNE_LOWER;

    return (Action){kind, tune->slider + way.y, NO_NODE};
}

static bool act(Session *session, Action action)
{
    static const Prompt seed_prompt = SEED_PROMPT(take_seed);
    Tune *tune = tune_state(session);
    Recipe *recipe = &tune->request.recipe;
    Recipe before = *recipe;
    int largest = session->launch->kiosk ? KIOSK_MAX_SIDE : GRID_MAX_SIDE;

    if (action.kind == ACT_MOVE)
        action = from_arrow(tune, action.value);
    switch (action.kind) {
    case ACT_TUNE_CHOOSE:
        choose(tune, action.value);
        break;
    case ACT_TUNE_RAISE:
    case ACT_TUNE_LOWER:
        if (choose(tune, action.value))
            slider_step(recipe, tune->slider, action.kind == ACT_TUNE_RAISE ? 1 : -1, largest);
        break;
    case ACT_TUNE_SLIDE:
        if (choose(tune, action.value / SLIDER_POSITIONS))
            slider_move(recipe, tune->slider, action.value % SLIDER_POSITIONS, largest);
        break;
    case ACT_TUNE_LAYER:
        show_layer(tune, action.value);
        break;
    case ACT_TUNE_RESET:
        reset_noise(recipe);
        break;
    case ACT_NEXT_LEVEL:
        recipe->seed = session_fresh_seed(session);
        break;
    case ACT_ASK_SEED:
        dialog_ask(&session->dialog, &seed_prompt, "");
        break;
    case ACT_ADVANCE:
        session_ask_level(session, &tune->request, MODE_PLAY, &session->notice.text);
        break;
    default:
        return false;
    }
    tune->stale |= !recipe_equal(recipe, &before);
    return true;
}

static void exit_message(const Session *session, Text *line)
{
    text_puts(line, "karst ");
    request_describe(&tune_state(session)->request, line);
    text_puts(line, "\n");
}

const ModeOps tune_mode = {
    .state_size = sizeof(Tune),
    .enter = enter,
    .leave = leave,
    .act = act,
    .work = work,
    .exit_message = exit_message,
};
