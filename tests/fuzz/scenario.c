/* Every query that is read must lie on the map, and accept its own length. */
#include "fuzz.h"

#include "formats/movingai/scenario.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Scenario scenario;
    Error error;

    if (!scenario_read_bytes("f", (const char *)data, size, &scenario, &error)) {
        assert_harmless(error.message);
        return 0;
    }
    for (size_t i = 0; i < scenario.queries.count; i++) {
        const ScenarioQuery *query = &scenario.queries.items[i];

        assert(MAX(query->start.x, query->goal.x) < scenario.width);
        assert(MAX(query->start.y, query->goal.y) < scenario.height);
        assert(query->length == 0 || scenario_agrees(query, true, query->length));
    }
    scenario_free(&scenario);
    return 0;
}
