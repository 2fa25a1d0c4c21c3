#include "formats/rooms/rooms.h"

#include "formats/border.h"
#include "formats/rooms/notations.h"

/* One object with a "top" and a "left" could be anything, but two make a maze of rooms. */
enum { ROOMS_TO_BE_SURE = 2 };

static bool (*const notations[])(FloorPlan *) = {rooms_from_csv, rooms_from_json, rooms_from_bits};

/* The plan must be freed whether or not this succeeds. It has no rooms if no notation fits. */
static bool find_rooms(FloorPlan *plan, const Source *source, const ReadOptions *options,
                       size_t wanted)
{
    bool ok = true;

    *plan = (FloorPlan){0};
    for (size_t i = 0; i < COUNT_OF(notations) && ok && plan->rooms.count == 0; i++) {
        plan_free(plan);
        *plan = (FloorPlan){.file = {source, options, .drawing.source = source},
                            .rooms_wanted = wanted};
        ok = notations[i](plan);
    }
    return ok;
}

Confidence rooms_detect(const Source *source, const ReadOptions *options)
{
    FloorPlan plan;

    find_rooms(&plan, source, options, ROOMS_TO_BE_SURE);

    bool found = plan.rooms.count == ROOMS_TO_BE_SURE;
    plan_free(&plan);
    return found ? CONFIDENCE_CERTAIN : CONFIDENCE_NONE;
}

bool rooms_read(const Source *source, const ReadOptions *options, Level *level, Reading *reading)
{
    FloorPlan plan;
    FileAxes axes;
    Text details = {0};
    bool ok =
        find_rooms(&plan, source, options, SIZE_MAX) &&
        (plan.rooms.count > 0 || source_fail(source, NULL, "lists no rooms with their walls")) &&
        plan_build(&plan, level, &axes, &details) &&
        maze_file_read_margins(&plan.file, axes, level);

    if (ok) {
        if (!plan.file.ends.how && border_find_ends(level)) {
            plan.file.ends.how = "at the gaps";
            border_part_ends(level, options);
        }
        maze_file_describe(&plan.file, &details);
        reading_describe_grid(reading, "a maze of rooms", &level->world.grid,
                              text_string(&details));
    }
    text_free(&details);
    plan_free(&plan);
    return ok;
}
