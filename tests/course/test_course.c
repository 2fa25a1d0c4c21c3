/* Every bundled level shows what its note claims, and every figure in a note is measured here. */
#include <stdlib.h>

#include "check.h"
#include "lesson.h"
#include "search/heuristic/audit.h"
#include "store/ticks.h"

/* In characters. A level that leaves two rows of tiles unused has room for a long note. */
enum { NOTE_LIMIT = 228, LONG_NOTE_LIMIT = 390 };

static const Grid *grid_of(const Lesson *lesson)
{
    return &lesson->level.world.grid;
}

static int cost_of_glyph(const Lesson *lesson, uint8_t glyph)
{
    return grid_of(lesson)->kinds[glyph].cost;
}

/* How many cells of the run's path hold one of the glyphs. */
static int trodden(const Lesson *lesson, const Run *run, const char *glyphs)
{
    int count = 0;

    for (size_t i = 0; i < run->path.count; i++)
        count += strchr(glyphs, grid_of(lesson)->cells[run->path.items[i]]) != NULL;
    return count;
}

/* Whether the first path enters the rectangle that has these corners. */
static bool enters(const Lesson *lesson, Point low, Point high)
{
    for (size_t i = 0; i < lesson->first.path.count; i++) {
        Point at = grid_point(grid_of(lesson), lesson->first.path.items[i]);

        if (at.x >= low.x && at.y >= low.y && at.x <= high.x && at.y <= high.y)
            return true;
    }
    return false;
}

static void assert_shortest(const Lesson *lesson, const Run *run)
{
    assert_true(run->path.count > 0 && run->cost == lesson->dijkstra.cost);
}

static void assert_same_cost_for_less(const Lesson *lesson, int times_less)
{
    assert_shortest(lesson, &lesson->first);
    assert_shortest(lesson, &lesson->versus);
    assert_in_range(lesson->first.expanded * times_less, 1, lesson->versus.expanded - 1);
}

static void says_improvement(Lesson *lesson, const char *place, const char *words)
{
    const Event *event = run_event(&lesson->first, EVENT_IMPROVE, lesson_node(lesson, place));

    assert_non_null(event);
    lesson_says(lesson, "%s from %g to %g", words, lesson_cost(lesson, event->old_g),
                lesson_cost(lesson, event->visit.g));
}

static void breadth_first(Lesson *lesson)
{
    assert_shortest(lesson, &lesson->first);
}

static void costs(Lesson *lesson)
{
    assert_int_not_equal(trodden(lesson, &lesson->first, "~"), 0);
    assert_int_equal(trodden(lesson, &lesson->versus, "~"), 0);
    lesson_says(lesson, "water costs %d.", cost_of_glyph(lesson, GLYPH_WATER));
    lesson_says(lesson, "wades in and pays %g.", lesson->first.cost);
    lesson_says(lesson, "dry ground, and pays %g.", lesson->versus.cost);
}

static void guess(Lesson *lesson)
{
    assert_same_cost_for_less(lesson, 4);
    lesson_says(lesson, "expands %d cells and Dijkstra %d,", lesson->first.expanded,
                lesson->versus.expanded);
}

static void a_star(Lesson *lesson)
{
    assert_shortest(lesson, &lesson->first);
    lesson_says(lesson, "turns back and pays %g, where greedy presses on and pays %g.",
                lesson->first.cost, lesson->versus.cost);
}

static void cup(Lesson *lesson)
{
    for (Node cell = 0; cell < grid_size(grid_of(lesson)); cell++) {
        if (grid_of(lesson)->cells[cell] == '"')
            assert_null(run_event(&lesson->first, EVENT_EXPAND, cell));
    }
}

static void open_ground(Lesson *lesson)
{
    for (size_t i = 0; i < lesson->first.events.count; i++) {
        const Event *event = &lesson->first.events.items[i];

        if (event->kind == EVENT_EXPAND)
            assert_true(lesson_cost(lesson, event->visit.f) == lesson->first.cost);
    }
    lesson_says(lesson, "A step costs %g and a diagonal %g,",
                lesson_cost(lesson, lesson->level.world.straight),
                lesson_cost(lesson, lesson->level.world.diagonal));
    lesson_says(lesson, "f stays at %g ", lesson->first.cost);
}

static void worked_example(Lesson *lesson)
{
    assert_true(lesson->level.settings.paused);
    lesson_says(lesson, "at f %g,", lesson_cost(lesson, lesson->first.events.items[0].visit.f));
    lesson_says(lesson, "costs %g.", lesson->first.cost);
    lesson_says(lesson, "Watch 4,4 ");
    says_improvement(lesson, "4,4", "its g falls");
}

