/*
 * The kinds of level that can be generated. To add one, add a row to STYLES, and define its
 * StyleInfo, style_NAME, in styles/. The option, its help and its completions follow from the row.
 */
#ifndef KARST_GENERATE_STYLE_H
#define KARST_GENERATE_STYLE_H

#include "base/common.h"

#define STYLES(ROW)                     \
    ROW(STYLE_CAVE, cave)               \
    ROW(STYLE_RAW, raw)                 \
    ROW(STYLE_WILD, wild)               \
    ROW(STYLE_MAGIC, magic)             \
    ROW(STYLE_MAZE, maze)               \
    ROW(STYLE_BACKTRACKER, backtracker) \
    ROW(STYLE_PRIM, prim)               \
    ROW(STYLE_KRUSKAL, kruskal)         \
    ROW(STYLE_WILSON, wilson)           \
    ROW(STYLE_DIVISION, division)       \
    ROW(STYLE_BRANCHWORK, branchwork)   \
    ROW(STYLE_NETWORK, network)         \
    ROW(STYLE_BRAIDED, braided)         \
    ROW(STYLE_SPONGEWORK, spongework)   \
    ROW(STYLE_VARIED, varied)

#define STYLE_CONSTANT(constant, name) constant,
typedef enum { STYLES(STYLE_CONSTANT) STYLE_COUNT } Style;

extern const char *const style_names[]; /* NULL-terminated */

/* The stages of making a level, in the order they run. A style may leave any of them out. */
typedef enum {
    STAGE_NOISE,
    STAGE_THRESHOLD,
    STAGE_CHAMBERS,
    STAGE_PASSAGES,
    STAGE_DETAIL,
    STAGE_ENDS,
    STAGE_TERRAIN,
    STAGE_POCKETS,
    STAGE_PORTALS,
    STAGE_COUNT
} Stage;

typedef struct Draft Draft;

typedef struct {
    const char *title; /* a level's name is this and its seed */
    /*
     * How often `watch` picks it, compared with the other styles. The weights decide the caves of
     * `watch --seed`, which must not change, so a new style must leave this at 0.
     */
    int watch_weight;
    bool may_have_no_path;
    struct {
        bool (*run)(Draft *draft);
        const char *caption; /* shown while the stage is played back */
    } stages[STAGE_COUNT];

    /* Asked once the ends are chosen; false starts the level again. NULL accepts any level. */
    bool (*accept)(const Draft *draft);
} StyleInfo;

#define STYLE_DECLARATION(constant, name) extern const StyleInfo style_##name;
STYLES(STYLE_DECLARATION)

const StyleInfo *style_info(Style style);

/* Whether scale, threshold and octaves make any difference. */
static inline bool style_uses_noise(Style style)
{
    return style_info(style)->stages[STAGE_NOISE].run != NULL;
}

static inline bool style_always_has_path(Style style)
{
    return !style_info(style)->may_have_no_path;
}

/* Turns any random number into a style, in proportion to their watch weights. */
Style style_for_watching(uint64_t random);

#endif
