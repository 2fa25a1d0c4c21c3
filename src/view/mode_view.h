/* How a mode is shown, and which keys it has. Only `keys` and `scene` are always required. */
#ifndef KARST_VIEW_MODE_VIEW_H
#define KARST_VIEW_MODE_VIEW_H

#include "view/frame.h"
#include "view/phrases.h"

/* An entry of the key line. Those that find no room are dropped from the end. */
typedef struct {
    int kind, value;
    const char *word; /* NULL ends a list */
    bool all;         /* of the keys on its help line, and not just its own */
} KeyHint;

/* What a mode puts in the top line. */
typedef struct {
    const char *name; /* in place of the level's name and details, unless NULL */
    char what[2 * PHRASE_SIZE];
    const char *verdict; /* after that, unless NULL */
    bool warns;
} HeaderText;

typedef struct ModeView ModeView;
struct ModeView {
    const Binding *const *keys;                    /* NULL-terminated */
    const Binding *(*first_keys)(const Session *); /* a table that comes first just now, or NULL */
    const KeyHint *(*hints)(const Session *);
    bool shows_note; /* of the level, under the map */
    bool close_up;   /* start at `tiles`, even if the level then does not fit */

    /* Adds to a scene that has the level, and the lane's search if there is a playback. */
    void (*scene)(const Session *, int lane, Scene *);
    const Playback *(*playback)(const Session *);

    /*
     * For a mode with more than one screen: the view that draws it just now. The keys, the scene,
     * the layout and the mouse stay those of the mode's own view.
     */
    const ModeView *(*screen)(const Session *);

    /* Draws in place of the map, unless it returns false. */
    bool (*draw_instead)(const Frame *, Rect area);

    /* A mode with a caption has that one line, and none of the parts that follow. */
    void (*caption)(const Frame *, TextLine *);
    void (*heading)(const Session *, HeaderText *);
    void (*status)(const Frame *, TextLine *);
    void (*panel)(const Frame *, Rect area);
    int (*panel_width)(const Session *); /* the columns that it would like, if more than usual */

    /*
     * The words under the map. A mode with a playback shows the legend
     * when there is nothing to say; `roomy` is false if saying anything would hide the level's
     * note.
     */
    ColourRole (*message)(const Frame *, bool roomy, Text *);

    /* What the mouse does off the map, or ACT_NONE. `pressed` is where its button last went down.
     */
    Action (*mouse)(const Frame *, Input input, Point pressed);
};

#define DECLARE_VIEW(NAME, name) extern const ModeView name##_view;
FOR_EACH_MODE(DECLARE_VIEW)

extern const ModeView *const mode_views[MODE_COUNT];

#endif
