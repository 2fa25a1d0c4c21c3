/* How the window is divided. */
#ifndef KARST_VIEW_LAYOUT_H
#define KARST_VIEW_LAYOUT_H

#include "game/playback.h"
#include "view/canvas/canvas.h"

enum {
    LAYOUT_MIN_WIDTH = 40,
    LAYOUT_MIN_HEIGHT = 12,
    LAYOUT_USUAL_WIDTH = 80,
    LAYOUT_PANEL_WIDTH = 40,
    LAYOUT_WIDE =
        LAYOUT_USUAL_WIDTH + LAYOUT_PANEL_WIDTH, /* from this width the panel opens by itself */
};

/* The lines of text round the map: all of them, only the bottom one, or none. */
typedef enum { LINES_ALL, LINES_CAPTION, LINES_NONE } LinesShown;

/* What has to be fitted in. */
typedef struct {
    Point window;
    LinesShown lines;
    int panes;
    Point shape; /* the level's proportions, which decide whether two panes go side by side */
    bool panel;
    int panel_width; /* wanted; beyond LAYOUT_PANEL_WIDTH, it gets at most half the window */
    int note_rows, message_rows; /* with no rows of its own, the message borrows the note's */
} LayoutNeeds;

/* A part that is absent has no height. */
typedef struct {
    bool too_small;
    Rect header, map, panel, note, message, status, keys;
    int pane_count;
    Rect panes[LANE_MAX], titles[LANE_MAX]; /* within `map`; all panes are the same size */
} ScreenLayout;

ScreenLayout layout_make(LayoutNeeds needs);

#endif
