#include "view/mode_view.h"

#define VIEW_ROW(NAME, name) [MODE_##NAME] = &name##_view,
const ModeView *const mode_views[MODE_COUNT] = {FOR_EACH_MODE(VIEW_ROW)};
