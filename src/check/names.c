#include "check/names.h"

#include <stdio.h>

#include "formats/lexer.h"
#include "formats/vocabulary.h"

Node names_match(const char *text, const Graph *graph)
{
    char name[GRAPH_NAME_SIZE];
    Node longest = NO_NODE;

    for (const char *end = text; graph->nodes.count && *end && *end != '\n';) {
        end = word_end(end);
        if (end - text >= GRAPH_NAME_SIZE)
            break;
        memcpy(name, text, (size_t)(end - text));
        name[end - text] = '\0';

        Node node = graph_find(graph, name);
        longest = node == NO_NODE ? longest : node;
    }
    return longest;
}

/* Whether a word that names no node was meant to, unlike "then" or the figure in "Arad (75 km)". */
static bool looks_like_name(const char *word, const Graph *graph)
{
    const char *end = word_end(word);

    if (!word_continues_at(word) || *end == ':' || *end == '=')
        return false;
    if (is_digit(*word))
        return is_digit(graph->nodes.items[0].name[0]);
    return !word_is_one_of((Substring){word, end}, "from to then and via step node km true");
}

/*
 * A line that has no known name counts only if lines with names come both before and after it.
 * Otherwise it is prose around the path, and its words are taken off the list again.
 */
bool names_read(const char *text, const Graph *graph, Path *nodes, char unknown[GRAPH_NAME_SIZE])
{
    size_t kept = 0; /* how many nodes there were after the last line with a known name */
    bool line_has_name = false;

    while (*text) {
        Node node = names_match(text, graph);
        const char *end =
            node == NO_NODE ? word_end(text) : text + strlen(graph->nodes.items[node].name);
        bool is_name = node != NO_NODE && *end != ':'; /* before a colon it is a label */

        if (node == NO_NODE && looks_like_name(text, graph)) {
            if (!*unknown)
                snprintf(unknown, GRAPH_NAME_SIZE, "%.*s", (int)MIN(end - text, GRAPH_NAME_SIZE),
                         text);
            is_name = true;
        }
        if (is_name && !ARRAY_PUSH(nodes, node))
            return false;
        line_has_name = *text != '\n' && (line_has_name || (is_name && node != NO_NODE));
        if (line_has_name)
            kept = nodes->count;
        if (*text == '\n' && !kept) {
            nodes->count = 0;
            *unknown = '\0';
        }
        text = end;
    }
    nodes->count = kept;
    return true;
}
