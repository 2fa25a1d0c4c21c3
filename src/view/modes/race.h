/* Not built yet: this row of the table stands for play. */
#ifndef KARST_VIEW_MODES_RACE_H
#define KARST_VIEW_MODES_RACE_H

#include "view/modes/play.h"

#define race_view play_view

#endif
