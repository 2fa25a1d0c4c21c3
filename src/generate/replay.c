#include "generate/replay.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    int duration; /* compared with the other stages */
    bool always;  /* there is something to show even though no cell changes */
} stages[STAGE_COUNT] = {
    [STAGE_NOISE] = {"noise", 14, true},        [STAGE_THRESHOLD] = {"threshold", 18, false},
    [STAGE_CHAMBERS] = {"chambers", 12, false}, [STAGE_PASSAGES] = {"passages", 36, false},
    [STAGE_DETAIL] = {"detail", 14, false},     [STAGE_ENDS] = {"ends", 9, true},
    [STAGE_TERRAIN] = {"terrain", 14, false},   [STAGE_POCKETS] = {"pockets", 5, false},
    [STAGE_PORTALS] = {"portals", 9, false},
};

bool replay_has_stage(const GenerationReplay *replay, Stage stage)
{
    const Recording *recording = replay->recording;

    return style_info(recording->style)->stages[stage].run &&
           (stages[stage].always || recording->changes[stage].count);
}

const char *replay_stage_name(Stage stage)
{
    return stages[stage].name;
}

const char *replay_caption(const GenerationReplay *replay)
{
    return style_info(replay->recording->style)->stages[replay->stage].caption;
}

static void rewind_replay(GenerationReplay *replay)
{
    size_t size = grid_size(&replay->grid);

    grid_fill(&replay->grid, GLYPH_WALL);
    memset(replay->marked, 0, size * sizeof *replay->marked);
    memset(replay->changed_at, 0, size * sizeof *replay->changed_at);
    memset(replay->played, 0, sizeof replay->played);
}

bool replay_init(GenerationReplay *replay, const Recording *recording, Error *error)
{
    size_t size = grid_size(&recording->grid);
    int total = 0;

    *replay = (GenerationReplay){.recording = recording};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        total += replay_has_stage(replay, stage) ? stages[stage].duration : 0;
        replay->ends[stage] = total;
    }
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        replay->ends[stage] = replay->ends[stage] * REPLAY_END / MAX(total, 1);

    if (!grid_init(&replay->grid, recording->grid.width, recording->grid.height, error))
        return false;
    replay->marked = calloc(size, sizeof *replay->marked);
    replay->changed_at = calloc(size, sizeof *replay->changed_at);
    if (!replay->marked || !replay->changed_at)
        return error_memory(error);
    replay_seek(replay, 0);
    return true;
}

void replay_free(GenerationReplay *replay)
{
    grid_free(&replay->grid);
    free(replay->marked);
    free(replay->changed_at);
    *replay = (GenerationReplay){0};
}

static void apply(GenerationReplay *replay, RecordedChange change, int moment)
{
    bool marked = change.glyph == GLYPH_MARK;

    grid_set(&replay->grid, change.cell, marked ? GLYPH_FLOOR : change.glyph);
    replay->marked[change.cell] = marked;
    replay->changed_at[change.cell] = (uint16_t)moment;
}

/* Plays a stage's changes at an even pace, until `elapsed` of its `length` has gone by. */
static void play_in_order(GenerationReplay *replay, Stage stage, int elapsed, int length)
{
    const RecordedChange *changes = replay->recording->changes[stage].items;
    uint64_t count = replay->recording->changes[stage].count;
    uint64_t due = count * (uint64_t)elapsed / (uint64_t)length;
    int begin = replay->ends[stage] - length;

    for (size_t *next = &replay->played[stage]; *next < due; ++*next)
        apply(replay, changes[*next], begin + 1 + (int)(*next * (uint64_t)length / count));
}

/* The threshold opens its cells all at once, so it is shown as a cut that falls to its place. */
static void play_by_height(GenerationReplay *replay, int elapsed, int length)
{
    const Recording *recording = replay->recording;
    const RecordedChange *changes = recording->changes[STAGE_THRESHOLD].items;
    size_t count = recording->changes[STAGE_THRESHOLD].count;
    size_t *played = &replay->played[STAGE_THRESHOLD];
    int top = recording->field.cut;

    for (size_t i = 0; i < count; i++)
        top = MAX(top, recording->heights[changes[i].cell] + 1);
    replay->cut = top - (top - recording->field.cut) * elapsed / length;
    for (size_t i = 0; i < count && *played < count; i++) {
        if (recording->heights[changes[i].cell] >= replay->cut &&
            replay->grid.cells[changes[i].cell] == GLYPH_WALL) {
            apply(replay, changes[i], 0);
            ++*played;
        }
    }
}

void replay_seek(GenerationReplay *replay, int moment)
{
    moment = CLAMP(moment, 0, REPLAY_END);
    if (moment < replay->moment)
        rewind_replay(replay);
    replay->moment = moment;
    replay->cut = INT16_MAX;

    int begin = 0;
    for (Stage stage = 0; stage < STAGE_COUNT && begin <= moment; begin = replay->ends[stage++]) {
        int length = replay->ends[stage] - begin;
        int elapsed = MIN(moment - begin, length);

        if (!length)
            continue;
        replay->stage = stage;
        replay->percent = 100 * elapsed / length;
        if (stage == STAGE_THRESHOLD)
            play_by_height(replay, elapsed, length);
        else
            play_in_order(replay, stage, elapsed, length);
    }
}
