/* What is drawn round the map in every mode: the header, the footer, and the box of a dialog. */
#ifndef KARST_VIEW_CHROME_H
#define KARST_VIEW_CHROME_H

#include "view/mode_view.h"

/* The top line. */
void header_draw(const Frame *frame, const HeaderText *heading);

/* The title over the pane of one of two searches. */
void header_draw_title(const Frame *frame, const Playback *playback, int lane);

/*
 * Appends "seed 42", the level's own name or its file's, and then the details that follow it. A
 * cave can be made again from these. `room` is the columns that the two may take.
 */
void header_name_level(const Frame *frame, int room, Text *name, Text *details);

/* Draws all of the text if it fits, and otherwise none of it. */
void header_draw_if_room(TextLine *line, Ink ink, const char *text);

/* The lines under the map: the level's note, and a notice, the mode's message or the legend. */
void footer_draw_message(const Frame *frame, const ModeView *mode);

/* The bottom line: as many hints as fit, and then help and quit. */
void footer_draw_keys(const Frame *frame, const KeyHint *hints);

/* The inside of a centred box, which is smaller than asked for if the window is. */
Rect box_place(const Frame *frame, int width, int height);

/* Clears the inside and draws round it, with `title` in the top edge and `keys` in the bottom. */
void box_draw(const Frame *frame, Rect inside, const char *title, const char *keys);

#endif
