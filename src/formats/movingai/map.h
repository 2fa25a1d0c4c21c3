/* Reads the grid maps of the Moving AI benchmarks. */
#ifndef KARST_FORMATS_MOVINGAI_MAP_H
#define KARST_FORMATS_MOVINGAI_MAP_H

#include "formats/format.h"
#include "formats/source.h"

Confidence movingai_detect(const Source *source, const ReadOptions *options);
bool movingai_read(const Source *source, const ReadOptions *options, Level *level,
                   Reading *reading);

#endif
