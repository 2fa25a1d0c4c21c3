/*
 * The ways to write rooms down. Each function adds the file's rooms to the plan. If the file is not
 * written that way, it adds none and succeeds.
 */
#ifndef KARST_FORMATS_ROOMS_NOTATIONS_H
#define KARST_FORMATS_ROOMS_NOTATIONS_H

#include "formats/rooms/plan.h"

/* A line for each room, under headings such as cell,E,W,N,S or x,y,top,right,bottom,left. */
bool rooms_from_csv(FloorPlan *plan);

/* An object for each room, in JSON or as Python prints it. */
bool rooms_from_json(FloorPlan *plan);

/* A matrix of numbers up to 15, or rows of hexadecimal digits, with a bit for each side. */
bool rooms_from_bits(FloorPlan *plan);

#endif
