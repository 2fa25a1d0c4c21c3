/* Which level the user asked for and how, and the level that this turns out to be. */
#ifndef KARST_GAME_REQUEST_H
#define KARST_GAME_REQUEST_H

#include "formats/read.h"
#include "generate/generate.h"

typedef struct {
    const char *level; /* a file, a bundled level's name or "-"; NULL to generate */
    bool bundled_only; /* never look for `level` among files */
    Recipe recipe;
    bool record;           /* also record how it is generated, to show it being dug */
    char seed_text[80];    /* see request_seed_text */
    Settings settings;     /* these override the level's header */
    const char *from, *to; /* or NULL */
    ReadOptions read_options;
} Request;

typedef enum {
    ORIGIN_GENERATED,
    ORIGIN_BUNDLED,
    ORIGIN_FILE,
    ORIGIN_STDIN,
    ORIGIN_DRAWN
} LevelOrigin;

/* A level ready to search: it has both ends, and its world has the rules of `settings`. */
typedef struct {
    Level level;
    Settings settings; /* the defaults, then the header, then the request */
    LevelOrigin origin;
    int bundled;                    /* its index, for ORIGIN_BUNDLED */
    bool start_chosen, goal_chosen; /* karst chose it, as none was given */
    Reading reading;
    Recording recording; /* only if `record` was set; the caller frees it */
} LoadedLevel;

/*
 * Loads or generates the level, and checks that the search methods suit it. On success the caller
 * frees loaded->level; on failure there is nothing to free.
 */
bool request_open(const Request *request, const Progress *progress, LoadedLevel *loaded,
                  Error *error);

bool request_parse_seed(Request *request, const char *text, Error *error);

/* The words that the recipe's seed was made from, or NULL if it came as a number. */
const char *request_seed_text(const Request *request);

/* Appends the level and options that make this request again, quoted for a shell. */
void request_describe(const Request *request, Text *arguments);

#endif
