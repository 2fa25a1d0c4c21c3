#include "view/chrome.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "formats/bundled.h"
#include "view/map/legend.h"

/* In columns. */
enum {
    GAP = 2,               /* between two items on a line */
    SHORTEST_NAME = 16,    /* a longer one is cut to make room for the right of the header */
    TITLE_ON_ONE_ROW = 71, /* the room that a pane's title needs */
    TITLE_ON_TWO_ROWS = 38,
};

enum { MOST_OVERFLOW_ROWS = 3 }; /* of the map, that a long message may cover */

static Ink bar_ink(const Frame *frame, ColourRole role)
{
    Ink ink = frame_ink(frame, role);

    ink.bg = frame->theme->roles[ROLE_BAR];
    return ink;
}

void header_draw_if_room(TextLine *line, Ink ink, const char *text)
{
    if (line->x + text_columns(line->canvas, text) <= line->end)
        draw_text(line, ink, text);
}

/* Appends all that makes a cave, apart from its seed: "  cave 80x40", then any unusual noise. */
static void describe_shape(const Recipe *recipe, Text *text)
{
    Recipe usual = recipe_default();
    char value[DECIMAL_SIZE], usual_value[DECIMAL_SIZE];

    text_printf(text, "  %s %s", style_names[recipe->style],
                recipe_format(recipe, RECIPE_SIZE, value));
    for (RecipePart part = RECIPE_SCALE; part < RECIPE_PART_COUNT; part++) {
        recipe_format(recipe, part, value);
        if (recipe_uses(recipe, part) &&
            strcmp(value, recipe_format(&usual, part, usual_value)) != 0)
            text_printf(text, "  %s %s", recipe_part_names[part], value);
    }
}

static bool goes_by_its_seed(const Session *session)
{
    const Document *document = &session->document;

    return session_is_generated(session) && !(document->was_in_editor && document->path.count);
}

void header_name_level(const Frame *frame, int room, Text *name, Text *details)
{
    const Document *document = &frame->session->document;
    const Level *level = &document->loaded.level;
    LevelOrigin origin = document->loaded.origin;

    if (goes_by_its_seed(frame->session)) {
        const char *words = request_seed_text(&document->request);
        char digits[DECIMAL_SIZE];

        describe_shape(&document->request.recipe, details);
        room -= (int)(strlen("seed ") + details->count);

        /* Half of a text would bring back no cave, so a long one gives way to its number. */
        recipe_format(&document->request.recipe, RECIPE_SEED, digits);
        if (words && text_columns(frame->canvas, words) > MAX(room, (int)strlen(digits)))
            words = NULL;
        text_printf(name, "seed %s", words ? words : digits);
        return;
    }

    if (document->was_in_editor && document->path.count)
        text_puts(name, document->path.items);
    else if (level->name.count)
        text_puts(name, level->name.items);
    else
        text_puts(name, origin == ORIGIN_FILE || origin == ORIGIN_BUNDLED ? document->request.level
                                                                          : "Untitled");

    if (origin == ORIGIN_BUNDLED)
        text_printf(details, "  %d/%d", document->loaded.bundled + 1, bundled_count);
    else if (world_has_cells(&level->world))
        text_printf(details, "  %dx%d", level->world.grid.width, level->world.grid.height);
    else
        text_printf(details, "  %zu nodes", world_size(&level->world));
}

static void draw_unusual_rules(const Frame *frame, TextLine *line)
{
    char text[PHRASE_SIZE], value[SETTING_VALUE_SIZE];

    for (Setting rule = SETTING_MOVES; rule <= SETTING_LAST_RULE; rule++) {
        snprintf(text, sizeof text, "  %s %s", setting_names[rule],
                 settings_format(session_settings(frame->session), rule, value));
        if (strcmp(value, setting_choices(rule)[0]) != 0)
            header_draw_if_room(line, bar_ink(frame, ROLE_MUTED), text);
    }
}

/*
 * Draws the left of the header, which should end before the column `right`. What is needed to get a
 * cave back comes first: it takes the room of the right-hand side, and then that of the badge.
 */
