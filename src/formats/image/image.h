/* Reads a picture as a level. Dark is wall, unless --wall says light. Transparent is light. */
#ifndef KARST_FORMATS_IMAGE_IMAGE_H
#define KARST_FORMATS_IMAGE_IMAGE_H

#include "formats/format.h"
#include "formats/source.h"

/*
 * `export` writes this near the start of its pictures. They are refused as levels, because their
 * shading cannot be read as walls.
 */
#define IMAGE_EXPORT_MARK "karst export"

/* Both take the raw bytes in `source->text`. */
Confidence image_detect(const Source *source, const ReadOptions *options);
bool image_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading);

#endif
