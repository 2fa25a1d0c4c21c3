/* How a mode is shown, and which keys it has. Only `keys` and `scene` are always required. */
#ifndef KARST_VIEW_MODE_VIEW_H
#define KARST_VIEW_MODE_VIEW_H

#include "view/frame.h"
#include "view/phrases.h"

/*
 * A key and its word on the bottom line. Those that find no room are dropped from the end. One
 * for Esc goes on the right with help and quit, and is never dropped.
 */
typedef struct {
    int kind, value;
    const char *word; /* NULL ends a list */
    bool all;         /* name all the keys on its line of the help, not just its own */
} KeyHint;

/* What a mode puts in the top line. */
typedef struct {
    const char *name; /* in place of the level's name and details, unless NULL */
    char what[2 * PHRASE_SIZE];
    const char *plain_what; /* takes its place on a plain screen, unless NULL */
    const char *verdict;    /* shown after `what`, unless NULL */
    bool warns;
    bool seed_alone; /* the seed is enough to bring the game back, so no size or style follows it */
} HeaderText;

typedef struct ModeView ModeView;
struct ModeView {
    const Binding *const *keys;                    /* NULL-terminated */
    const Binding *(*first_keys)(const Session *); /* keys that win just now, or NULL */
    const KeyHint *(*hints)(const Session *);
    const KeyHint *essentials; /* the first page of the help, or NULL if all the keys are few */
    bool can_be_plain;         /* see Frame's `plain` */
    bool small_caves; /* its caves fit the window at `tiles`, and not just in the overview */
    bool close_up;    /* start at `tiles`, even if the level then does not fit */
    bool has_no_map;  /* `draw_instead` always draws, so the open level has no say in the layout */

    /* Adds the mode's own things to a scene that has the level, and the lane's search if any. */
    void (*scene)(const Session *, int lane, Scene *);
    const Playback *(*playback)(const Session *);
    const char *(*note)(const Session *); /* words that stay under the map throughout */

    /*
     * For a mode with more than one screen: the view that draws it just now. The keys, the scene,
     * the layout and the mouse stay those of the mode's own view.
     */
    const ModeView *(*screen)(const Session *);

    /* Draws in place of the map, unless it returns false. */
    bool (*draw_instead)(const Frame *, Rect area);

    /* A mode with a caption has only that line of text, and needs none of the functions below. */
    void (*caption)(const Frame *, TextLine *);
    void (*heading)(const Session *, HeaderText *);
    void (*status)(const Frame *, TextLine *);
    void (*panel)(const Frame *, Rect area);
    int (*panel_width)(const Session *); /* the columns that it would like, if more than usual */

    /*
     * Appends the words to go under the map, and returns their colour. `roomy` is false if they
     * would hide the level's note. If there are none, a mode with a playback shows the legend.
     */
    ColourRole (*message)(const Frame *, bool roomy, Text *);

    /* The action for the mouse off the map, or NO_ACTION. A drag began at `pressed`. */
    Action (*mouse)(const Frame *, Input input, Point pressed);
};

#define DECLARE_VIEW(NAME, name) extern const ModeView name##_view;
FOR_EACH_MODE(DECLARE_VIEW)

extern const ModeView *const mode_views[MODE_COUNT];

#endif
