/*
 * Reads a maze that lists the walls of each room. Room (column, row), counted from 0, becomes cell
 * (2 * column + 1, 2 * row + 1), and the walls get the cells between.
 */
#ifndef KARST_FORMATS_ROOMS_ROOMS_H
#define KARST_FORMATS_ROOMS_ROOMS_H

#include "formats/format.h"
#include "formats/source.h"

Confidence rooms_detect(const Source *source, const ReadOptions *options);
bool rooms_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading);

#endif
