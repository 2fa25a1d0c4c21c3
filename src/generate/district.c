#include "generate/district.h"

#include "generate/noise.h"

enum { SWAY_SCALE = 200, SWAY_OCTAVES = 3, HEIGHT_PER_CELL = 200 };

static void choose_sway(int *sway, int count, Random *random)
{
    Noise noise = {.key = random_next(random), .scale = SWAY_SCALE, .octaves = SWAY_OCTAVES};

    noise_row(&noise, 0, 0, count, sway);
    for (int i = 0; i < count; i++)
        sway[i] /= HEIGHT_PER_CELL;
}

void district_plan(DistrictPlan *plan, Point size, Random *random)
{
    plan->size = size;
    plan->columns = MAX(size.x / DISTRICT_WIDTH, 1);
    plan->rows = MAX(size.y / DISTRICT_HEIGHT, 1);
    choose_sway(plan->sway_x, size.y, random);
    choose_sway(plan->sway_y, size.x, random);
}

District district_numbered(const DistrictPlan *plan, int number)
{
    int column = number % plan->columns;
    int row = number / plan->columns;
    int left = column * plan->size.x / plan->columns;
    int top = row * plan->size.y / plan->rows;
    int right = (column + 1) * plan->size.x / plan->columns;
    int bottom = (row + 1) * plan->size.y / plan->rows;

    return (District){plan->columns * plan->rows > 1 ? plan : NULL,
                      {left, top, right - left, bottom - top}};
}

static Point swayed(const DistrictPlan *plan, Point cell)
{
    return (Point){cell.x + plan->sway_x[cell.y], cell.y + plan->sway_y[cell.x]};
}

int district_number_at(const DistrictPlan *plan, Point cell)
{
    Point at = swayed(plan, cell);
    int column = CLAMP(at.x * plan->columns / plan->size.x, 0, plan->columns - 1);
    int row = CLAMP(at.y * plan->rows / plan->size.y, 0, plan->rows - 1);

    return row * plan->columns + column;
}

/* The depth of `at` between `first` and `end`. There is no other district beyond 0 or `side`. */
static int depth_between(int at, int first, int end, int side)
{
    return MIN(first > 0 ? at - first : GRID_MAX_SIDE, end < side ? end - 1 - at : GRID_MAX_SIDE);
}

int district_depth(const District *district, Point cell)
{
    Point at = swayed(district->plan, cell);
    Point size = district->plan->size;
    Rect area = district->area;
    int across = depth_between(at.x, area.x, area.x + area.width, size.x);
    int down = depth_between(at.y, area.y, area.y + area.height, size.y);

    return MIN(across, down);
}
