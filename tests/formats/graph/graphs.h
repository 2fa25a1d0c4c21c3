/* Compares a graph that was read with one written as text. */
#ifndef KARST_TESTS_FORMATS_GRAPH_GRAPHS_H
#define KARST_TESTS_FORMATS_GRAPH_GRAPHS_H

#include "formats/support.h"

#define TRIANGLE "A-B 1|B-C 2|A-C 4|"

/*
 * `expected` is the whole graph: edges as `A-B 1|` or `A>B 1|`, each h as `A=3|`, then `from A|`
 * and `to B|`. After a `$` it may go on with a part of the remark.
 */
void assert_graphs(const Example *examples, size_t count);

#endif
