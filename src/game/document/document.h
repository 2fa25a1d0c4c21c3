/* The open level as a piece of work: where it came from, how it has changed, and its file. */
#ifndef KARST_GAME_DOCUMENT_DOCUMENT_H
#define KARST_GAME_DOCUMENT_DOCUMENT_H

#include "game/document/journal.h"
#include "game/document/revision.h"
#include "game/request.h"
#include "store/held_file.h"

/* A zeroed Document holds nothing. */
typedef struct {
    Request request; /* what gave `loaded`, with the settings changed since */
    LoadedLevel loaded;
    bool dug;  /* the animation of its making has been shown */
    bool seen; /* the player has had it on screen, so exploring it is no fair test */

    Journal journal;
    bool was_in_editor; /* so its changes are work, which must not be lost */
    Node cursor;        /* where the editor left off, and with which brush */
    uint8_t brush;

    Text path;          /* the file to save to, or empty */
    bool owns_file;     /* the level came from that file or was saved to it, in karst's format */
    uint64_t file_hash; /* of what it held when it was opened or last saved */
    bool has_saved;
    HeldFile recovery_file; /* the file that the drawing was recovered from, if any */
} Document;

/* What saving to a path would destroy. */
typedef enum {
    CONFLICT_NONE,
    CONFLICT_OTHER_FILE,   /* a file that is not this level's */
    CONFLICT_OTHER_FORMAT, /* the file that it was read from, which is not in karst's format */
    CONFLICT_CHANGED       /* its own file, which something else has changed since */
} Conflict;

/* The document owns the level from here on. */
Document document_new(const Request *request, const LoadedLevel *loaded);
void document_free(Document *document);

Conflict document_conflict(const Document *document, const char *path);
bool document_save(Document *document, const char *path, Error *error);

/* If the game is cut off, an unsaved drawing is put aside in the state folder for the next. */
bool document_put_aside(Document *document, const char *folder, Error *error);
bool document_recover(Document *document, const char *folder); /* false if there is none */
void document_forget_recovery(Document *document);

static inline bool document_is_unsaved(const Document *document)
{
    return document->was_in_editor && !journal_is_saved(&document->journal);
}

#endif
