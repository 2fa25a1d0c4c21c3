/* From a key or the mouse to an action, and the few actions that change only the view. */
#ifndef KARST_VIEW_CONTROLS_H
#define KARST_VIEW_CONTROLS_H

#include "view/state.h"

void view_input(View *view, Session *session, Input input);

/* The keys in force while there is no mode to ask, as when a level is being made. */
Keymap view_basic_keys(const View *view);

/* Makes a key do the named action, in every mode that has one of that name. */
bool view_bind(View *view, const char *key, const char *action, Error *error);

#endif
