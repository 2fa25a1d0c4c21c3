#include "export/diagram/slide.h"

#include <stdio.h>
#include <string.h>

#include "view/phrases.h"

NodeNumbers slide_number_names(const Slide *slide)
{
    const AlgorithmInfo *algorithm = slide->algorithm;
    NodeNumbers names = {0};

    /* Where f is just g or just h, that number is shown once. */
    snprintf(names.f, sizeof names.f, "%s", algorithm->f_name);
    if (strcmp(names.f, "g") != 0)
        names.g[0] = 'g';
    if (strcmp(names.f, "h") != 0 && algorithm->uses_h)
        names.h[0] = 'h';
    return names;
}

NodeNumbers slide_numbers(const Slide *slide, Node node, int width)
{
    const World *world = scene_world(slide->scene);
    Visit visit = scene_visit(slide->scene, node);
    NodeNumbers numbers = {0};

    if (visit.state == VISIT_UNSEEN) {
        if (slide->guesses)
            phrase_cost(world, search_estimate(slide->guesses, node), width, numbers.h);
        return numbers;
    }
    numbers = slide_number_names(slide);
    if (*numbers.g)
        phrase_cost(world, visit.g, width, numbers.g);
    if (*numbers.h)
        phrase_cost(world, visit.h, width, numbers.h);
    phrase_cost(world, visit.f, width, numbers.f);
    return numbers;
}

bool slide_is_on_path(const Slide *slide, Node node)
{
    const Scene *scene = slide->scene;
    const ScenePath *path = &scene->paths[0];

    if (scene->path_count && path->lines) {
        Node turn = path->nodes[path->count - 1];

        while (turn != node && turn != NO_NODE)
            turn = scene_visit(scene, turn).parent;
        return turn == node;
    }
    for (size_t i = 0; scene->path_count && i < path->count; i++) {
        if (path->nodes[i] == node)
            return true;
    }
    return false;
}

PatchKind slide_state(const Slide *slide, Node node)
{
    PatchKind kind = scene_patch(slide->scene, node).kind;

    return kind == PATCH_LEFT_OPEN  ? PATCH_OPEN
           : kind == PATCH_EBB      ? PATCH_CLOSED
           : kind == PATCH_EBB_BACK ? PATCH_CLOSED_BACK
                                    : kind;
}

Colour slide_fill(const Slide *slide, PatchKind state)
{
    if (state == PATCH_NOTHING)
        return slide->theme->roles[ROLE_CARD];
    if (state == PATCH_PATH && colour_is_light(slide->theme->roles[ROLE_PAGE]))
        state = PATCH_TIED; /* gold, since the light theme's path is too strong to write on */
    return patch_colour(slide->theme, NULL,
                        (Patch){(uint8_t)state, state <= PATCH_CLOSED_BACK ? RAMP_LAST / 3 : 0, 0});
}

void slide_badge(const Slide *slide, Position centre, double diameter, ColourRole role, char letter)
{
    Ink ink = theme_on(slide->theme, slide->theme->roles[role]);
    double ring = 1.2 * diameter; /* which sets it off from a node of a like colour */

    pen_box(slide->pen, extent_around(centre, ring, ring), ring / 2,
            slide->theme->roles[ROLE_PAGE]);
    pen_box(slide->pen, extent_around(centre, diameter, diameter), diameter / 2, ink.bg);
    pen_text(slide->pen, centre, (TextStyle){0.75 * diameter, ink.fg, ANCHOR_MIDDLE, .bold = true},
             (char[]){letter, '\0'});
}

void slide_mark_end(const Slide *slide, Node node, Position centre, double diameter)
{
    if (node == slide->scene->level->start)
        slide_badge(slide, centre, diameter, ROLE_START, 'S');
    else if (goals_contain(level_goals(slide->scene->level), node))
        slide_badge(slide, centre, diameter, ROLE_GOAL, 'G');
}
