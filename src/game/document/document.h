/* The open level as a piece of work: where it came from, how it has changed, and its file. */
#ifndef KARST_GAME_DOCUMENT_DOCUMENT_H
#define KARST_GAME_DOCUMENT_DOCUMENT_H

#include "game/document/journal.h"
#include "game/document/revision.h"
#include "game/request.h"

/* A zeroed Document holds nothing. */
typedef struct {
    Request request; /* what gave `loaded`, with the settings changed since */
    LoadedLevel loaded;
    bool dug;  /* it has been shown being made */
    bool seen; /* the player has had it on screen, so exploring it is no fair test */

    Journal journal;
    bool was_in_editor; /* so its changes are work, which must not be lost */
    Node cursor;        /* where the editor left off, and with which brush */
    uint8_t brush;

    Text path;          /* the file to save to, or empty */
    bool owns_file;     /* that is this level's own file, in karst's format */
    uint64_t file_hash; /* of what it held when it was opened or last saved */
    bool has_saved;
    Text recovery_file; /* that the drawing came from, or empty */
} Document;

/* What saving to a path would destroy. */
typedef enum {
    CONFLICT_NONE,
    CONFLICT_OTHER_FILE,
    CONFLICT_OTHER_FORMAT,
    CONFLICT_CHANGED
} Conflict;

/* Takes over the level. */
Document document_new(const Request *request, const LoadedLevel *loaded);
void document_free(Document *document);

Conflict document_conflict(const Document *document, const char *path);
bool document_save(Document *document, const char *path, Error *error);

/* A drawing that is cut off is put aside in the state folder, and recovered from there. */
bool document_put_aside(Document *document, const char *folder, Error *error);
bool document_recover(Document *document, const char *folder); /* false if there is none */
void document_forget_recovery(Document *document);

static inline bool document_is_unsaved(const Document *document)
{
    return document->was_in_editor && !journal_is_saved(&document->journal);
}

#endif
