/* How a grid is painted. */
#include <stdlib.h>

#include "check.h"
#include "generate/generate.h"
#include "view/map/legend.h"
#include "view/map/markers.h"
#include "view/map/sample.h"

static const char winding[] = "karst 1\nmap\n"
                              "S...#.....\n"
                              "....#..#..\n"
                              "..~~...#..\n"
                              "..~~...#.G\n";

static const char corridor[] = "karst 1\nmap\nS........G\n";

static Sample *sample_of_cave(Style style, int width, int height)
{
    Sample *sample = sample_new(corridor);
    Recipe recipe = recipe_default();
    Error error;

    recipe.seed = 3;
    recipe.style = style;
    recipe.width = width;
    recipe.height = height;
    level_free(&sample->level);
    assert_true(generate_level(&recipe, NULL, &sample->level, &error));
    return sample;
}

/* In the overview. */
static Colour colour_at(Sample *sample, int x, int y)
{
    return cell_half(sample_cell(sample, grid_node(&sample->level.world.grid, x, y)), y % 2);
}

static int count_pairs(const Canvas *canvas)
{
    int count = 0;

    for (const Cell *cell = canvas->cells; cell < canvas_cell(canvas, 0, canvas->height); cell++) {
        const Cell *first = canvas->cells;

        while (first->fg != cell->fg || first->bg != cell->bg)
            first++;
        count += first == cell;
    }
    return count;
}

static void every_picture_has_few_colour_pairs_and_no_upper_half_block(void **state)
{
    (void)state;
    static const int most_pairs[] = {1, 40, 50, 150, 400};
    Sample *sample = sample_of_cave(STYLE_MAGIC, 80, 40);

    sample_search(sample, ALGORITHM_DIJKSTRA, 900);
    for (ThemeId id = 0; id < THEME_COUNT; id++) {
        for (Depth depth = 0; depth <= DEPTH_DIRECT; depth++) {
            theme_init(&sample->theme, id, depth);
            for (int rung = RUNG_OVERVIEW; rung <= RUNG_NUMBERS; rung++) {
                sample_draw(sample, rung);
                assert_null(strstr(sample_text(sample), "▀"));
                assert_in_range(count_pairs(&sample->canvas), 1, most_pairs[depth]);
            }
        }
    }
    sample_free(sample);
}

static void halves_keep_their_colours_over_the_terminals_background(void **state)
{
    (void)state;
    static const Colour colours[] = {COLOUR_DEFAULT, 4, 8};
    Canvas canvas = {0};

    assert_true(canvas_resize(&canvas, 1, 1));
    for (int i = 0; i < 9; i++) {
        canvas_put_halves(&canvas, 0, 0, colours[i / 3], colours[i % 3]);
        assert_int_equal(cell_half(canvas.cells, false), colours[i / 3]);
        assert_int_equal(cell_half(canvas.cells, true), colours[i % 3]);

        /* As a foreground, the default colour would be that of text. */
        assert_true(canvas.cells->glyph == ' ' || canvas.cells->fg != COLOUR_DEFAULT);
    }
    canvas_free(&canvas);
}

static void the_wave_is_in_solid_bands(void **state)
{
    (void)state;
    enum { LENGTH = 80 };
    char level[LENGTH + 16] = "karst 1\nmap\nS";

    memset(level + strlen(level), '.', LENGTH - 2);
    level[strlen(level)] = 'G';

    Sample *sample = sample_new(level);
    int changes = 0;
    sample_search(sample, ALGORITHM_DIJKSTRA, LENGTH - 2);
    sample_draw(sample, RUNG_OVERVIEW);
    for (int x = 2; x < LENGTH - 2; x++)
        changes += colour_at(sample, x, 0) != colour_at(sample, x - 1, 0);
    assert_in_range(changes, 2, 4);
    sample_free(sample);
}

