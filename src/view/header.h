/* The lines that say what is on show: the top line, and the titles of two panes. */
#ifndef KARST_VIEW_HEADER_H
#define KARST_VIEW_HEADER_H

#include "view/mode_view.h"

void header_draw(const Frame *frame, const Heading *heading);
void header_draw_title(const Frame *frame, const Playback *playback, int lane);

/* "seed 42", the level's own name, or its file's. */
const char *header_level_name(const Session *session, char out[WORDS_SIZE]);

/* All of the text, or none. */
void header_draw_if_room(Line *line, Ink ink, const char *text);

#endif