static void trap(Lesson *lesson)
{
    const Grid *grid = grid_of(lesson);
    const Event *out = run_event(&lesson->first, EVENT_EXPAND, lesson->level.goal);

    for (int y = 5; y <= 9; y++) {
        for (int x = 14; grid_is_open(grid, x, y); x++) {
            const Event *event = run_event(&lesson->first, EVENT_EXPAND, grid_node(grid, x, y));

            assert_true(event && event->visit.f < out->visit.f);
        }
    }
    assert_false(enters(lesson, (Point){14, 5}, (Point){27, 9}));
    assert_shortest(lesson, &lesson->first);
}

static void dijkstra(Lesson *lesson)
{
    assert_same_cost_for_less(lesson, 10);
    lesson_says(lesson, "cost %.2f, but A* expands %d cells and Dijkstra %d.", lesson->first.cost,
                lesson->first.expanded, lesson->versus.expanded);
}

static void greedy(Lesson *lesson)
{
    assert_shortest(lesson, &lesson->versus);
    lesson_says(lesson, "every bend and pays %g.", lesson->first.cost);
    lesson_says(lesson, "the bends and pays %.2f.", lesson->versus.cost);
}

static void overestimate(Lesson *lesson)
{
    assert_shortest(lesson, &lesson->versus);
    lesson_says(lesson, "weight of %d ", lesson->level.settings.method.weight / WEIGHT_UNIT);
    lesson_says(lesson, "in %d expansions against %d, but pays %.2f where honest A* pays %.2f.",
                lesson->first.expanded, lesson->versus.expanded, lesson->first.cost,
                lesson->versus.cost);
}

static void ties(Lesson *lesson)
{
    assert_shortest(lesson, &lesson->first);
    assert_int_equal(lesson->versus.expanded, lesson->versus.path.count);
    lesson_says(lesson, "oldest first expands %d ", lesson->first.expanded);
    lesson_says(lesson, "lowest h expands %d:", lesson->versus.expanded);
}

static void manhattan(Lesson *lesson)
{
    assert_same_cost_for_less(lesson, 3);
    assert_int_equal(lesson->first.expanded, lesson->first.path.count);
    lesson_says(lesson, "expands %d cells", lesson->first.expanded);
    lesson_says(lesson, "expands %d for the same cost of %g.", lesson->versus.expanded,
                lesson->versus.cost);
}

static void corners(Lesson *lesson)
{
    world_set_rules(&lesson->level.world, (Rules){.corners = CORNERS_NONE});

    Run solid = run_search(lesson, METHOD_DEFAULT);
    lesson_says(lesson, "a cost of %.2f.", lesson->first.cost);
    lesson_says(lesson, "round costs %.2f.", solid.cost);
    run_free(&solid);
}

static void swamp(Lesson *lesson)
{
    int wading = 0;

    for (Node cell = lesson->level.start + 1; cell <= lesson->level.goal; cell++)
        wading += cost_of_glyph(lesson, grid_of(lesson)->cells[cell]);
    assert_int_equal(trodden(lesson, &lesson->first, "&~"), 0);
    lesson_says(lesson, "costs %d times",
                cost_of_glyph(lesson, GLYPH_SWAMP) / cost_of_glyph(lesson, '='));
    lesson_says(lesson, "would cost %d; the long road round costs %.2f.", wading,
                lesson->first.cost);
}

static void portal(Lesson *lesson)
{
    assert_shortest(lesson, &lesson->first);
    assert_int_equal(trodden(lesson, &lesson->first, "1"), 2);
    for (int end = 0; end < 2; end++)
        assert_null(run_event(&lesson->versus, EVENT_EXPAND, grid_of(lesson)->portals[0][end]));
    lesson_says(lesson, "the goal and pays %.2f.", lesson->first.cost);
    lesson_says(lesson, "the portal, and pays %.2f.", lesson->versus.cost);
}

static void towns(Lesson *lesson)
{
    Node kirk = lesson_node(lesson, "Kirk");
    const Event *holt = run_event(&lesson->first, EVENT_IMPROVE, lesson_node(lesson, "Holt"));

    assert_shortest(lesson, &lesson->first);
    assert_int_equal(lesson->level.goal, lesson_node(lesson, "Rye"));
    assert_non_null(run_event(&lesson->first, EVENT_EXPAND, kirk));
    for (size_t i = 0; i < lesson->first.path.count; i++)
        assert_int_not_equal(lesson->first.path.items[i], kirk);
    assert_true(holt && holt->visit.parent == lesson_node(lesson, "Elm"));
    says_improvement(lesson, "Holt", "the way to Holt");
    lesson_says(lesson, "expands %d of the %zu towns", lesson->first.expanded,
                world_size(&lesson->level.world));
}