static void draw_identity(const Frame *frame, const HeaderText *heading, TextLine *line, int right)
{
    const char *own_name = heading->name;
    static const char badge[] = " karst ";
    const char *unsaved = session_has_unsaved_work(frame->session) ? "  unsaved" : "";
    bool seeded = !own_name && goes_by_its_seed(frame->session);
    int end = line->end;
    Text name = {0}, details = {0};

    if (own_name)
        text_puts(&name, own_name);
    else
        header_name_level(frame, end - 1 - (int)strlen(unsaved), &name, &details);
    if (heading->seed_alone)
        text_free(&details);

    int width =
        text_columns(frame->canvas, text_string(&name)) + (int)(strlen(unsaved) + details.count);
    if (!seeded || (int)strlen(badge) + 1 + width <= end)
        draw_text(line, ink_bold(theme_on(frame->theme, frame->theme->roles[ROLE_ACCENT])), badge);
    line->x++;

    line->end = seeded ? end : MAX(right - (int)strlen(unsaved), line->x + SHORTEST_NAME);
    draw_text(line, ink_bold(bar_ink(frame, ROLE_TEXT)), text_string(&name));
    line->end = end;
    header_draw_if_room(line, bar_ink(frame, ROLE_WARNING), unsaved);
    if (seeded)
        draw_text(line, bar_ink(frame, ROLE_MUTED), text_string(&details));
    line->end = right;
    if (!seeded)
        header_draw_if_room(line, bar_ink(frame, ROLE_MUTED), text_string(&details));
    if (!own_name)
        draw_unusual_rules(frame, line);
    line->end = end;
    text_free(&name);
    text_free(&details);
}

void header_draw(const Frame *frame, const HeaderText *heading)
{
    TextLine line = text_line(frame->canvas, frame->layout->header, 0);
    const char *what = frame->plain && heading->plain_what ? heading->plain_what : heading->what;
    char verdict[PHRASE_SIZE] = "";

    if (heading->verdict)
        snprintf(verdict, sizeof verdict, "  %s", heading->verdict);

    int verdict_x = line.end - 1 - text_columns(frame->canvas, verdict);
    int what_x = verdict_x - text_columns(frame->canvas, what);

    canvas_fill(frame->canvas, frame->layout->header, ' ', bar_ink(frame, ROLE_TEXT));
    draw_identity(frame, heading, &line, what_x - GAP);
    if (line.x + GAP <= what_x) {
        line.x = what_x;
        draw_text(&line, bar_ink(frame, ROLE_TEXT), what);
    }
    line.x = MAX(line.x, verdict_x);
    header_draw_if_room(&line, bar_ink(frame, heading->warns ? ROLE_WARNING : ROLE_GOOD), verdict);
}

void header_draw_title(const Frame *frame, const Playback *playback, int lane)
{
    const char *caveat = playback->lanes[lane].caveat;
    const char *promise = phrase_promise(playback, lane);
    const Outcome *result = playback_result(playback, lane);
    Rect area = frame->layout->titles[lane];
    char text[PHRASE_SIZE];

    /* The title lines up with the map's left edge, as far as there is room. */
    int spare = area.width - (area.height > 1 ? TITLE_ON_TWO_ROWS : TITLE_ON_ONE_ROW);
    int indent = CLAMP(frame->pane.camera->margin.x, 1, MAX(spare, 1));
    area.x += indent;
    area.width -= indent;

    TextLine line = text_line(frame->canvas, area, 0);
    draw_text(
        &line, ink_bold(frame_ink(frame, ROLE_TEXT)),
        phrase_method(&playback->lanes[lane], playback->lanes[!lane].method.ties != TIES_H, text));
    if (promise && (caveat || line.x + GAP + text_columns(frame->canvas, promise) <= line.end))
        draw_textf(&line, frame_ink(frame, caveat ? ROLE_WARNING : ROLE_GOOD), "  %s", promise);
    if (!playback->measured)
        return;

    line.x += 3;
    if (area.height > 1)
        line = text_line(frame->canvas, area, 1);
    draw_textf(&line, frame_ink(frame, ROLE_MUTED), "expanded %" PRIu64 "  ",
               playback_expanded(playback, lane));
    if (result)
        draw_text(&line, ink_bold(frame_ink(frame, ROLE_ACCENT)),
                  phrase_outcome(session_world(frame->session), result, text));
}

