#include "cli/print/report.h"

#include <stdio.h>
#include <string.h>

#include "base/utf8.h"
#include "cli/print/output.h"

static int name_width(const World *world, Node node)
{
    char name[NODE_NAME_SIZE];
    int width = 0;

    for (const char *c = world_node_name(world, node, name); *c; utf8_next(&c))
        width++;
    return width;
}

/* A grid has too many cells to list the ones that the search never saw. */
static bool is_listed(const World *world, const Search *search, Node node)
{
    return !world_has_cells(world) || search_visit(search, node).state != VISIT_UNSEEN;
}

static void print_cell(const World *world, Cost cost)
{
    char text[DECIMAL_SIZE];

    printf(" %10s", cost == NO_COST ? "-" : world_format_cost(world, cost, OUTPUT_DECIMALS, text));
}

static void print_row(const World *world, Visit visit, int width)
{
    static const char *const states[] = {
        [VISIT_UNSEEN] = "unseen", [VISIT_OPEN] = "open", [VISIT_CLOSED] = "closed"};

    output_node(world, visit.node);
    printf("%*s  %-6s", width - name_width(world, visit.node), "", states[visit.state]);
    print_cell(world, visit.g);
    print_cell(world, visit.h);
    print_cell(world, visit.f);
    fputs("  ", stdout);
    if (visit.parent == NO_NODE)
        putchar('-');
    else
        output_node(world, visit.parent);
    puts(visit.backward ? " (searching from the goal)" : "");
}

void report_print_nodes(const World *world, const Search *search)
{
    int width = (int)strlen("node");

    for (Node node = 0; node < world_size(world); node++) {
        if (is_listed(world, search, node))
            width = MAX(width, name_width(world, node));
    }
    printf("\n%-*s  %-6s %10s %10s %10s  previous\n", width, "node", "state", "g", "h", "f");
    for (Node node = 0; node < world_size(world); node++) {
        Visit visit = search_visit(search, node);

        if (!is_listed(world, search, node))
            continue;
        if (visit.state == VISIT_UNSEEN) {
            visit.g = visit.f = NO_COST;
            visit.h = search_estimate(search, node);
        }
        print_row(world, visit, width);
    }
}
