#include "exported.h"

void must_generate(Style style, uint64_t seed, int width, int height, Level *level)
{
    Recipe recipe = recipe_default();
    Error error;

    recipe.style = style;
    recipe.seed = seed;
    recipe.width = width;
    recipe.height = height;
    assert_true(generate_level(&recipe, NULL, level, &error));
}

Text must_export(const Level *level, ExportOptions options, const char *expected_note)
{
    Text output = {0};
    Text note = {0};
    Error error;

    if (!export_level(level, &options, &output, &note, &error))
        fail_msg("%s", error.message);
    if (expected_note)
        assert_string_equal(text_string(&note), expected_note);
    text_free(&note);
    return output;
}

void assert_export_refused(const Level *level, ExportOptions options, const char *part_of_error)
{
    Text output = {0};
    Text note = {0};
    Error error;

    assert_false(export_level(level, &options, &output, &note, &error));
    assert_contains(error.message, part_of_error);
    assert_int_equal(output.count + note.count, 0);
}
