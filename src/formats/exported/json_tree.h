/* Parses strict JSON into a tree of values that point into the source. */
#ifndef KARST_FORMATS_EXPORTED_JSON_TREE_H
#define KARST_FORMATS_EXPORTED_JSON_TREE_H

#include "formats/lexer.h"

/* JSON_ABSENT is what is found for a field that is not there. JSON_WORD is true, false or null. */
typedef enum { JSON_ABSENT, JSON_OBJECT, JSON_ARRAY, JSON_STRING, JSON_NUMBER, JSON_WORD } JsonKind;

/* In a tree, each value is followed by the values inside it. */
typedef struct {
    JsonKind kind;
    Substring key;  /* its name, if it is a field */
    Substring text; /* a string's is without the quotes, and its escapes are as written */
    size_t length;  /* how many elements an array has */
    size_t inside;  /* how many of the values that follow are inside it, at any depth */
} JsonValue;

/* The first value is the whole file. Free `items` whether or not json_parse succeeds. */
typedef ARRAY_OF(JsonValue) JsonTree;

/*
 * Numbers in an array are checked and counted, but are left out of the tree, since a map may have
 * 67 million. Read them with json_numbers.
 */
bool json_parse(const Source *source, JsonTree *tree);

/* The value in `parent` after `previous`, or the first if that is NULL. NULL after the last. */
const JsonValue *json_next(const JsonValue *parent, const JsonValue *previous);

/* Never NULL, so that calls can be chained. */
const JsonValue *json_field(const JsonValue *object, const char *key);

bool json_is_string(const JsonValue *value, const char *text);

/* Appends a string's characters, with `?` for any that could harm a terminal or end a line. */
void json_unescape(Substring string, Text *out);

/* Starts a lexer whose tokens are the numbers of the array. False unless it is `length` numbers. */
bool json_numbers(const JsonValue *array, size_t length, Lexer *lexer);

/* The value of a number that is whole and within the range. Otherwise it reports the place. */
bool json_whole(const Source *source, Substring number, int64_t least, int64_t most,
                int64_t *value);

#endif