static void sealed(Lesson *lesson)
{
    assert_int_equal(lesson->first.path.count, 0);
    assert_int_equal(lesson->first.expanded, lesson->dijkstra.expanded);
    lesson_says(lesson, "all %d cells", lesson->first.expanded);
}

static void jps(Lesson *lesson)
{
    assert_same_cost_for_less(lesson, 10);
    lesson_says(lesson, "under a tenth");
}

static void bidirectional(Lesson *lesson)
{
    assert_same_cost_for_less(lesson, 2);
    lesson_says(lesson, "under half");
}

static void landmarks(Lesson *lesson)
{
    assert_same_cost_for_less(lesson, 5);
    assert_in_range(lesson->first.expanded, 1, lesson->first.path.count * 5 / 4);
    lesson_says(lesson, "under a fifth");
}

static void theta(Lesson *lesson)
{
    assert_true(lesson->first.cost < lesson->versus.cost);
    lesson_says(lesson, "%.2f against %.2f", lesson->first.cost, lesson->versus.cost);
}

static void labyrinth(Lesson *lesson)
{
    const Grid *grid = grid_of(lesson);
    Point start = grid_point(grid, lesson->level.start);
    Point goal = grid_point(grid, lesson->level.goal);

    assert_true(lesson->first.expanded > 0.9 * grid->census[GLYPH_FLOOR]);
    lesson_says(lesson, "%d steps away as the bat flies, and %zu on foot",
                MAX(abs(goal.x - start.x), abs(goal.y - start.y)), lesson->first.path.count - 1);
}

static void volcano(Lesson *lesson)
{
    assert_int_equal(trodden(lesson, &lesson->first, "^"), 0);
    assert_int_not_equal(trodden(lesson, &lesson->first, ","), 0);
    assert_true(enters(lesson, (Point){62, 0}, (Point){78, 30}));
    lesson_says(lesson, "every step costs %d.", cost_of_glyph(lesson, GLYPH_LAVA));
}

static void islands(Lesson *lesson)
{
    int pairs = 0;

    for (int i = 0; i < PORTAL_COUNT; i++)
        pairs += grid_of(lesson)->portals[i][0] != NO_NODE;
    assert_int_not_equal(trodden(lesson, &lesson->first, "~"), 0);
    lesson_says(lesson, "costs %d a stroke", cost_of_glyph(lesson, GLYPH_WATER));
    lesson_says(lesson, "takes %d of the %d pairs", trodden(lesson, &lesson->first, "1234") / 2,
                pairs);
}

static void mines(Lesson *lesson)
{
    assert_int_equal(trodden(lesson, &lesson->first, "^"), 0);
    assert_true(enters(lesson, (Point){44, 0}, (Point){46, 6}));
}

static Audit audit_of(const Lesson *lesson)
{
    Audit audit;

    assert_true(audit_estimates(&lesson->level.world, level_goals(&lesson->level), &audit));
    return audit;
}

static void honest_h(Lesson *lesson)
{
    assert_true(audit_of(lesson).admissible);
    assert_shortest(lesson, &lesson->first);
    lesson_says(lesson, "which costs %g.", lesson->first.cost);
}

static void given_h(Lesson *lesson)
{
    Node hut = lesson_node(lesson, "Hut");
    Cost *h = &lesson->level.world.graph.nodes.items[hut].estimate;
    Audit audit = audit_of(lesson);

    assert_int_equal(audit.node, hut);
    lesson_says(lesson, "%g from the Hut, where %g will do.", lesson_cost(lesson, *h),
                lesson_cost(lesson, *h - audit.node_excess));
    lesson_says(lesson, "pays %g for a climb of %g.", lesson->first.cost, lesson->dijkstra.cost);
    *h -= audit.node_excess;
    assert_true(audit_of(lesson).admissible);
}

static void reopening(Lesson *lesson)
{
    Audit audit = audit_of(lesson);
    const Event *gate = run_event(&lesson->first, EVENT_REOPEN, lesson_node(lesson, "Gate"));
    Method method = lesson->level.settings.method;

    assert_true(audit.admissible);
    assert_int_equal(audit.move.a, lesson_node(lesson, "Lane"));
    assert_int_equal(audit.move.b, lesson_node(lesson, "Gate"));
    lesson_says(lesson, "falls by %g on a road of %g:",
                lesson_cost(lesson, audit.move.cost + audit.move_excess),
                lesson_cost(lesson, audit.move.cost));
    assert_non_null(gate);
    lesson_says(lesson, "from %g to %g.", lesson_cost(lesson, gate->old_g),
                lesson_cost(lesson, gate->visit.g));
    assert_shortest(lesson, &lesson->first);
    method.reopen = REOPEN_NO;

    Run hasty = run_search(lesson, method);
    lesson_says(lesson, "costs %g; with reopen set to no it costs %g.", lesson->first.cost,
                hasty.cost);
    run_free(&hasty);
}

