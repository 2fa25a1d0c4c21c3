/* The game as a picture, and the player's input as actions. It knows nothing of the terminal. */
#ifndef KARST_VIEW_VIEW_H
#define KARST_VIEW_VIEW_H

#include "view/frame.h"
#include "view/input.h"

/* What the layout and the zoom were last chosen for. */
typedef struct {
    unsigned opened;
    Mode mode;
    int panes;
    Costs costs; /* which decide how wide a card is */
    bool dark;
} Framing;

typedef enum { PANEL_AUTO, PANEL_SHUT, PANEL_OPEN } PanelChoice;

typedef struct {
    Theme theme;
    Depth depth; /* the terminal's */
    bool arrows;
    PanelChoice panel;
    bool wants_repaint; /* the player suspects that the screen has been written over */

    Canvas canvas;
    Layout layout;
    Framing framing;
    bool stale; /* the layout must be made again */
    Backdrop backdrop;

    Camera camera;
    bool zoom_chosen; /* by the player, so a resize leaves it alone */
    bool camera_held; /* by the mouse, so it does not follow the action */
    int64_t jumped_ms;
    bool scrubbing;

    /* The last picture of the search, to show while another step is being worked out. */
    Canvas held;
    unsigned held_revision;
    int64_t panel_ms; /* when its panel was drawn */
} View;

void view_init(View *view, ThemeId theme, Depth depth, bool ascii);
void view_free(View *view);
bool view_resize(View *view, Point size);

/* For each mode, the size of cave that fills the window. */
void view_fit(const View *view, bool versus, Point fit[MODE_COUNT]);

/* Brings the layout and the camera up to date with the game, and returns what painters need. */
Frame view_arrange(View *view, const Session *session);

void view_draw(View *view, const Session *session, int64_t now_ms);
void view_draw_progress(View *view, int percent);
void view_input(View *view, Session *session, Input input);

/* Points the camera at whatever matters most just now. */
void view_centre(View *view, const Session *session);

#endif
