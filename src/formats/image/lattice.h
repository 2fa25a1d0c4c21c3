/* Divides a picture into cells: one to a block if it is an enlargement, or else one to a pixel. */
#ifndef KARST_FORMATS_IMAGE_LATTICE_H
#define KARST_FORMATS_IMAGE_LATTICE_H

#include "formats/image/raster.h"

/* Cell i runs from origin + i * pitch, in pixels. A picture may be scaled by any factor. */
typedef struct {
    double origin, pitch;
    int count;
} LatticeAxis;

typedef struct {
    Rect box; /* the part of the picture that is divided */
    LatticeAxis x, y;
    bool is_blocks; /* each cell is all wall or all floor, but for its rim */
    bool is_uneven; /* the blocks are a pixel out of line, which leaves cracks between them */
} Lattice;

/* `cell` is the side of a cell in pixels, or 0 to work it out. Fails only for want of memory. */
bool lattice_find(const Raster *raster, Rect box, int cell, Lattice *lattice);

/* Repaints uneven blocks in line, so that no crack passes for a gap. False without memory. */
bool lattice_straighten(Raster *raster);

/* Unless the cells are blocks, any wall pixel makes a wall, so that thin walls do not leak. */
bool lattice_is_wall(const Lattice *lattice, const Raster *raster, int column, int row);

/* The column and row of a pixel. */
Point lattice_cell(const Lattice *lattice, Point pixel);

#endif