static void ida(Lesson *lesson)
{
    const Cost *bounds = lesson->first.bounds.items;
    Run astar = run_search(lesson, (Method){.heuristic = HEURISTIC_GIVEN, .weight = WEIGHT_UNIT});

    assert_true(audit_of(lesson).consistent);
    assert_shortest(lesson, &lesson->first);
    assert_int_equal(lesson->first.bounds.count, 3);
    lesson_says(lesson, "bound: %g, %g, %g, then %g.", lesson_cost(lesson, bounds[0]),
                lesson_cost(lesson, bounds[1]), lesson_cost(lesson, bounds[2]), lesson->first.cost);
    lesson_says(lesson, "%d expansions where A* takes %d.", lesson->first.expanded, astar.expanded);
    run_free(&astar);
}

typedef struct {
    const char *name;
    void (*check)(Lesson *lesson);
} Claim;

static const Claim course[] = {
    {"breadth-first", breadth_first},
    {"costs", costs},
    {"guess", guess},
    {"a-star", a_star},
    {"open-ground", open_ground},
    {"worked-example", worked_example},
    {"cup", cup},
    {"trap", trap},
    {"dijkstra", dijkstra},
    {"greedy", greedy},
    {"overestimate", overestimate},
    {"ties", ties},
    {"manhattan", manhattan},
    {"corners", corners},
    {"swamp", swamp},
    {"portal", portal},
    {"sealed", sealed},
    {"towns", towns},
    {"honest-h", honest_h},
    {"given-h", given_h},
    {"reopening", reopening},
    {"jps", jps},
    {"bidirectional", bidirectional},
    {"landmarks", landmarks},
    {"ida", ida},
    {"theta", theta},
    {"labyrinth", labyrinth},
    {"volcano", volcano},
    {"islands", islands},
    {"mines", mines},
};

static void assert_fits_80x24(const Lesson *lesson)
{
    /* In cells, by zoom: alone, then beside a second search. */
    static const Point room[][2] = {
        [ZOOM_OVERVIEW] = {{80, 32}, {39, 28}},
        [ZOOM_TILES] = {{39, 15}, {19, 14}},
        [ZOOM_NUMBERS] = {{11, 6}, {5, 5}},
    };
    const Settings *settings = &lesson->level.settings;
    Point most = room[settings->zoom][settings_has(settings, SETTING_VERSUS)];
    bool has_spare_rows = settings->zoom == ZOOM_TILES && grid_of(lesson)->height + 2 <= most.y;

    assert_in_range(grid_of(lesson)->width, 0, most.x);
    assert_in_range(grid_of(lesson)->height, 0, most.y);
    assert_in_range(lesson->note.count, 1, (has_spare_rows ? LONG_NOTE_LIMIT : NOTE_LIMIT) + 1);
    for (size_t i = 0; i < lesson->note.count; i++)
        assert_in_range(lesson->note.items[i], ' ', '~');
}

static void shows_what_it_claims(void **state)
{
    const Claim *claim = *state;
    Lesson lesson;

    assert_int_equal(bundled_find(claim->name), claim - course);
    lesson_open(&lesson, &bundled_levels[claim - course]);
    assert_int_not_equal(lesson.level.name.count, 0);
    assert_fits_80x24(&lesson);
    claim->check(&lesson);
    if (strpbrk(lesson.note.items, "0123456789"))
        fail_msg("a figure is not checked: %s", lesson.note.items);
    lesson_free(&lesson);
}

static void no_level_goes_unchecked(void **state)
{
    (void)state;
    assert_int_equal(bundled_count, COUNT_OF(course));
    assert_in_range(bundled_count, 1, TICKS_MOST);
    assert_int_equal(bundled_find("trap.level"), -1);
}

int main(void)
{
    struct CMUnitTest tests[1 + COUNT_OF(course)] = {cmocka_unit_test(no_level_goes_unchecked)};

    for (size_t i = 0; i < COUNT_OF(course); i++) {
        tests[1 + i] = (struct CMUnitTest){course[i].name, shows_what_it_claims,
                                           .initial_state = (void *)&course[i]};
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
