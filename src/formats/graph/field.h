/* One name or number in a graph's file, and what text must look like to be either. */
#ifndef KARST_FORMATS_GRAPH_FIELD_H
#define KARST_FORMATS_GRAPH_FIELD_H

#include "formats/vocabulary.h"
#include "world/graph.h"

/* A number, or a name of one or more words. */
typedef struct {
    const char *text; /* in the source, and not terminated */
    int64_t value;    /* in GRAPH_UNITs if it was written as a number, and otherwise 0 */
    int length;
    uint16_t column; /* how many commas, semicolons, tabs and bars come before it */
    bool is_number;  /* cleared if the number turns out to be the name of a node */
    bool has_point;  /* it was written as a number with a decimal point */
    bool is_quoted;  /* or is known to be whole in some other way, so that it is never split */
} GraphField;

static inline Substring field_text(const GraphField *field)
{
    return (Substring){field->text, field->text + field->length};
}

/* Whether the field is a word of a list such as those in vocabulary.h. */
static inline bool field_is_one_of(const GraphField *field, const char *words)
{
    return word_is_one_of(field_text(field), words);
}

/* A field that is known to be one whole name, even if it is written as a number. */
GraphField field_of_name(Substring text);

/*
 * Makes the field a number if it is one, which may end in "km" and have a decimal comma. As 1,234
 * may be over a thousand, it is a number only if `commas_are_decimal`.
 */
bool field_read_number(GraphField *field, bool commas_are_decimal);

/* True of `12`, `-.5`, `$4` and `10m` alike. */
bool text_begins_as_number(Substring text);
bool text_has_letter_or_digit(Substring text);

#endif