static void the_path_is_an_unbroken_line_on_tiles(void **state)
{
    (void)state;
    Sample *sample = sample_new(winding);
    const Level *level = &sample->level;

    sample_search(sample, ALGORITHM_ASTAR, UINT64_MAX);
    for (int rung = RUNG_TILES; rung <= RUNG_LARGE_TILES; rung++) {
        sample_draw(sample, rung);
        assert_true(
            sample_joins(sample, level->start, level->goal, sample->theme.roles[ROLE_PATH]));
        assert_false(
            sample_joins(sample, level->start, level->goal, sample->theme.roles[ROLE_RIVAL]));
    }
    sample_free(sample);
}

static void no_line_is_drawn_through_a_portal(void **state)
{
    (void)state;
    Sample *sample = sample_new("karst 1\nmap\nS.1###1.G\n");
    Colour gold = sample->theme.roles[ROLE_PATH];

    sample_search(sample, ALGORITHM_ASTAR, UINT64_MAX);
    sample_draw(sample, RUNG_TILES);
    assert_true(sample_joins(sample, 0, 2, gold) && sample_joins(sample, 6, 8, gold));
    assert_false(sample_joins(sample, 2, 6, gold));
    sample_free(sample);
}

static bool shows(Sample *sample, PatchKind kind)
{
    Colour colour = patch_colour(&sample->theme, NULL, patch_of_kind(kind));
    const Canvas *canvas = &sample->canvas;

    for (const Cell *cell = canvas->cells; cell < canvas_cell(canvas, 0, canvas->height); cell++) {
        bool line = cell->glyph == U'━';

        if (sample->theme.filled
                ? cell_half(cell, false) == colour || (line && cell->fg == colour)
                : cell->glyph == patch_glyph(patch_of_kind(kind)) || (line && kind == PATCH_PATH))
            return true;
    }
    return false;
}

static void three_routes_along_one_corridor_all_show(void **state)
{
    (void)state;
    Sample *sample = sample_new(corridor);

    sample_search(sample, ALGORITHM_ASTAR, UINT64_MAX);
    sample->scene.search = NULL;
    scene_add_path(&sample->scene, &sample->path, 0, PATCH_POINTER);
    scene_add_path(&sample->scene, &sample->path, 0, PATCH_RIVAL);
    for (Depth depth = 0; depth <= DEPTH_DIRECT; depth++) {
        theme_init(&sample->theme, THEME_DARK, depth);
        for (int rung = RUNG_OVERVIEW; rung <= RUNG_NUMBERS; rung++) {
            sample_draw(sample, rung);
            for (PatchKind kind = PATCH_RIVAL; kind <= PATCH_POINTER; kind++) {
                if (!shows(sample, kind))
                    fail_msg("kind %d is hidden:\n%s", kind, sample_text(sample));
            }
        }
    }
    sample_free(sample);
}

static void two_searches_on_one_map_show_who_did_the_work(void **state)
{
    (void)state;
    Sample *sample = sample_new("karst 1\nmap\n.......S........G\n");
    const Colour *roles = sample->theme.roles;

    sample_search(sample, ALGORITHM_ASTAR, 7);
    sample_search(sample, ALGORITHM_DIJKSTRA, 7);
    sample_draw(sample, RUNG_OVERVIEW);
    assert_int_equal(colour_at(sample, 3, 0), roles[ROLE_SECOND_OPEN]);
    assert_int_equal(colour_at(sample, 5, 0), roles[ROLE_SECOND_ONLY]);
    assert_int_equal(colour_at(sample, 9, 0), roles[ROLE_BOTH]);
    assert_int_equal(colour_at(sample, 13, 0), roles[ROLE_FIRST_ONLY]);
    assert_int_equal(colour_at(sample, 14, 0), roles[ROLE_OPEN]);

    Pane pane = sample_pane(sample);
    sample->scene.names[1] = "Dijkstra";
    legend_draw(&pane, &sample->scene, (Rect){0, 0, 80, 1});
    assert_contains(sample_text(sample), "Dijkstra only");
    sample_free(sample);
}

