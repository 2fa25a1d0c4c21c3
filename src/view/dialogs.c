#include "view/dialogs.h"

#include "base/utf8.h"
#include "formats/bundled.h"
#include "game/settings_menu.h"
#include "view/chrome.h"
#include "view/help.h"
#include "view/map/map.h"

enum { QUESTION_WIDTH = 56, NAME_WIDTH = 20 };

/* The rows in view of a list that may be longer than its box. */
typedef struct {
    Rect box, area;
    int first;
} List;

static List place_list(const Frame *frame)
{
    const Dialog *dialog = &frame->session->dialog;
    bool levels = dialog->kind == DIALOG_LEVELS;
    int count = levels ? bundled_count : MENU_COUNT;
    List list = {.box = levels ? box_place(frame, 110, 30) : box_place(frame, 52, MENU_COUNT + 3)};

    list.area = list.box;
    list.area.width = levels ? NAME_WIDTH : list.box.width;
    list.area.height = MIN(count, list.box.height - (levels ? 0 : 3));
    list.first = CLAMP(dialog->index - list.area.height / 2, 0, count - list.area.height);
    return list;
}

int dialogs_row_at(const Frame *frame, Point at)
{
    DialogKind kind = frame->session->dialog.kind;
    List list = place_list(frame);

    if ((kind != DIALOG_LEVELS && kind != DIALOG_SETTINGS) || !rect_contains(list.area, at.x, at.y))
        return -1;
    return list.first + at.y - list.area.y;
}

/* Clears the row, and returns the ink to write on it with. */
static Ink start_row(const Frame *frame, const List *list, int row)
{
    bool chosen = list->first + row == frame->session->dialog.index;
    Ink ink = chosen ? ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_ACCENT]))
                     : frame_ink(frame, ROLE_TEXT);

    canvas_fill(frame->canvas, (Rect){list->area.x, list->area.y + row, list->area.width, 1}, ' ',
                ink);
    return ink;
}

static void draw_settings(const Frame *frame)
{
    const Session *session = frame->session;
    List list = place_list(frame);
    Rect foot = {list.box.x, list.box.y + list.box.height - 2, list.box.width, 2};
    char value[SETTING_VALUE_SIZE];

    box_draw(frame, list.box, "Settings", "↑↓ choose  ←→ change  Enter done");
    for (int row = 0; row < list.area.height; row++) {
        MenuItem item = (MenuItem)(list.first + row);
        TextLine line = text_line(frame->canvas, list.area, row);
        Ink ink = start_row(frame, &list, row);

        draw_textf(&line, ink, " %s", KEY_TEXT(frame, ACT_SETTING, (int)item));
        line.x = MAX(line.x + 1, list.area.x + 4);
        draw_textf(&line, ink, "%-16s%s", settings_menu_name(item),
                   settings_menu_value(session, item, value));
    }
    if (notice_text(&session->notice))
        draw_wrapped(frame->canvas, foot, frame_ink(frame, ROLE_ACCENT),
                     notice_text(&session->notice));
    else
        draw_wrapped(frame->canvas, foot, frame_ink(frame, ROLE_MUTED),
                     settings_menu_meaning(session, (MenuItem)session->dialog.index));
}

static void draw_levels(const Frame *frame)
{
    const Level *level = &frame->session->dialog.preview;
    List list = place_list(frame);
    Rect side = {list.box.x + NAME_WIDTH + 2, list.box.y, list.box.width - NAME_WIDTH - 2,
                 list.box.height};
    int note_rows = MIN(side.height / 3, 5);

    box_draw(frame, list.box, "Lessons and levels", "↑↓ choose  Enter open  Esc back");
    for (int row = 0; row < list.area.height; row++) {
        TextLine line = text_line(frame->canvas, list.area, row);

        draw_textf(&line, start_row(frame, &list, row), "%2d %s", list.first + row + 1,
                   bundled_levels[list.first + row].name);
    }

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

static void draw_entry(const Frame *frame, const Prompt *prompt)
{
    const char *entry = text_string(&frame->session->dialog.text);
    Rect inside = box_place(frame, QUESTION_WIDTH, 3);
    TextLine line = text_line(frame->canvas, inside, 1);

    box_draw(frame, inside, prompt->title, prompt->keys);
    for (int width = text_columns(frame->canvas, entry); width >= inside.width;)
        width -= canvas_glyph_width(frame->canvas, utf8_next(&entry));
    draw_text(&line, ink_bold(frame_ink(frame, ROLE_TEXT)), entry);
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
    text_free(&text);
}

void dialogs_draw(const Frame *frame)
{
    const Dialog *dialog = &frame->session->dialog;

    if (dialog->kind == DIALOG_HELP)
        help_draw(frame);
    else if (dialog->kind == DIALOG_SETTINGS)
        draw_settings(frame);
    else if (dialog->kind == DIALOG_LEVELS)
        draw_levels(frame);
    else if (dialog_takes_text(dialog))
        draw_entry(frame, dialog->prompt);
    else if (dialog->kind == DIALOG_PROMPT)
        draw_question(frame, dialog->prompt);
}
