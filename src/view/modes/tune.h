/* Not built yet: this row of the table stands for play. */
#ifndef KARST_VIEW_MODES_TUNE_H
#define KARST_VIEW_MODES_TUNE_H

#include "view/modes/play.h"

#define tune_view play_view

#endif