void footer_draw_message(const Frame *frame, const ModeView *mode)
{
    const ScreenLayout *layout = frame->layout;
    const char *notice = notice_text(&frame->session->notice);
    bool roomy = !layout->note.height || layout->message.y != layout->note.y;
    Text own = {0};
    ColourRole role = notice ? ROLE_ACCENT : mode->message(frame, roomy, &own);
    const char *message = notice ? notice : text_string(&own);
    Rect area = layout->message;

    if (layout->note.height && (roomy || !*message))
        draw_wrapped(frame->canvas, layout->note, frame_ink(frame, ROLE_TEXT),
                     mode_views[frame->session->mode]->note(frame->session));

    /* Rather than be cut short, a long message covers the foot of the map. */
    int extra =
        CLAMP(text_rows(frame->canvas, area.width, message) - area.height, 0, MOST_OVERFLOW_ROWS);
    area.y -= extra;
    area.height += extra;
    canvas_fill(frame->canvas, (Rect){0, area.y, frame->canvas->width, extra}, ' ',
                frame_ink(frame, role));

    if (*message)
        draw_wrapped(frame->canvas, area, frame_ink(frame, role), message);
    else if (roomy && !layout->panel.height && frame->plain)
        legend_draw_plain(&frame->pane, &frame->scene, area);
    else if (roomy && !layout->panel.height && mode->playback)
        legend_draw(&frame->pane, &frame->scene, area);
    text_free(&own);
}

/* Returns the columns that all but `skipped` take. With no line to draw on, it only measures. */
static int draw_hints(const Frame *frame, TextLine *line, const KeyHint *hints,
                      const KeyHint *skipped)
{
    int total = 0;

    for (const KeyHint *hint = hints; hint->word; hint++) {
        char buffer[KEY_LABEL_SIZE];
        const Binding *row = keymap_row_for_action(&frame->keymap, hint->kind, hint->value);
        const char *label = keymap_label(&frame->keymap, row, hint->all, buffer);
        int width =
            text_columns(frame->canvas, label) + 1 + text_columns(frame->canvas, hint->word);

        if (!*label || hint == skipped)
            continue;
        if (line && line->x + width > line->end)
            break;
        total += width + GAP;
        if (line) {
            draw_text(line, ink_bold(frame_ink(frame, ROLE_TEXT)), label);
            draw_textf(line, frame_ink(frame, ROLE_MUTED), " %s", hint->word);
            line->x += GAP;
        }
    }
    return total;
}

void footer_draw_keys(const Frame *frame, const KeyHint *hints)
{
    const KeyHint *escape = hints;

    while (escape->word && escape->kind != ACT_CANCEL)
        escape++;

    const KeyHint all[] = {
        *escape, {ACT_DIALOG, DIALOG_HELP, "help", false}, {ACT_QUIT, 0, "quit", false}, {0}};
    const KeyHint *pinned = escape->word ? all : all + 1;
    TextLine left = text_line(frame->canvas, frame->layout->keys, 0);
    TextLine right = left;

    left.end -= draw_hints(frame, NULL, pinned, NULL);
    right.x = left.end + GAP;
    draw_hints(frame, &left, hints, escape);
    draw_hints(frame, &right, pinned, NULL);
}

Rect box_place(const Frame *frame, int width, int height)
{
    const Canvas *canvas = frame->canvas;

    width = MIN(width, canvas->width - 4);
    height = MIN(height, canvas->height - 2);
    return (Rect){(canvas->width - width) / 2, (canvas->height - height) / 2, width, height};
}

void box_draw(const Frame *frame, Rect inside, const char *title, const char *keys)
{
    Canvas *canvas = frame->canvas;
    Ink edge = frame_ink(frame, ROLE_MUTED);
    Rect box = {inside.x - 2, inside.y - 1, inside.width + 4, inside.height + 2};
    int right = box.x + box.width - 1;
    int bottom = box.y + box.height - 1;

    canvas->cursor = (Point){inside.x, inside.y};
    canvas_fill(canvas, box, U'─', edge);
    canvas_fill(canvas, (Rect){box.x, inside.y, box.width, inside.height}, U'│', edge);
    canvas_fill(canvas, (Rect){box.x + 1, inside.y, box.width - 2, inside.height}, ' ', edge);
    canvas_put(canvas, box.x, box.y, U'╭', edge);
    canvas_put(canvas, right, box.y, U'╮', edge);
    canvas_put(canvas, box.x, bottom, U'╰', edge);
    canvas_put(canvas, right, bottom, U'╯', edge);
    draw_textf(&(TextLine){canvas, inside.x, box.y, right - 1},
               ink_bold(frame_ink(frame, ROLE_ACCENT)), " %s ", title);
    draw_textf(&(TextLine){canvas, inside.x, bottom, right - 1}, frame_ink(frame, ROLE_TEXT),
               " %s ", keys);
}
