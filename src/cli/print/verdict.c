#include "cli/print/verdict.h"

#include <stdio.h>

#include "cli/print/map.h"
#include "cli/print/output.h"

/* With this many explanations, the answer says little about which is the true one. */
enum { SEVERAL = 3 };

static const char *const order_meanings[PAIR_ORDER_COUNT] = {
    [PAIRS_X_Y] = "x,y",
    [PAIRS_ROW_COLUMN] = "row, column",
    [PAIRS_Y_UP] = "x,y from the bottom left",
};

static bool is_too_long(const Verdict *verdict)
{
    return verdict->legality.legal && !verdict->shortest;
}

static bool print_map(const Level *level, const Verdict *verdict, Error *error)
{
    const Grid *grid = &level->world.grid;
    const Legality *legality = &verdict->legality;
    size_t last_good = legality->legal ? verdict->departure : MAX(legality->first_wrong, 1) - 1;
    bool goes_wrong = !verdict->shortest && legality->path.count;
    MapMark best = {verdict->best.items, verdict->shortest ? 0 : verdict->best.count,
                    map_spare_glyph(grid, "*+=")};
    MapMark answer = {legality->path.items, legality->path.count, map_spare_glyph(grid, "oO%")};
    MapMark fault = {goes_wrong ? &legality->path.items[last_good] : NULL, goes_wrong ? 1 : 0,
                     map_spare_glyph(grid, "X!?")};
    const MapMark marks[] = {best, answer, fault};

    if (!map_print(level, marks, COUNT_OF(marks), error))
        return false;
    if (goes_wrong)
        printf("\n%c the answer   %c a shortest path, where it differs   %c where it goes wrong\n",
               answer.glyph, best.glyph, fault.glyph);
    putchar('\n');
    return true;
}

static void print_route(const char *title, const World *world, const Path *path)
{
    if (!path->count)
        return;
    puts(title);
    map_print_route(world, path);
    putchar('\n');
}

static void print_departure(const World *world, const Verdict *verdict)
{
    const Node *from = &verdict->legality.path.items[verdict->departure];

    printf("  step %zu leaves every shortest path: ", verdict->departure + 1);
    output_node(world, from[0]);
    fputs(" to ", stdout);
    output_node(world, from[1]);
    if (verdict->departure + 1 < verdict->best.count) {
        fputs(", instead of ", stdout);
        output_node(world, verdict->best.items[verdict->departure + 1]);
    } else {
        fputs(", instead of stopping at the goal", stdout);
    }
    putchar('\n');
}

static void print_finding(const World *world, const Verdict *verdict)
{
    const Legality *legality = &verdict->legality;
    char cost[DECIMAL_SIZE];

    if (!legality->legal) {
        fputs("not legal: ", stdout);
        if (legality->first_wrong && legality->first_wrong < legality->length)
            printf("at step %zu, ", legality->first_wrong);
        puts(legality->why.message);
        if (verdict->excused)
            printf("  made legal as described below, it costs %s\n",
                   world_format_cost(world, verdict->excused_cost, OUTPUT_DECIMALS, cost));
        if (verdict->best.count)
            printf("  the best costs %s\n",
                   world_format_cost(world, verdict->best_cost, OUTPUT_DECIMALS, cost));
        else
            puts("  this level has no path");
    } else if (!legality->length) {
        puts("right: there is no path");
    } else {
        printf("legal, %s shortest: cost %s, steps %zu\n", verdict->shortest ? "and" : "but not",
               world_format_cost(world, legality->cost, OUTPUT_DECIMALS, cost),
               legality->length - 1);
    }
    if (is_too_long(verdict)) {
        fputs("  ", stdout);
        output_excess(world, legality->cost, verdict->best_cost);
        print_departure(world, verdict);
    }
}

/* Appends the names of mistakes that are made together, as "greedy" or "reversed+omits-start". */
static void add_names(Text *text, Mistakes mistakes)
{
    for (; mistakes; mistakes &= mistakes - 1)
        text_printf(text, "%s%s", mistake_table[bits_below(mistakes)].name,
                    bits_set(mistakes) > 1 ? "+" : "");
}

/* Says why karst thinks of each of the mistakes, and how to put it right. */
static void add_explanation(Text *page, const char *title, Mistakes mistakes)
{
    for (; mistakes; mistakes &= mistakes - 1) {
        const MistakeInfo *info = &mistake_table[bits_below(mistakes)];

        text_printf(page, "%s: %s\n  %s\n  %s\n", title, info->name, info->evidence, info->advice);
    }
}

/*
 * Adds the explanations that fit but were not singled out. Without a suspect, the likeliest leads.
 */