static void equally_short_paths_wear_ghosts_and_every_goal_show(void **state)
{
    (void)state;
    Sample *sample = sample_new("karst 2\nmap\nG..S....G\n");
    ShortestPaths *paths = shortest_new(&sample->level.world, 3, level_goals(&sample->level));

    assert_int_equal(shortest_work(paths, 1000), SEARCH_FOUND);
    sample->scene.highlight = paths;
    sample->scene.wear = (uint16_t[9]){[5] = 4};
    sample->scene.wear_most = 4;
    scene_add_marker(&sample->scene, (Marker){.at = 6, .glyph = 'a', .role = ROLE_RIVAL});
    sample_draw(sample, RUNG_OVERVIEW);
    assert_int_equal(colour_at(sample, 2, 0), sample->theme.roles[ROLE_TIED]);
    assert_int_equal(colour_at(sample, 4, 0), sample->theme.roles[ROLE_FLOOR]);
    assert_int_equal(colour_at(sample, 5, 0), sample->theme.ramps[RAMP_WEAR][RAMP_LAST]);
    assert_int_equal(sample_cell(sample, 6)->glyph, 'a');
    assert_true(sample_cell(sample, 0)->glyph == 'G' && sample_cell(sample, 8)->glyph == 'G');
    shortest_free(paths);
    sample_free(sample);
}

static void no_label_is_hidden_by_another_or_by_the_cursor(void **state)
{
    (void)state;
    Sample *sample = sample_new(winding);
    const Node nodes[SCENE_LABELS] = {1, 11, 2, 12};

    memcpy(sample->scene.labels, nodes, sizeof nodes);
    sample->scene.label_count = SCENE_LABELS;
    sample->scene.cursor = nodes[0];
    for (int rung = RUNG_OVERVIEW; rung <= RUNG_LARGE_TILES; rung++) {
        sample_draw(sample, rung);
        for (int digit = '1'; digit <= '4'; digit++)
            assert_non_null(strchr(sample_text(sample), digit));
    }
    sample_free(sample);
}

/* Draws again, and counts the characters that differ from `before`, which it then updates. */
static int redraw(Sample *sample, int rung, Canvas *before)
{
    int changed = 0;

    sample_draw(sample, rung);
    for (int i = 0; i < before->width * before->height; i++) {
        const Cell *old = &before->cells[i], *new = &sample->canvas.cells[i];

        changed += old->glyph != new->glyph || old->fg != new->fg || old->bg != new->bg;
    }
    canvas_copy(before, &sample->canvas, (Rect){0, 0, before->width, before->height});
    return changed;
}

static void an_effect_shows_and_changes_few_characters(void **state)
{
    (void)state;
    Sample *sample = sample_of_cave(STYLE_CAVE, 40, 20);
    Canvas before = {0};

    assert_true(canvas_resize(&before, 80, 20));
    for (EffectKind kind = EFFECT_FOUND; kind <= EFFECT_PORTAL; kind++) {
        for (int rung = RUNG_OVERVIEW; rung <= RUNG_TILES; rung++) {
            int changed = 0;

            sample->scene.effect.kind = EFFECT_NONE;
            redraw(sample, rung, &before);
            for (int percent = 0; percent <= 100; percent++) {
                sample->scene.effect =
                    (Effect){kind, sample->level.goal, sample->level.start, percent};
                changed += redraw(sample, rung, &before);
            }
            assert_in_range(changed, 10, 250);
        }
    }
    canvas_free(&before);
    sample_free(sample);
}

static void the_overview_names_terrain_before_and_after_the_search(void **state)
{
    (void)state;
    Sample *sample = sample_new("karst 1\nmap\n,~&^##\n,~&^##\n....#G\nS...##\n");

    for (int searched = 0; searched <= 1; searched++) {
        for (Depth depth = searched ? DEPTH_8 : DEPTH_NONE; depth <= DEPTH_DIRECT; depth++) {
            theme_init(&sample->theme, THEME_DARK, depth);
            sample_draw(sample, RUNG_OVERVIEW);
            assert_contains(sample_text(sample), ",~&^");
        }
        sample_search(sample, ALGORITHM_ASTAR, UINT64_MAX);
    }
    sample_free(sample);
}

