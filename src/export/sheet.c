#include "export/sheet.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "export/export.h"
#include "export/picture/font.h"
#include "export/picture/png_encoder.h"
#include "export/picture/render.h"
#include "export/writers.h"
#include "store/safe_write.h"

/* In pixels. */
enum { USUAL_WIDTH = 1600, LARGEST_USUAL_CELL = 12, GAP = 16 };
enum { CAPTION_SCALE = 2, CAPTION_HEIGHT = CAPTION_SCALE * FONT_HEIGHT + GAP };

typedef struct {
    int cell; /* pixels along a cell's side */
    int columns;
    Point slot;            /* the room for one cave and its caption, in pixels */
    int64_t width, height; /* of the sheet */
} SheetLayout;

/* There is about one column for each row. A slot is wide enough for the longest seed. */
static SheetLayout lay_out(const Recipe *recipe, size_t count, int cell)
{
    SheetLayout layout = {.cell = cell, .columns = (int)sqrt((double)count)};
    Recipe last = *recipe;
    char seed[DECIMAL_SIZE];

    last.seed = MAX(recipe->seed, recipe->seed + count - 1);
    if (!cell)
        layout.cell = CLAMP(USUAL_WIDTH / layout.columns / recipe->width, 1, LARGEST_USUAL_CELL);

    Rect caption = font_bounds((Point){0}, CAPTION_SCALE, recipe_format(&last, RECIPE_SEED, seed));
    int64_t rows = ((int64_t)count + layout.columns - 1) / layout.columns;
    layout.slot = (Point){MAX(recipe->width * layout.cell, caption.width) + GAP,
                          recipe->height * layout.cell + CAPTION_HEIGHT + GAP / 2};
    layout.width = (int64_t)layout.columns * layout.slot.x + GAP;
    layout.height = rows * layout.slot.y + GAP;
    return layout;
}

bool sheet_check(const Recipe *recipe, size_t count, const ExportOptions *options, Error *error)
{
    SheetLayout layout = lay_out(recipe, count, options->cell);
    const char *ending = strrchr(options->path, '.');
    ExportOptions as_png = {.path = options->path, .type = "png", .terminal = options->terminal};

    if (ending && !strchr(ending, '/') && strcasecmp(ending, ".png") != 0)
        return error_set(error, "a contact sheet is a PNG, so '%.200s' should end in .png",
                         options->path);
    if (MAX(layout.width, layout.height) > RENDER_MOST_SIDE ||
        layout.width * layout.height > (int64_t)GRID_MAX_SIDE * GRID_MAX_SIDE)
        return error_set(error, "a sheet of %lldx%lld pixels is too large: use a smaller %s",
                         (long long)layout.width, (long long)layout.height,
                         layout.cell > 1 ? "--cell or --count" : "--count or --size");
    return export_check(&as_png, (Point){0}, error);
}

/* Draws the request's cave with its top left corner at `at`. */
static bool draw_cave(Bitmap *sheet, Point at, const Request *request, int cell, ThemeId theme,
                      Error *error)
{
    LoadedLevel loaded;
    Render render = {0};

    if (!request_open(request, NULL, &loaded, error))
        return false;

    Scene scene = scene_of(&loaded.level);
    bool drawn = render_init(&render, &loaded.level, cell, theme, error) &&
                 render_scene(&render, &scene, error);
    for (int y = 0; drawn && y < render.bitmap.height; y++)
        memcpy(bitmap_row(sheet, at.y + y) + at.x, bitmap_row(&render.bitmap, y),
               (size_t)render.bitmap.width * sizeof(Pixel));
    render_free(&render);
    level_free(&loaded.level);
    return drawn;
}

static bool draw_sheet(Bitmap *sheet, const SheetLayout *layout, Request request,
                       const uint64_t *seeds, size_t count, const ExportOptions *options,
                       Error *error)
{
    Point picture = {request.recipe.width * layout->cell, request.recipe.height * layout->cell};
    char seed[DECIMAL_SIZE];
    Theme theme;

    render_theme(&theme, options->theme, sheet);
    bitmap_fill(sheet, (Rect){0, 0, sheet->width, sheet->height}, theme.roles[ROLE_PAGE]);
    for (int i = 0; i < (int)count; i++) {
        int middle = (GAP + layout->slot.x) / 2 + i % layout->columns * layout->slot.x;
        Point at = {middle - picture.x / 2, GAP + i / layout->columns * layout->slot.y};

        request.recipe.seed = seeds[i];
        recipe_format(&request.recipe, RECIPE_SEED, seed);
        if (!export_report(options, (uint64_t)i, count, error) ||
            !draw_cave(sheet, at, &request, layout->cell, options->theme, error))
            return error_prefix(error, "seed %s: ", seed);
        font_draw(sheet, (Point){middle, at.y + picture.y + CAPTION_HEIGHT / 2}, CAPTION_SCALE,
                  seed, theme.roles[ROLE_TEXT]);
    }
    return true;
}

bool sheet_write(const Request *request, const uint64_t *seeds, size_t count,
                 const ExportOptions *options, Text *output, Error *error)
{
    SheetLayout layout = lay_out(&request->recipe, count, options->cell);
    bool to_file = strcmp(options->path, "-") != 0;
    Bitmap sheet = {0};
    Text file = {0};
    bool written = sheet_check(&request->recipe, count, options, error) &&
                   bitmap_init(&sheet, (int)layout.width, (int)layout.height, error) &&
                   draw_sheet(&sheet, &layout, *request, seeds, count, options, error) &&
                   png_encoder_write(&sheet, options->command, to_file ? &file : output, error) &&
                   (!to_file || store_send(options->path, &file, error));

    bitmap_free(&sheet);
    text_free(&file);
    return written;
}
