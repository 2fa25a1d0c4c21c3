#include "lesson.h"

#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "formats/read.h"

void lesson_open(Lesson *lesson, const Bundled *bundled)
{
    const Settings *settings = &lesson->level.settings;
    Reading reading;
    Error error;

    *lesson = (Lesson){0};
    if (!read_level_bytes(bundled->name, bundled->bytes, bundled->length, &(ReadOptions){0},
                          &lesson->level, &reading, &error))
        fail_msg("%s", error.message);
    for (const char *c = text_string(&lesson->level.notes); *c; c++)
        text_add(&lesson->note, *c == '\n' ? " " : c, 1);
    if (!settings_has(settings, SETTING_HEURISTIC))
        lesson->level.settings.method.heuristic = level_default_heuristic(&lesson->level);
    lesson->first = run_search(lesson, settings->method);
    lesson->dijkstra = run_search(lesson, (Method){ALGORITHM_DIJKSTRA, .weight = WEIGHT_UNIT});
    if (settings_has(settings, SETTING_VERSUS))
        lesson->versus = run_search(lesson, settings->versus);
}

void lesson_free(Lesson *lesson)
{
    run_free(&lesson->first);
    run_free(&lesson->versus);
    run_free(&lesson->dijkstra);
    text_free(&lesson->note);
    level_free(&lesson->level);
}

void lesson_says(Lesson *lesson, const char *format, ...)
{
    char words[200];
    va_list args;

    va_start(args, format);
    vsnprintf(words, sizeof words, format, args);
    va_end(args);

    char *found = strstr(lesson->note.items, words);
    if (found)
        memset(found, ' ', strlen(words));
    else
        fail_msg("the note should say \"%s\"", words);
}

Node lesson_node(const Lesson *lesson, const char *name)
{
    Node node = NO_NODE;
    Error error;

    assert_true(world_parse_node(&lesson->level.world, name, &node, &error));
    return node;
}

double lesson_cost(const Lesson *lesson, Cost cost)
{
    return (double)cost / (double)lesson->level.world.unit;
}

Run run_search(const Lesson *lesson, Method method)
{
    Error error;
    Search *search = search_new(&lesson->level.world, method, &error);
    Step step = {0};
    Run run = {0};

    assert_non_null(search);
    search_start(search, lesson->level.start, lesson->level.goal);
    while (search_status(search) == SEARCH_RUNNING) {
        search_step(search, &step);
        assert_true(!step.restarted || ARRAY_PUSH(&run.bounds, step.bound));
        for (size_t i = 0; i < step.events.count; i++)
            assert_true(ARRAY_PUSH(&run.events, step.events.items[i]));
    }
    if (search_status(search) == SEARCH_FOUND) {
        assert_true(search_path(search, &run.path));
        run.cost = lesson_cost(lesson, search_cost(search));
    }
    run.expanded = (int)search_expanded(search);
    free(step.events.items);
    search_free(search);
    return run;
}

void run_free(Run *run)
{
    free(run->events.items);
    free(run->bounds.items);
    free(run->path.items);
}

const Event *run_event(const Run *run, EventKind kind, Node node)
{
    for (size_t i = 0; i < run->events.count; i++) {
        if (run->events.items[i].kind == kind && run->events.items[i].visit.node == node)
            return &run->events.items[i];
    }
    return NULL;
}
