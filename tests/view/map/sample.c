#include "view/map/sample.h"

#include <stdlib.h>

#include "base/utf8.h"
#include "check.h"
#include "formats/read.h"
#include "view/map/markers.h"

enum { COLUMNS = 80, ROWS = 20 };

Sample *sample_new(const char *level)
{
    Sample *sample = calloc(1, sizeof *sample);
    Reading reading = {0};
    Error error;

    if (!sample)
        abort();
    if (!read_level_bytes("level", level, strlen(level), &(ReadOptions){0}, &sample->level,
                          &reading, &error))
        fail_msg("%s", error.message);
    sample->scene = scene_of(&sample->level);
    theme_init(&sample->theme, THEME_DARK, DEPTH_256);
    assert_true(canvas_resize(&sample->canvas, COLUMNS, ROWS));
    return sample;
}

void sample_free(Sample *sample)
{
    search_free(sample->searches[0]);
    search_free(sample->searches[1]);
    level_free(&sample->level);
    canvas_free(&sample->canvas);
    backdrop_free(&sample->backdrop);
    text_free(&sample->text);
    free(sample->path.items);
    free(sample);
}

void sample_search(Sample *sample, Algorithm algorithm, uint64_t expansions)
{
    Scene *scene = &sample->scene;
    Method method = METHOD_DEFAULT;
    Error error;

    method.algorithm = algorithm;
    method.heuristic = level_default_heuristic(&sample->level);

    Search *search = search_new(&sample->level.world, method, &error);
    assert_non_null(search);
    sample->searches[scene->search != NULL] = search;
    search_start(search, sample->level.start, sample->level.goal);

    SearchStatus status = search_run(search, expansions);
    if (scene->search) {
        scene->second = search;
        return;
    }
    scene->search = search;
    scene->method = method;
    scene->ended = status != SEARCH_RUNNING;
    scene->high = 100 * sample->level.world.unit;
    if (status == SEARCH_FOUND) {
        assert_true(search_path(search, &sample->path));
        scene_add_path(scene, &sample->path, 0, PATCH_PATH);
    }
}

Pane sample_pane(Sample *sample)
{
    return (Pane){
        &sample->theme, &sample->canvas, {0, 0, COLUMNS, ROWS}, &sample->camera, &sample->backdrop};
}

void sample_draw(Sample *sample, int rung)
{
    Pane pane = sample_pane(sample);

    camera_set(&sample->camera, &sample->level.world, (Point){COLUMNS, ROWS}, rung);
    sample->canvas.priority = PRIORITY_SCENERY;
    map_draw(&pane, &sample->scene);
    sample->canvas.priority = PRIORITY_VITAL;
    markers_draw(&pane, &sample->scene);
}

static Point middle_of(Sample *sample, Node node)
{
    Pane pane = sample_pane(sample);
    Point at = pane_middle_of(&pane, &sample->level.world, node);

    assert_true(rect_contains(pane.area, at.x, at.y));
    return at;
}

const Cell *sample_cell(Sample *sample, Node node)
{
    Point at = middle_of(sample, node);

    return canvas_cell(&sample->canvas, at.x, at.y);
}

const char *sample_text(Sample *sample)
{
    sample->text.count = 0;
    for (int i = 0; i < COLUMNS * ROWS; i++) {
        char bytes[UTF8_MAX];

        text_add(&sample->text, bytes, utf8_encode(sample->canvas.cells[i].glyph, bytes));
        text_puts(&sample->text, i % COLUMNS == COLUMNS - 1 ? "\n" : "");
    }
    return text_string(&sample->text);
}

static bool reaches_out(const Cell *cell, int direction, Colour colour)
{
    static const uint32_t *const with_arm[] = {
        [EAST] = U"─╭╰┬┴├┼━┏┗┳┻┣╋",
        [SOUTH] = U"│╭╮┬├┤┼┃┏┓┳┣┫╋",
        [WEST] = U"─╮╯┬┴┤┼━┓┛┳┻┫╋",
        [NORTH] = U"│╰╯┴├┤┼┃┗┛┻┣┫╋",
    };

    for (const uint32_t *glyph = with_arm[direction]; *glyph; glyph++) {
        if (*glyph == cell->glyph)
            return cell->fg == colour;
    }
    return cell->priority > PRIORITY_SCENERY;
}

bool sample_joins(Sample *sample, Node from, Node to, Colour colour)
{
    Point queue[COLUMNS * ROWS] = {middle_of(sample, from)};
    bool reached[ROWS][COLUMNS] = {0};
    Point end = middle_of(sample, to);

    reached[queue[0].y][queue[0].x] = true;
    for (int next = 0, count = 1; next < count; next++) {
        Point at = queue[next];

        for (int side = EAST; side <= NORTH; side++) {
            Point on = {at.x + grid_directions[side].x, at.y + grid_directions[side].y};

            if (rect_contains((Rect){0, 0, COLUMNS, ROWS}, on.x, on.y) && !reached[on.y][on.x] &&
                reaches_out(canvas_cell(&sample->canvas, at.x, at.y), side, colour) &&
                reaches_out(canvas_cell(&sample->canvas, on.x, on.y), (side + 2) % 4, colour)) {
                reached[on.y][on.x] = true;
                queue[count++] = on;
            }
        }
    }
    return reached[end.y][end.x];
}
