/* The screen and the keys of the editor. */
#ifndef KARST_VIEW_MODES_EDIT_H
#define KARST_VIEW_MODES_EDIT_H

#include "view/mode_view.h"

extern const ModeView edit_view;

#endif
