#include "formats/graph/field.h"

#include <ctype.h>
#include <strings.h>

#include "base/utf8.h"
#include "formats/lexer.h"

GraphField field_of_name(Substring text)
{
    GraphField field = {text.text, .length = (int)substring_length(text), .is_quoted = true};
    GraphField number = field;

    /* Tools that write every number alike call node 3 `3.0`. */
    if (field_read_number(&number, false) && number.value % GRAPH_UNIT == 0)
        field = number;
    field.is_number = false;
    return field;
}

bool field_read_number(GraphField *field, bool commas_are_decimal)
{
    enum {
        FORMS = NUMBER_MINUS | NUMBER_PLUS | NUMBER_POINT | NUMBER_POINT_FIRST | NUMBER_EXPONENT,
        LONGEST_NUMBER = 39,
    };
    char text[LONGEST_NUMBER + 1] = "";
    Number number;

    if (field->length > LONGEST_NUMBER || !text_begins_as_number(field_text(field)))
        return false;
    memcpy(text, field->text, (size_t)field->length);
    if (field->length > 2 && strcasecmp(text + field->length - 2, "km") == 0)
        text[field->length - 2] = '\0';

    char *comma = strchr(text, ',');
    if (comma && (strlen(comma + 1) != 3 || commas_are_decimal))
        *comma = '.';
    if (!number_parse(substring_of(text), FORMS, &number))
        return false;

    /* A number too large to hold stays a number, so that as a cost it is refused by its size. */
    bool fits = number_scale(&number, GRAPH_UNIT, &field->value);
    if (!fits)
        field->value = INT64_MAX / 2 / GRAPH_UNIT * GRAPH_UNIT;
    field->has_point = fits && number.point;
    field->is_number = true;
    return true;
}

bool text_begins_as_number(Substring text)
{
    const char *at = text.text;

    while (at < text.end && is_one_of(*at, "+-.$~"))
        at++;
    if (at < text.end && (uint8_t)*at >= 0x80)
        at += word_prefix_length(at, "€ £ ¥ ₹");
    return at < text.end && is_digit(*at);
}

bool text_has_letter_or_digit(Substring text)
{
    /* Arrows, box drawing, blocks and other symbols lie between two ranges of letters. */
    enum { FIRST_ACCENTED = 0xc0, FIRST_SYMBOL = 0x2000, FIRST_KANA = 0x3040 };

    for (const char *c = text.text; c < text.end;) {
        uint32_t code = utf8_next(&c);

        if (code < 0x80 ? isalnum((int)code)
                        : (code >= FIRST_ACCENTED && code < FIRST_SYMBOL) || code >= FIRST_KANA)
            return true;
    }
    return false;
}
