#include "view/dialogs.h"

#include "base/utf8.h"
#include "view/chrome.h"
#include "view/help.h"
#include "view/map/map.h"

enum { QUESTION_WIDTH = 56 };

/* A list with an explanation under it, which takes a blank row and two of text. */
enum { LIST_WIDTH = 52, EXPLANATION_ROWS = 3, SHORTCUT_WIDTH = 4 };

/* A list with a preview beside it. */
enum { PREVIEW_BOX_WIDTH = 110, PREVIEW_BOX_HEIGHT = 30, NAME_WIDTH = 20 };

/* Where the open list is on the screen. It may be longer than its box. */
typedef struct {
    Rect box;
    Rect rows;
    int first; /* the index of the top row in view */
} ListPlace;

static ListPlace place_list(const Frame *frame)
{
    const Dialog *dialog = &frame->session->dialog;
    int count = dialog->list->count(frame->session);
    ListPlace place;

    if (dialog->list->preview) {
        place.rows = place.box = box_place(frame, PREVIEW_BOX_WIDTH, PREVIEW_BOX_HEIGHT);
        place.rows.width = NAME_WIDTH;
    } else {
        place.rows = place.box = box_place(frame, LIST_WIDTH, count + EXPLANATION_ROWS);
        place.rows.height -= EXPLANATION_ROWS;
    }
    place.rows.height = MIN(place.rows.height, count);
    place.first = CLAMP(dialog->index - place.rows.height / 2, 0, count - place.rows.height);
    return place;
}

int dialogs_row_at(const Frame *frame, Point at)
{
    if (!frame->session->dialog.list)
        return -1;

    ListPlace place = place_list(frame);
    return rect_contains(place.rows, at.x, at.y) ? place.first + at.y - place.rows.y : -1;
}

static void draw_list_row(const Frame *frame, Rect area, int index)
{
    const Dialog *dialog = &frame->session->dialog;
    Ink ink = index == dialog->index
                  ? ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_ACCENT]))
                  : frame_ink(frame, ROLE_TEXT);
    TextLine line = text_line(frame->canvas, area, 0);
    ListRow row = {.shortcut = NO_ACTION};

    dialog->list->describe(frame->session, index, &row);
    canvas_fill(frame->canvas, area, ' ', ink);
    if (row.shortcut.kind != ACT_NONE) {
        draw_textf(&line, ink, " %s", KEY_TEXT(frame, row.shortcut.kind, row.shortcut.value));
        line.x = MAX(line.x + 1, area.x + SHORTCUT_WIDTH);
    }
    draw_text(&line, ink, row.text);
}

/* A notice takes the place of the explanation. */
static void draw_explanation(const Frame *frame, Rect box)
{
    const Session *session = frame->session;
    const char *notice = notice_text(&session->notice);
    int rows = EXPLANATION_ROWS - 1;

    draw_wrapped(frame->canvas, (Rect){box.x, box.y + box.height - rows, box.width, rows},
                 frame_ink(frame, notice ? ROLE_ACCENT : ROLE_MUTED),
                 notice ? notice : session->dialog.list->explain(session, session->dialog.index));
}

/* The level's name, its picture and its note, to the right of the rows. */
static void draw_preview(const Frame *frame, Rect box)
{
    const Level *level = &frame->session->dialog.preview;
    Rect side = {box.x + NAME_WIDTH + 2, box.y, box.width - NAME_WIDTH - 2, box.height};
    int note_rows = MIN(side.height / 3, 7);

    TextLine title = text_line(frame->canvas, side, 0);
    draw_text(&title, ink_bold(frame_ink(frame, ROLE_TEXT)), text_string(&level->name));
    draw_wrapped(frame->canvas,
                 (Rect){side.x, side.y + side.height - note_rows, side.width, note_rows},
                 frame_ink(frame, ROLE_MUTED), text_string(&level->notes));

    /* With no search on show the player may be exploring, and a picture would give the way away. */
    Rect picture = {side.x, side.y + 1, side.width, side.height - note_rows - 1};
    if (!frame->session->ops->shows_search || level->start == NO_NODE || level->goal == NO_NODE ||
        picture.width < 8 || picture.height < 2)
        return;

    Scene scene = scene_of(level);
    scene.player = level->start;
    map_draw_whole(frame->theme, frame->canvas, picture, &scene);
}

static void draw_list(const Frame *frame, const ListDialog *list)
{
    ListPlace place = place_list(frame);
    Rect rows = place.rows;

    box_draw(frame, place.box, list->title, list->keys);
    for (int i = 0; i < rows.height; i++)
        draw_list_row(frame, (Rect){rows.x, rows.y + i, rows.width, 1}, place.first + i);
    if (list->preview)
        draw_preview(frame, place.box);
    else
        draw_explanation(frame, place.box);
    frame->canvas->cursor = (Point){rows.x, rows.y + frame->session->dialog.index - place.first};
}

static void draw_typed_line(const Frame *frame, const Prompt *prompt)
{
    const char *entry = text_string(&frame->session->dialog.text);
    Rect inside = box_place(frame, QUESTION_WIDTH, 3);
    TextLine line = text_line(frame->canvas, inside, 1);

    box_draw(frame, inside, prompt->title, prompt->keys);
    for (int width = text_columns(frame->canvas, entry); width >= inside.width;)
        width -= canvas_glyph_width(frame->canvas, utf8_next(&entry));
    draw_text(&line, ink_bold(frame_ink(frame, ROLE_TEXT)), entry);
    frame->canvas->cursor = (Point){line.x, line.y};
    canvas_put(frame->canvas, line.x, line.y, ' ',
               theme_on(frame->theme, frame->theme->roles[ROLE_ACCENT]));
}

static void draw_question(const Frame *frame, const Prompt *prompt)
{
    Text text = {0};

    text_printf(&text, "%s%s%s", prompt->before, text_string(&frame->session->dialog.text),
                prompt->after);

    int rows =
        text_rows(frame->canvas, box_place(frame, QUESTION_WIDTH, 1).width, text_string(&text));
    Rect inside = box_place(frame, QUESTION_WIDTH, rows + 2);

    box_draw(frame, inside, prompt->title, prompt->keys);
    draw_wrapped(frame->canvas, (Rect){inside.x, inside.y + 1, inside.width, inside.height - 2},
                 frame_ink(frame, ROLE_TEXT), text_string(&text));
    frame->canvas->cursor.y++; /* from the blank row to the question */
    text_free(&text);
}

void dialogs_draw(const Frame *frame)
{
    const Dialog *dialog = &frame->session->dialog;

    if (dialog->kind == DIALOG_HELP)
        help_draw(frame);
    else if (dialog->list)
        draw_list(frame, dialog->list);
    else if (dialog_takes_text(dialog))
        draw_typed_line(frame, dialog->prompt);
    else if (dialog->kind == DIALOG_PROMPT)
        draw_question(frame, dialog->prompt);
}
