#include "formats/vocabulary.h"

#include <string.h>
#include <strings.h>

/* Takes the first word off a list. False if the list is empty. */
static bool take_word(const char **words, Substring *word)
{
    const char *end = *words;

    while (*end && *end != ' ')
        end++;
    *word = (Substring){*words, end};
    *words = end + (*end == ' ');
    return end > word->text;
}

bool word_is_one_of(Substring text, const char *words)
{
    size_t length = substring_length(text);

    for (Substring word; take_word(&words, &word);) {
        if (substring_length(word) == length && strncasecmp(text.text, word.text, length) == 0)
            return true;
    }
    return false;
}

size_t word_prefix_length(const char *text, const char *words)
{
    size_t longest = 0;

    for (Substring word; take_word(&words, &word);) {
        size_t length = substring_length(word);

        if (length > longest && strncasecmp(text, word.text, length) == 0)
            longest = length;
    }
    return longest;
}

Coordinate word_coordinate(Substring text)
{
    if (word_is_one_of(text, X_WORDS " c"))
        return COORDINATE_X;
    return word_is_one_of(text, Y_WORDS " r") ? COORDINATE_Y : COORDINATE_NONE;
}
