/* What the view remembers between frames. */
#ifndef KARST_VIEW_STATE_H
#define KARST_VIEW_STATE_H

#include "view/frame.h"

/* What the layout and the zoom were last chosen for. */
typedef struct {
    unsigned level; /* how many levels had been opened */
    Mode mode;
    int lanes;
    Costs costs; /* these decide how wide a cell is at the `numbers` zoom */
    bool dark;
} Framing;

typedef enum { PANEL_AUTO, PANEL_SHUT, PANEL_OPEN } PanelChoice;

typedef struct {
    Theme theme;
    ThemeId usual_theme; /* which `theme` follows, except in the dark */
    bool theme_chosen;   /* by the player, so what the terminal reports leaves it alone */
    Depth depth;         /* how many colours the terminal has */
    OwnKeys own_keys;
    bool arrows;
    PanelChoice panel;
    bool prefers_pseudocode;
    bool wants_repaint; /* the player suspects that the screen has been written over */

    Canvas canvas;
    ScreenLayout layout;
    Framing framing;
    int longest_message; /* in rows, since the level was opened or the window resized */
    bool stale;          /* the layout must be made again */
    Backdrop backdrop;
    Path inspected; /* room for the path to the cursor */

    Camera camera;
    bool zoom_chosen; /* by the player, so a resize leaves it alone */
    bool camera_held; /* by the mouse, until a key is pressed or the player moves */
    Node held_player; /* where the player stood then */
    int64_t jumped_ms;
    Point pressed; /* where the mouse button last went down */

    /* The last picture of the search, to show while another step is being worked out. */
    Canvas kept;
    unsigned kept_revision;
    int64_t panel_ms; /* when its panel was drawn */
} View;

#endif
