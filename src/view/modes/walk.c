#include "view/modes/walk.h"

#include "game/document/paint.h"

const Binding walk_heading[] = {{.help = "Walk"}, {0}};

/* clang-format off */
const Binding run_keys[] = {
    {"run-east", {INPUT_SHIFT | INPUT_EAST}, ACT_RUN, EAST, "with an arrow, run", "Shift"},
    {"run-south", {INPUT_SHIFT | INPUT_SOUTH}, ACT_RUN, SOUTH, NULL, NULL},
    {"run-west", {INPUT_SHIFT | INPUT_WEST}, ACT_RUN, WEST, NULL, NULL},
    {"run-north", {INPUT_SHIFT | INPUT_NORTH}, ACT_RUN, NORTH, NULL, NULL},
    {0}};

const Binding walk_keys[] = {
    {"back", {INPUT_ERASE}, ACT_BACK, 0, "take a step back", NULL},
    {"portal", {'o', '5', INPUT_CENTRE}, ACT_PORTAL, 0, "go through a portal", NULL},
    {0}};
/* clang-format on */

void walk_add_to_scene(const Walk *walk, PatchKind trail, Scene *scene)
{
    const WalkEvent *event = &walk->event;

    scene->player = walk->player.at;
    scene->came_from = walker_came_from(&walk->player);
    scene_add_path(scene, &walk->player.trail, 0, trail);
    if (scene->cursor == NO_NODE)
        scene_add_path(scene, &walk->pointer.path, walk->along, PATCH_POINTER);
    scene->obstacle = walk->obstacle;
    if (event->ms_left > 0)
        scene->effect =
            (Effect){event->portal == NO_NODE ? EFFECT_ARRIVED : EFFECT_PORTAL, event->at,
                     event->portal, 100 - 100 * event->ms_left / WALK_EVENT_MS};
}

bool walk_tell_of_portal(const Frame *frame, const Walk *walk, Text *message)
{
    if (walk->kind != WALK_BY_HAND ||
        world_portal_exit(walk->player.world, walk->player.at) == NO_NODE)
        return false;
    text_printf(message, "A portal. Press %s to go through it.", KEY_TEXT(frame, ACT_PORTAL, 0));
    return true;
}

bool walk_tell_of_pointer(const Walk *walk, Text *message)
{
    const World *world = walk->player.world;

    if (walk->kind != WALK_BY_HAND || walk->pointer.state != QUERY_FOUND)
        return false;
    phrase_place(world, walk->pointer.to.first, message);
    text_printf(message, " is %s from you", COST_TEXT(world, walk->pointer.cost));
    return true;
}

static bool is_near_terrain(const Walker *player)
{
    const World *world = player->world;

    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
        Node cell = world_steer_walker(world, player->at, direction);

        if (cell != NO_NODE && glyph_is_terrain(world->grid.cells[cell]))
            return true;
    }
    return false;
}

bool walk_tell_of_terrain(const Walker *player, bool only_if_near, Text *message)
{
    const World *world = player->world;
    uint8_t glyphs[GLYPH_COUNT];
    Node in_view[GLYPH_COUNT];
    bool any = false;

    if (only_if_near && !is_near_terrain(player))
        return false;
    sight_find_glyphs(&player->fog->sight, &world->grid, in_view);
    for (int i = paint_brushes(&world->grid, glyphs) - 1; i >= 0; i--) { /* the dearest first */
        const Terrain *kind = &world->grid.kinds[glyphs[i]];

        if (!glyph_is_terrain(glyphs[i]) || in_view[glyphs[i]] == NO_NODE)
            continue;
        text_printf(message, any ? ", %s (%c) %s" : "A step into %s (%c) costs %s", kind->name,
                    glyphs[i], COST_TEXT(world, world_step_cost(world, EAST, in_view[glyphs[i]])));
        any = true;
    }
    text_puts(message, any ? "." : "");
    return any;
}
