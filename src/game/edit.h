/* Changing the level: with the editor's tools, or in passing with the mouse. */
#ifndef KARST_GAME_EDIT_H
#define KARST_GAME_EDIT_H

#include "game/action.h"
#include "game/document/paint.h"
#include "game/request.h"

typedef enum { GRIP_NONE, GRIP_START, GRIP_GOAL, GRIP_BRUSH } Grip;

typedef struct {
    Journal journal;
    uint8_t brush;
    bool pen_down;
    Node anchor; /* where a line begins, or NO_NODE */
    Grip grip;   /* what the mouse button holds */
    bool dragged;

    bool in_earnest;  /* the editor has been open, so changes are work that must not be lost */
    Text target;      /* the file to save to, or empty */
    bool owns_target; /* it is this level's own file, in karst's format */
    bool has_saved;
    Text recovered; /* the recovery file that this came from, or empty */
} Editor;

void edit_reset(Session *session); /* for the level just opened */
void edit_free(Editor *editor);
void edit_act(Session *session, Action action);

/* A walled room to start drawing in. */
bool edit_blank_stage(const Request *request, LoadedLevel *stage, Error *error);

#endif
