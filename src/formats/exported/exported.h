/*
 * Reads the `json` and `tmj` files that `karst export` writes, by their structure. Fields may be in
 * any order and others may be added, as happens when another program saves the file again.
 */
#ifndef KARST_FORMATS_EXPORTED_EXPORTED_H
#define KARST_FORMATS_EXPORTED_EXPORTED_H

#include "formats/format.h"
#include "formats/source.h"

/* The value of the JSON's field `karst`. A file without that field is left to the cost grids. */
enum { EXPORTED_JSON_VERSION = 1 };

Confidence exported_json_detect(const Source *source, const ReadOptions *options);
bool exported_json_read(const Source *source, const ReadOptions *options, Level *level,
                        Reading *reading);

Confidence exported_tmj_detect(const Source *source, const ReadOptions *options);
bool exported_tmj_read(const Source *source, const ReadOptions *options, Level *level,
                       Reading *reading);

#endif
