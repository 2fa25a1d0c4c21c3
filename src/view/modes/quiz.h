/* The screen and the keys of the quiz. */
#ifndef KARST_VIEW_MODES_QUIZ_H
#define KARST_VIEW_MODES_QUIZ_H

#include "view/mode_view.h"

extern const ModeView quiz_view;

#endif
