#include "make.h"

#include "check.h"

Recipe make_recipe(Style style, uint64_t seed, int width, int height)
{
    Recipe recipe = recipe_default();

    recipe.style = style;
    recipe.seed = seed;
    recipe.width = width;
    recipe.height = height;
    return recipe;
}

void make_level(Recipe recipe, Level *level)
{
    Error error;

    if (!generate_level(&recipe, NULL, level, &error))
        fail_msg("%s", error.message);
}

size_t reached_by_straight_steps(const Grid *grid, Node from)
{
    bool *seen = test_calloc(grid_size(grid), sizeof *seen);
    Node *queue = test_calloc(grid_size(grid), sizeof *queue);
    size_t count = 0;

    seen[queue[count++] = from] = true;
    for (size_t head = 0; head < count; head++) {
        for (int i = 0; i < 4; i++) {
            int x = grid_point(grid, queue[head]).x + grid_directions[i].x;
            int y = grid_point(grid, queue[head]).y + grid_directions[i].y;

            if (grid_is_open(grid, x, y) && !seen[grid_node(grid, x, y)])
                seen[queue[count++] = grid_node(grid, x, y)] = true;
        }
    }
    test_free(seen);
    test_free(queue);
    return count;
}
