#include "support.h"

#include <glob.h>
#include <iconv.h>
#include <unistd.h>

#include "formats/source.h"

static const ReadOptions no_options;

static void read_bytes(const Text *bytes, Level *level)
{
    Reading reading;
    Error error;

    if (!read_level_bytes("f", bytes->items, bytes->count, &no_options, level, &reading, &error))
        fail_msg("%s", error.message);
}

static Text encode(const char *text, const char *encoding)
{
    iconv_t converter = iconv_open(encoding, "UTF-8");
    char buffer[8192];
    char *in = (char *)text;
    char *out = buffer;
    size_t left = strlen(text);
    size_t room = sizeof buffer;
    Text bytes = {0};

    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    text_add(&bytes, buffer, sizeof buffer - room);
    return bytes;
}

typedef struct {
    const char *before, *line_end, *after, *encoding;
} Spelling;

/* The last line gets no end of its own. */
static Text respell(const char *text, const Spelling *spelling)
{
    Text plain = {0};

    text_puts(&plain, spelling->before);
    for (; *text; text++) {
        if (!strchr("\r\n", *text))
            text_add(&plain, text, 1);
        else if (*text == '\n' && text[1])
            text_puts(&plain, spelling->line_end);
    }
    text_puts(&plain, spelling->after);

    Text bytes = encode(plain.items, spelling->encoding);
    text_free(&plain);
    return bytes;
}

#define MARK "\xef\xbb\xbf"

static void assert_spelling_is_no_matter(const char *path)
{
    static const Spelling spellings[] = {
        {"", "\n", "", "UTF-8"},
        {"", "\r\n", "\r\n\x1a", "UTF-8"},
        {"", "\r", "\r", "UTF-8"},
        {"", "\r\r\n", "", "UTF-8"},
        {MARK, "  \t\n", " ", "UTF-8"},
        {"\n \n", "\n", "\n\n\n", "UTF-8"},
        {MARK, "\r\n", "\r\n", "UTF-16LE"},
        {MARK, "\n", "", "UTF-16BE"},
        {"", "\n", "\n", "UTF-16LE"},
        {"", "\n", "\n", "UTF-16BE"},
        {MARK, "\n", "\n", "UTF-32LE"},
        {MARK, "\n", "\n", "UTF-32BE"},
    };
    Text original = get_file(path);
    Level expected;

    read_bytes(&original, &expected);
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        Text bytes = respell(original.items, &spellings[i]);
        Level level;

        read_bytes(&bytes, &level);
        assert_same_level(&level, &expected);
        level_free(&level);
        text_free(&bytes);
    }
    level_free(&expected);
    text_free(&original);
}

static void every_sample_survives_every_spelling(void **state)
{
    char pattern[PATH_SIZE];
    glob_t samples;

    (void)state;
    assert_int_equal(glob(source_path("tests/cases/*.*", pattern), 0, NULL, &samples), 0);
    for (size_t i = 0; i < samples.gl_pathc; i++) {
        const char *name = strrchr(samples.gl_pathv[i], '/') + 1;

        if (!strstr(name, ".tsv") && strcmp(name, "edge-list.txt") != 0 &&
            strcmp(name, "two-wall-glyphs.txt") != 0 && strcmp(name, "roads-h.txt") != 0)
            assert_spelling_is_no_matter(samples.gl_pathv[i]);
    }
    globfree(&samples);
}

static void reads_legacy_code_pages(void **state)
{
    Level level;
    Text dos = encode("╔═╦═╗\n║S║G║\n║   ║\n╚═══╝\n", "CP437");

    (void)state;
    must_read("name: Caf\xe9 \x80\nmap\nSG\n", &level);
    assert_string_equal(level.name.items, "Café €");
    level_free(&level);
    must_read("name: Caf\xe9\xc2\xa0☃\nmap\nSG\n", &level);
    assert_string_equal(level.name.items, "Café ☃");
    level_free(&level);
    assert_reads_as(dos.items, dos.count, &no_options, "#####\n#S#G#\n#...#\n#####\n");
    text_free(&dos);
}

static void assert_file_refused(const char *path, const char *cause)
{
    Level level;
    Reading reading;
    Error error;

    assert_false(read_level_file(path, &no_options, &level, &reading, &error));
    assert_contains(error.message, path);
    assert_contains(error.message, cause);
}

static void refuses_what_is_not_a_text_file(void **state)
{
    char path[PATH_SIZE];

    assert_file_refused("/dev/zero", "is a binary file");
    assert_file_refused("/dev/null", "is empty");
    assert_file_refused(*state, "is a directory");
    assert_file_refused(path_in(*state, "f", path), "No such file");
    put_file(*state, "f", " \n\n");
    assert_file_refused(path, "is empty");
    put_file(*state, "f", "\xff\xfeS");
    assert_file_refused(path, "is not valid UTF-16LE");
    put_file(*state, "f", "S.G\n");
    assert_int_equal(truncate(path, 100), 0);
    assert_file_refused(path, "is a binary file");
    assert_int_equal(truncate(path, ((off_t)SOURCE_MAX_MIB << 20) + 1), 0);
    assert_file_refused(path, "larger than the limit of 256 MiB");
}

static void assert_repeat_refused(const char *head, const char *unit, int times, const char *cause)
{
    Text text = {0};

    text_puts(&text, head);
    for (int i = 0; i < times; i++)
        text_puts(&text, unit);
    assert_all_refused(&(Example){text.items, cause}, 1);
    text_free(&text);
}

static void refuses_what_is_past_the_limits(void **state)
{
    (void)state;
    assert_repeat_refused("map\n", ".", GRID_MAX_SIDE + 1, "f:2:1: a map's sides must be");
    assert_repeat_refused("", "..\n", GRID_MAX_SIDE + 1, "sides must be from 1 to 8192");
    assert_repeat_refused("", "1,0\n", GRID_MAX_SIDE + 1, "f:8193:4: a map's sides must be");
    assert_repeat_refused("* *\n", "*", GRID_MAX_SIDE + 1, "sides must be from 1 to 8192");
    assert_repeat_refused("S", "\n", SOURCE_MAX_LINES + 1, "limit of 2000000 lines");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_sample_survives_every_spelling),
        cmocka_unit_test(reads_legacy_code_pages),
        SCRATCH_TEST(refuses_what_is_not_a_text_file),
        cmocka_unit_test(refuses_what_is_past_the_limits),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
