/* Reads the grid maps of the Moving AI benchmarks. */
#ifndef KARST_FORMATS_MOVINGAI_H
#define KARST_FORMATS_MOVINGAI_H

#include "formats/read.h"
#include "formats/source.h"

bool movingai_detect(const Source *source);
bool movingai_read(const Source *source, Level *level, Reading *reading);

#endif
