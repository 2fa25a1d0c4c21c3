/* Not built yet: this row of the table stands for play. */
#ifndef KARST_VIEW_MODES_QUIZ_H
#define KARST_VIEW_MODES_QUIZ_H

#include "view/modes/play.h"

#define quiz_view play_view

#endif