static void far_out_a_passage_one_cell_wide_still_shows(void **state)
{
    (void)state;
    Camera camera = {0};
    Backdrop backdrop = {0};
    World world = {0};
    Error error;

    assert_true(grid_init(&world.grid, 1000, 1000, &error));
    memset(&world.grid.cells[grid_node(&world.grid, 0, 503)], GLYPH_FLOOR, 1000);
    camera_set(&camera, &world, (Point){80, 20}, camera_best_rung(&world, (Point){80, 20}, NULL));
    assert_true(camera.shrink == 25 &&
                backdrop_update(&backdrop, &camera, &world.grid, NULL, &(Revision){0}));
    for (int x = 0; x < 40; x++)
        assert_memory_not_equal(&backdrop.patches.items[20 * 40 + x], &backdrop.patches.items[x],
                                sizeof(Patch));
    backdrop_free(&backdrop);
    world_free(&world);
}

/* Each round makes more changes than the last, until they are more than a Revision remembers. */
static void an_edited_map_looks_as_it_would_if_drawn_afresh(void **state)
{
    (void)state;
    Sample *sample = sample_of_cave(STYLE_CAVE, 80, 40);
    Grid *grid = &sample->level.world.grid;
    Revision revision = {0};
    Canvas before = {0};

    assert_true(canvas_resize(&before, 80, 20));
    theme_init(&sample->theme, THEME_DARK, DEPTH_DIRECT);
    grid_fill(grid, GLYPH_WALL);
    sample->scene.revision = &revision;
    sample_draw(sample, RUNG_OVERVIEW);
    for (int changes = 1, x = 5; changes <= 2 * REVISION_MEMORY; changes *= 2, x += 9) {
        grid_set(grid, grid_node(grid, x, 20), GLYPH_FLOOR);
        revision_note(&revision, (Rect){x, 20, 1, 1});
        for (int i = 1; i < changes; i++)
            revision_note(&revision, NOWHERE);
        assert_true(redraw(sample, RUNG_OVERVIEW, &before) > 0);

        backdrop_free(&sample->backdrop);
        assert_int_equal(redraw(sample, RUNG_OVERVIEW, &before), 0);
    }
    canvas_free(&before);
    sample_free(sample);
}

static void a_marker_is_underlined_in_the_lower_half_of_a_character(void **state)
{
    (void)state;
    Sample *sample = sample_of_cave(STYLE_CAVE, 80, 100);
    const Grid *grid = &sample->level.world.grid;
    Pane pane = sample_pane(sample);

    sample_draw(sample, RUNG_OVERVIEW);
    for (int top = 10; top <= 11; top++) {
        for (int row = 0; row <= 1; row++) {
            sample->camera.origin.y = top;
            sample->level.start = grid_node(grid, 40, top + row);
            markers_draw(&pane, &sample->scene);

            const Cell *cell = canvas_cell(&sample->canvas, 40, 0);
            assert_int_equal(cell->glyph, 'S');
            assert_int_equal(cell->attributes & ATTR_UNDERLINE, row ? ATTR_UNDERLINE : 0);
        }
    }
    sample_free(sample);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_picture_has_few_colour_pairs_and_no_upper_half_block),
        cmocka_unit_test(halves_keep_their_colours_over_the_terminals_background),
        cmocka_unit_test(the_wave_is_in_solid_bands),
        cmocka_unit_test(the_path_is_an_unbroken_line_on_tiles),
        cmocka_unit_test(no_line_is_drawn_through_a_portal),
        cmocka_unit_test(three_routes_along_one_corridor_all_show),
        cmocka_unit_test(two_searches_on_one_map_show_who_did_the_work),
        cmocka_unit_test(equally_short_paths_wear_ghosts_and_every_goal_show),
        cmocka_unit_test(no_label_is_hidden_by_another_or_by_the_cursor),
        cmocka_unit_test(an_effect_shows_and_changes_few_characters),
        cmocka_unit_test(the_overview_names_terrain_before_and_after_the_search),
        cmocka_unit_test(far_out_a_passage_one_cell_wide_still_shows),
        cmocka_unit_test(an_edited_map_looks_as_it_would_if_drawn_afresh),
        cmocka_unit_test(a_marker_is_underlined_in_the_lower_half_of_a_character),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
