/* Reads the lines that follow `graph` in karst's own format. */
#ifndef KARST_FORMATS_NATIVE_GRAPH_H
#define KARST_FORMATS_NATIVE_GRAPH_H

#include "formats/native/syntax.h"

/* `allowed` is a set of ALLOW_ bits. If any node has no position, all of them are laid out. */
bool native_read_graph(const Source *source, LineRange lines, unsigned allowed, Level *level);

#endif
