/* A contact sheet: the caves of several seeds in one PNG, each with its seed as a caption. */
#ifndef KARST_EXPORT_SHEET_H
#define KARST_EXPORT_SHEET_H

#include "export/options.h"
#include "game/request.h"

/* Refuses a sheet that is sure to fail, so that nobody waits for its caves to be sorted first. */
bool sheet_check(const Recipe *recipe, size_t count, const ExportOptions *options, Error *error);

/* Writes options->path, or appends to `output` if that is "-". The caves are the request's. */
bool sheet_write(const Request *request, const uint64_t *seeds, size_t count,
                 const ExportOptions *options, Text *output, Error *error);

#endif
