/* Reads a grid in which each number is the cost of a step into that cell, and 0 or less is wall. */
#ifndef KARST_FORMATS_MAZE_COSTS_H
#define KARST_FORMATS_MAZE_COSTS_H

#include "formats/format.h"
#include "formats/source.h"

Confidence costs_detect(const Source *source, const ReadOptions *options);
bool costs_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading);

#endif