static void add_candidates(Text *page, const Diagnosis *diagnosis)
{
    if (!diagnosis->count)
        return;
    if (!diagnosis->suspect) {
        text_puts(page, diagnosis->count >= SEVERAL
                            ? "several mistakes would give this path"
                            : "this path does not prove which mistake was made");
        text_puts(page, ", and karst does not know them all\n");
        add_explanation(page, "likeliest", diagnosis->candidates[0]);
    }
    if (diagnosis->count > 1)
        text_puts(page, diagnosis->suspect && diagnosis->count >= SEVERAL
                            ? "several mistakes would give this path; less likely: "
                            : "less likely: ");
    for (size_t i = 1; i < diagnosis->count; i++) {
        add_names(page, diagnosis->candidates[i]);
        text_puts(page, i + 1 < diagnosis->count ? ", " : "\n");
    }
    for (size_t i = 1; !diagnosis->suspect && i < MIN(diagnosis->count, SEVERAL); i++) {
        for (Mistakes rest = diagnosis->candidates[i]; rest; rest &= rest - 1)
            text_printf(page, "  %s: %s\n", mistake_table[bits_below(rest)].name,
                        mistake_table[bits_below(rest)].advice);
    }
    if (!diagnosis->suspect)
        text_puts(page, "Another level, or other ends, may settle it.\n");
}

static bool print_diagnosis(const Verdict *verdict, Error *error)
{
    const Diagnosis *diagnosis = &verdict->diagnosis;
    Text page = {0};

    add_explanation(&page, "suspect", verdict_suspects(verdict));
    add_candidates(&page, diagnosis);
    if (!page.count)
        text_puts(&page,
                  diagnosis->cut_short
                      ? "no suspect, but this level is too large to try every mistake\n"
                      : "no suspect: none of the mistakes that karst knows explains this answer\n");
    else if (diagnosis->cut_short)
        text_puts(&page, "this level is too large to try every mistake in full\n");
    return output_page(&page, error);
}

bool verdict_print_text(const Answer *answer, const Verdict *verdict, Error *error)
{
    const Level *level = &verdict->legality.level;
    const World *world = &level->world;
    const char *judged = order_meanings[answer->order];
    const char *other = order_meanings[verdict->other_order];
    const char *option = pair_order_names[verdict->other_order];
    char start[NODE_NAME_SIZE];
    char goal[NODE_NAME_SIZE];

    if (verdict->in_other_order == OTHER_ORDER_RIGHT)
        printf("With --order %s, this answer is a shortest path from %s to %s.\n"
               "That reads each pair as %s. Below, each is read as %s.\n\n",
               option, world_node_name(world, verdict->other_start, start),
               world_node_name(world, verdict->other_goal, goal), other, judged);
    if (!world_has_cells(world)) {
        if (verdict->legality.legal)
            print_route("The answer:", world, &verdict->legality.path);
        if (!verdict->shortest)
            print_route("A shortest path:", world, &verdict->best);
    } else if (!print_map(level, verdict, error)) {
        return false;
    }
    print_finding(world, verdict);
    if (verdict->in_other_order == OTHER_ORDER_TOO_LONG)
        printf("  judged as %s; as %s (--order %s) it is legal, but not shortest\n", judged, other,
               option);
    return verdict->shortest || print_diagnosis(verdict, error);
}

static void put_mistakes(JsonWriter *json, const char *key, Mistakes mistakes, bool only_hints)
{
    json_open_array(json, key);
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
        if (mistakes >> mistake & 1 && (!only_hints || mistake_table[mistake].is_hint))
            json_put_string(json, NULL, mistake_table[mistake].name);
    }
    json_close_array(json);
}

static void put_candidates(JsonWriter *json, const Diagnosis *diagnosis)
{
    json_open_array(json, "candidates");
    for (size_t i = 0; i < diagnosis->count; i++) {
        Text *out = json_begin_value(json, NULL);

        text_puts(out, "\"");
        add_names(out, diagnosis->candidates[i]);
        text_puts(out, "\"");
    }
    json_close_array(json);
    json_put_bool(json, "several", diagnosis->count >= SEVERAL);
}

bool verdict_print_json(const Answer *answer, const Verdict *verdict, Error *error)
{
    const World *world = &verdict->legality.level.world;
    const Legality *legality = &verdict->legality;
    size_t wrong_step = legality->legal ? verdict->departure + 1 : legality->first_wrong;
    JsonWriter json = {.out = &(Text){0}};

    json_open_object(&json, NULL);
    json_put_bool(&json, "legal", legality->legal);
    output_json_cost_if(&json, "cost", world, legality->legal && legality->length, legality->cost);
    output_json_cost_if(&json, "best_cost", world, verdict->best.count, verdict->best_cost);
    json_put_bool(&json, "shortest", verdict->shortest);
    put_mistakes(&json, "suspects", verdict_suspects(verdict), false);
    put_mistakes(&json, "hints", verdict_suspects(verdict), true);
    if (!verdict->shortest)
        json_put_integer(&json, "step", (int64_t)wrong_step);
    if (!legality->legal)
        json_put_string(&json, "reason", legality->why.message);
    if (verdict->diagnosis.count)
        put_candidates(&json, &verdict->diagnosis);
    if (verdict->in_other_order || answer->order != PAIRS_X_Y)
        json_put_string(&json, "order", pair_order_names[answer->order]);
    if (verdict->in_other_order)
        json_put_string(&json,
                        verdict->in_other_order == OTHER_ORDER_RIGHT ? "right_in_order"
                                                                     : "too_long_in_order",
                        pair_order_names[verdict->other_order]);
    json_close_object(&json);
    return output_json_line(&json, error);
}
