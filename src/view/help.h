/* The help screen: the keys in force, in two columns if there is room. */
#ifndef KARST_VIEW_HELP_H
#define KARST_VIEW_HELP_H

#include "view/frame.h"

void help_draw(const Frame *frame);

#endif
