/* What is drawn round the map in every mode: the header, the footer, and the box of a dialog. */
#ifndef KARST_VIEW_CHROME_H
#define KARST_VIEW_CHROME_H

#include "view/mode_view.h"

void header_draw(const Frame *frame, const Heading *heading);
void header_draw_title(const Frame *frame, const Playback *playback, int lane);

/* "seed 42", the level's own name, or its file's. */
const char *header_level_name(const Session *session, char out[PHRASE_SIZE]);

/* All of the text, or none. */
void header_draw_if_room(TextLine *line, Ink ink, const char *text);

/* A notice takes the place of the mode's own message. */
void footer_draw_message(const Frame *frame, const ModeView *mode);
void footer_draw_keys(const Frame *frame, const Hint *hints);

/* The inside of a centred box, which is smaller than asked for if the window is. */
Rect box_place(const Frame *frame, int width, int height);

/* Clears the inside and draws round it, with `title` in the top edge and `keys` in the bottom. */
void box_draw(const Frame *frame, Rect inside, const char *title, const char *keys);

#endif
