#include "formats/vocabulary.h"

#include <ctype.h>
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

bool phrase_is_one_of(Substring text, const char *words)
{
    char joined[32] = ""; /* longer than any word in a list */
    size_t length = 0;

    for (const char *c = text.text; c < text.end && length + 1 < sizeof joined; c++) {
        if (!strchr(" _-?", *c))
            joined[length++] = *c;
    }
    return word_is_one_of((Substring){joined + word_prefix_length(joined, "is"), joined + length},
                          words);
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

bool text_has_word(Substring text, const char *words)
{
    for (Substring word = {text.text, text.text}; word.text < text.end; word.text = ++word.end) {
        while (word.end < text.end && (isalnum((uint8_t)*word.end) || (uint8_t)*word.end >= 0x80))
            word.end++;
        if (word_is_one_of(word, words))
            return true;
    }
    return false;
}

/* Moves past any NODE_WORDS, and the punctuation around them. */
static const char *skip_node_words(const char *at, const char *end)
{
    while (at < end) {
        size_t length = strchr(" _-:", *at) ? 1 : word_prefix_length(at, NODE_WORDS);

        if (length == 0)
            break;
        at += length;
    }
    return at;
}

bool word_names_edge_end(Substring text, const char *words)
{
    const char *word = skip_node_words(text.text, text.end);
    size_t length = word < text.end ? word_prefix_length(word, words) : 0;

    return length > (word == text.text) && skip_node_words(word + length, text.end) == text.end;
}

Coordinate word_coordinate(Substring text)
{
    if (word_is_one_of(text, X_WORDS " c"))
        return COORDINATE_X;
    return word_is_one_of(text, Y_WORDS " r") ? COORDINATE_Y : COORDINATE_NONE;
}
