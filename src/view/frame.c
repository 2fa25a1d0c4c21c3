#include "view/frame.h"

Pane frame_pane(const Frame *frame, int lane)
{
    return (Pane){frame->theme, frame->canvas, frame->layout->panes[lane], frame->camera,
                  frame->backdrop};
}

Scene frame_scene(const Frame *frame, int lane)
{
    const Session *session = frame->session;
    const Playback *playback = &session->playback;
    const Outcome *outcome = playback_result(playback, lane);
    const Route *route = &session->player.route;
    Scene scene = scene_of(&session->stage.level);

    scene.revision = &session->revision;
    scene.fog = session_is_dark(session) ? session->player.fog : NULL;
    scene.player = session->mode == MODE_EDIT ? NO_NODE : session->player.at;
    scene.cursor = session->cursor;
    scene.anchor = session->editor.anchor;
    scene.arrows = frame->arrows;
    scene_add_search(&scene, playback, lane, session->stage.settings.shade);
    scene_add_strand(&scene, &session->player.trail, 0,
                     session->expedition.ended ? PATCH_POINTER : PATCH_TRAIL);
    if (session->mode == MODE_EDIT || session->expedition.ended) {
        scene_add_strand(&scene, &session->expedition.rival.trail, 0, PATCH_RIVAL);
        scene_add_strand(&scene, &session->best.path, 0, PATCH_PATH);
        return scene;
    }
    if (session->mode == MODE_EXPLORE) {
        scene_add_strand(&scene, &route->path, route->along, PATCH_PATH);
    } else if (outcome) {
        const Path *path = lane == 0 ? &route->path : &outcome->path;
        size_t first = lane == 0 ? route->along : 0;

        if (outcome->steps == playback->total && !playback->backwards)
            first += (path->count - first) * (size_t)(TRACE_MS - playback->trace_ms) / TRACE_MS;
        scene_add_strand(&scene, path, first, PATCH_PATH);
    }
    scene_add_strand(&scene, &session->stroll.pointer.path, session->stroll.along, PATCH_POINTER);
    return scene;
}
