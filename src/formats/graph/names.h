/* Tells where one name ends and the next begins, in a row such as `Old Quarry Ford 1`. */
#ifndef KARST_FORMATS_GRAPH_NAMES_H
#define KARST_FORMATS_GRAPH_NAMES_H

#include "formats/graph/sheet.h"

/*
 * Splits the first field of a row in two where it holds two names, going by the names in the other
 * rows. A field is left whole if that does not settle it.
 */
void names_split(Sheet *sheet);

#endif
