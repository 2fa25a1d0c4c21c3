#include "world/level.h"

void level_init(Level *level)
{
    *level = (Level){.settings = SETTINGS_DEFAULT, .start = NO_NODE, .goal = NO_NODE};
    world_set_rules(&level->world, level->settings.rules);
}

void level_free(Level *level)
{
    text_free(&level->name);
    text_free(&level->notes);
    text_free(&level->comments);
    world_free(&level->world);
    level_init(level);
}
