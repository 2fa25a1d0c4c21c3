/* How a graph is painted. */
#include <stdio.h>

#include "check.h"
#include "view/map/sample.h"

/* The road map of Romania from Russell and Norvig's textbook, without positions. */
static const char romania[] =
    "karst 2\ngraph\nnode Arad\nnode Bucharest\nnode Craiova\nnode Drobeta\nnode Eforie\n"
    "node Fagaras\nnode Giurgiu\nnode Hirsova\nnode Iasi\nnode Lugoj\nnode Mehadia\n"
    "node Neamt\nnode Oradea\nnode Pitesti\nnode Rimnicu_Vilcea\nnode Sibiu\nnode Timisoara\n"
    "node Urziceni\nnode Vaslui\nnode Zerind\nedge Arad Zerind 75\nedge Arad Sibiu 140\n"
    "edge Arad Timisoara 118\nedge Bucharest Urziceni 85\nedge Bucharest Pitesti 101\n"
    "edge Bucharest Giurgiu 90\nedge Bucharest Fagaras 211\nedge Craiova Drobeta 120\n"
    "edge Craiova Rimnicu_Vilcea 146\nedge Craiova Pitesti 138\nedge Drobeta Mehadia 75\n"
    "edge Eforie Hirsova 86\nedge Fagaras Sibiu 99\nedge Hirsova Urziceni 98\n"
    "edge Iasi Vaslui 92\nedge Iasi Neamt 87\nedge Lugoj Timisoara 111\n"
    "edge Lugoj Mehadia 70\nedge Oradea Zerind 71\nedge Oradea Sibiu 151\n"
    "edge Pitesti Rimnicu_Vilcea 97\nedge Rimnicu_Vilcea Sibiu 80\nedge Urziceni Vaslui 142\n"
    "start Arad\ngoal Bucharest\nh Arad 366\nh Bucharest 0\nh Craiova 160\nh Drobeta 242\n"
    "h Eforie 161\nh Fagaras 176\nh Giurgiu 77\nh Hirsova 151\nh Iasi 226\nh Lugoj 244\n"
    "h Mehadia 241\nh Neamt 234\nh Oradea 380\nh Pitesti 100\nh Rimnicu_Vilcea 193\n"
    "h Sibiu 253\nh Timisoara 329\nh Urziceni 80\nh Vaslui 199\nh Zerind 374\n";

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static void assert_shows_whole(Sample *sample, const char *word)
{
    const char *text = sample_text(sample);

    for (const char *at = text; (at = strstr(at, word)); at++) {
        if (!is_digit(at[strlen(word)]) && (at == text || (!is_digit(at[-1]) && at[-1] != 'h')))
            return;
    }
    fail_msg("%s is missing:\n%s", word, text);
}

static void twenty_towns_are_legible_in_a_small_window(void **state)
{
    (void)state;
    Sample *sample = sample_new(romania);
    const World *world = &sample->level.world;
    char word[32];

    sample_search(sample, ALGORITHM_ASTAR, UINT64_MAX);
    sample_draw(sample, camera_best_rung(world, (Point){80, 20}, NULL));
    for (Node node = 0; node < world_size(world); node++) {
        const GraphNode *town = &world->graph.nodes.items[node];
        Visit visit = scene_visit(&sample->scene, node);

        if (visit.state == VISIT_UNSEEN)
            snprintf(word, sizeof word, "h%d", (int)(town->estimate / GRAPH_UNIT));
        else
            snprintf(word, sizeof word, "%d+%d=%d", (int)(visit.g / GRAPH_UNIT),
                     (int)(visit.h / GRAPH_UNIT), (int)(visit.f / GRAPH_UNIT));
        assert_shows_whole(sample, word);
        assert_shows_whole(sample, town->name);
    }
    for (size_t i = 0; i < world->graph.roads.count; i++) {
        snprintf(word, sizeof word, "%d", (int)(world->graph.roads.items[i].cost / GRAPH_UNIT));
        assert_shows_whole(sample, word);
    }
    assert_true(sample_joins(sample, sample->level.start, sample->level.goal,
                             sample->theme.roles[ROLE_PATH]));
    sample_free(sample);
}

static void an_edge_is_unbroken_at_any_slope(void **state)
{
    (void)state;
    for (int x = -20; x <= 20; x++) {
        char level[128];

        snprintf(
            level, sizeof level,
            "karst 1\ngraph\nnode A 0 0\nnode B %d %d\nnode C 20 20\nedge A B 5\nstart A\ngoal B\n",
            x, x < 0 ? 20 + x : 19);

        Sample *sample = sample_new(level);
        sample_draw(sample, RUNG_TILES);
        assert_true(sample_joins(sample, 0, 1, sample->theme.roles[ROLE_EDGE]));
        assert_false(sample_joins(sample, 0, 1, sample->theme.roles[ROLE_PATH]));
        sample_free(sample);
    }
}

static void a_one_way_edge_points_at_its_end(void **state)
{
    (void)state;
    Sample *sample = sample_new("karst 2\ngraph\nnode A 0 0\nnode B 20 0\nnode C 20 9\nnode D 0 9\n"
                                "arc A B 1\narc B C 2\narc C D 3\narc D A 4\nstart A\ngoal D\n");

    sample_draw(sample, RUNG_TILES);
    assert_int_equal(sample_cell(sample, 1)[-1].glyph, U'►');
    assert_int_equal(sample_cell(sample, 2)[-sample->canvas.width].glyph, U'▼');
    assert_int_equal(sample_cell(sample, 3)[1].glyph, U'◄');
    assert_int_equal(sample_cell(sample, 0)[sample->canvas.width].glyph, U'▲');
    sample_free(sample);
}

static void labels_stay_where_they_are_as_the_search_goes_on(void **state)
{
    (void)state;
    Sample *before = sample_new(romania), *after = sample_new(romania);

    sample_search(after, ALGORITHM_DIJKSTRA, UINT64_MAX);
    sample_draw(before, RUNG_TILES);
    sample_draw(after, RUNG_TILES);
    for (int i = 0; i < before->canvas.width * before->canvas.height; i++) {
        if (before->canvas.cells[i].glyph <= '~')
            assert_int_equal(after->canvas.cells[i].glyph, before->canvas.cells[i].glyph);
    }
    sample_free(before);
    sample_free(after);
}

static void a_sum_adds_up_and_a_quiz_hides_its_total(void **state)
{
    (void)state;
    Sample *sample = sample_new("karst 2\ngraph\nnode A 0 0\nnode B 9 0\nnode C 20 9\nedge A B 50\n"
                                "edge B C 60\nh A 0\nh B 51.4\nh C 0\nstart A\ngoal C\n");

    sample_search(sample, ALGORITHM_ASTAR, 1);
    sample_draw(sample, RUNG_NUMBERS);
    assert_contains(sample_text(sample), "50+51.4=101.4");
    sample->scene.hides_f = true;
    sample_draw(sample, RUNG_NUMBERS);
    assert_contains(sample_text(sample), "50+51.4");
    assert_null(strstr(sample_text(sample), "101"));
    sample_free(sample);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(twenty_towns_are_legible_in_a_small_window),
        cmocka_unit_test(an_edge_is_unbroken_at_any_slope),
        cmocka_unit_test(a_one_way_edge_points_at_its_end),
        cmocka_unit_test(a_sum_adds_up_and_a_quiz_hides_its_total),
        cmocka_unit_test(labels_stay_where_they_are_as_the_search_goes_on),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
