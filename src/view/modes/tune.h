/* The screen and the keys of tune. */
#ifndef KARST_VIEW_MODES_TUNE_H
#define KARST_VIEW_MODES_TUNE_H

#include "view/mode_view.h"

extern const ModeView tune_view;

#endif
