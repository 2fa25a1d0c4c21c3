/* All that there is to draw on a map: the level, the state of a search, and what lies over them. */
#ifndef KARST_VIEW_MAP_SCENE_H
#define KARST_VIEW_MAP_SCENE_H

#include "game/document/revision.h"
#include "game/playback.h"
#include "game/walk/fog.h"
#include "search/shortest.h"
#include "view/canvas/rock.h"
#include "view/map/patch.h"
#include "world/steer.h"

/* A path to draw, or a part of one. */
typedef struct {
    const Node *nodes;
    size_t count;
    PatchKind kind;
    const Search *lines; /* the any-angle search whose straight lines it walks along, or NULL */
} ScenePath;

enum { SCENE_PATHS = 8, SCENE_LABELS = 4 };

typedef enum { EFFECT_NONE, EFFECT_FOUND, EFFECT_ARRIVED, EFFECT_PORTAL } EffectKind;

/* A brief animation that marks an event. */
typedef struct {
    EffectKind kind;
    Node at;
    Node from;   /* where a portal was entered */
    int percent; /* of the animation that has passed */
} Effect;

/* Something that stands on a cell, such as a pearl, or someone else whose walk is replayed. */
typedef struct {
    Node at;
    uint32_t glyph;
    ColourRole role;
    bool bare;          /* just the glyph, on whatever is there; otherwise it fills the cell */
    bool shown_at_edge; /* of the pane, when it is out of view */
} Marker;

enum { SCENE_MARKERS = 10 };

typedef struct {
    const Level *level;
    const Revision *revision; /* NULL if the level never changes */
    const Fog *fog;           /* in the dark, only what this has seen may be drawn; else NULL */
    Node player, cursor;      /* each may be NO_NODE */
    Node came_from;           /* where the player's last step began, or NO_NODE */
    Node anchor;              /* where a line to the cursor begins, or NO_NODE */
    bool arrows;              /* draw one to each node's parent */
    bool dotted;              /* tiles of floor have dots, so that they can be counted */
    bool hides_f;             /* in a quiz, where it would give the answer away */
    bool hides_way_to_cursor; /* in a task, where it would be taken for the path */
    Effect effect;
    Obstacle obstacle; /* what the player has just run into */

    Node labels[SCENE_LABELS]; /* marked 1, 2 and so on */
    int label_count;

    const uint16_t *wear; /* for each cell, how many people have walked there; or NULL */
    int wear_most;

    int path_count;
    ScenePath paths[SCENE_PATHS];
    const ShortestPaths *highlight; /* all the equally short paths, or NULL */

    Marker markers[SCENE_MARKERS];
    int marker_count;
    bool follows_marker; /* the camera keeps the first of them in view, and not the player */
    RockKind rock;

    /*
     * For a mode that decides for itself how each open cell looks, in place of a search; or NULL.
     */
    Patch (*own_patch)(const void *context, Node cell);
    const void *own_patch_context;

    Method method;
    const History *history; /* NULL when there is no search to show */
    const Search *search;   /* likewise */
    const Step *step;       /* the last one; also NULL when steps go by too fast to be seen */
    bool ended;
    bool tracing; /* the path is still growing back from the goal */
    Shade shade;
    Cost low, high; /* the range of g, h or f, whichever `shade` names */
    size_t fresh;   /* how many of the latest expansions still glow */

    /* A second search to be compared with the first on the same map, or NULL. */
    const Search *second;
    const char *names[2]; /* of the two searches, for the legend; each may be NULL */
} Scene;

/* The bare level. */
Scene scene_of(const Level *level);

void scene_add_search(Scene *scene, const Playback *playback, int lane, Shade shade);

/* Adds the playback's second lane, to be compared with the first on the same map. */
void scene_add_second_search(Scene *scene, const Playback *playback);

/* Adds the path, from index `first` on. It must outlive the scene. */
void scene_add_path(Scene *scene, const Path *path, size_t first, PatchKind kind);

/* The same for a path just as the search gave it, so that an any-angle one is drawn as lines. */
void scene_add_found_path(Scene *scene, const Search *search, const Path *path, size_t first,
                          PatchKind kind);

/* Its state is VISIT_UNSEEN if there is no search to show, or the node is NO_NODE. */
Visit scene_visit(const Scene *scene, Node node);

/* The look of a node's state in the search, or in both: PATCH_NOTHING if it is unreached. */
Patch scene_patch(const Scene *scene, Node node);

/* Does nothing if the marker is at NO_NODE. */
static inline void scene_add_marker(Scene *scene, Marker marker)
{
    if (marker.at != NO_NODE && scene->marker_count < SCENE_MARKERS)
        scene->markers[scene->marker_count++] = marker;
}

static inline const World *scene_world(const Scene *scene)
{
    return &scene->level->world;
}

#endif
