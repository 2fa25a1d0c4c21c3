/*
 * Writes compact JSON onto a Text, and looks after the commas, quotes and escapes. Each value takes
 * a `key`: its field's name inside an object, or NULL in an array and at the top. A key is written
 * as it is, so it must need no escaping.
 */
#ifndef KARST_BASE_JSON_WRITER_H
#define KARST_BASE_JSON_WRITER_H

#include "base/geometry.h"
#include "base/text.h"

/* Begin with only `out` set. Running out of memory is recorded there. */
typedef struct {
    Text *out;
    bool needs_comma, needs_newline; /* before the next value */
} JsonWriter;

void json_open_object(JsonWriter *json, const char *key);
void json_close_object(JsonWriter *json);
void json_open_array(JsonWriter *json, const char *key);
void json_close_array(JsonWriter *json);

/* Invalid UTF-8, and whatever could harm a terminal, is escaped too. */
void json_put_string(JsonWriter *json, const char *key, const char *string);
void json_put_integer(JsonWriter *json, const char *key, int64_t number);
void json_put_bool(JsonWriter *json, const char *key, bool value);
void json_put_null(JsonWriter *json, const char *key);
void json_put_point(JsonWriter *json, const char *key, Point point); /* as [x,y] */

/* A quotient that is not negative: as a whole number if it is one, or else with six decimals. */
void json_put_fraction(JsonWriter *json, const char *key, int64_t numerator, int64_t denominator);

/* A 64-bit number as a string, since many readers of JSON would round it. */
void json_put_exact(JsonWriter *json, const char *key, uint64_t number);

/* For a value that the caller formats: returns the Text to append it to. */
Text *json_begin_value(JsonWriter *json, const char *key);

/* Puts the next value on a new line. */
void json_break_line(JsonWriter *json);

#endif
