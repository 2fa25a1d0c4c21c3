/*
 * Splits text into words, numbers, strings and brackets, for every reader of other people's files.
 * A reader describes its punctuation in a LexerSyntax and gets tokens that point into the text.
 */
#ifndef KARST_FORMATS_LEXER_H
#define KARST_FORMATS_LEXER_H

#include <limits.h>
#include <string.h>

#include "formats/source.h"

#define DIGITS "0123456789"
#define QUOTES "\"'"
#define OPENERS "[{("
#define CLOSERS "]})"

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Unlike strchr, this finds no NUL in the list. */
static inline bool is_one_of(char c, const char *list)
{
    return c && strchr(list, c);
}

/* Numbers */

/* What a number may have besides digits. These are bits. */
enum {
    NUMBER_MINUS = 1,        /* -5 */
    NUMBER_PLUS = 2,         /* +5 */
    NUMBER_POINT = 4,        /* 5.25 and 5. */
    NUMBER_POINT_FIRST = 8,  /* .25 */
    NUMBER_EXPONENT = 16,    /* 5e3 and 7.5e-01 */
    NUMBER_MORE_POINTS = 32, /* 24.12.2026 is one number, of which only `whole` is of use */
};

typedef struct {
    const char *text, *end;
    const char *point;    /* the decimal point, or NULL */
    const char *exponent; /* the letter e, or NULL */
    int whole;            /* the sign and the digits before any point; it stops at +-INT_MAX */
    bool has_fraction;    /* a digit after the point is not 0 */
} Number;

/* Reads the longest number of these `forms` that the text begins with. False if there is none. */
bool number_scan(const char *text, unsigned forms, Number *number);

/* The same, but false unless the number is all of the text. */
bool number_parse(Substring text, unsigned forms, Number *number);

/* The exact value times `unit`, a power of ten, rounded to the nearest. False if it overflows. */
bool number_scale(const Number *number, int64_t unit, int64_t *value);

/* Tokens */

typedef enum {
    TOKEN_END, /* of the text */
    TOKEN_LINE_END,
    TOKEN_WORD,
    TOKEN_NUMBER, /* never with WORDS_ARE_FIELDS, where a reader calls number_parse on a word */
    TOKEN_STRING,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_SYMBOL, /* an operator, or one character of any other kind */
} TokenKind;

typedef struct {
    TokenKind kind;
    Substring span; /* a string's is without its quotes, and its escapes are as written */
} Token;

typedef enum {
    WORDS_ARE_FIELDS,  /* a word runs up to a separator, symbol or bracket: `#S.G#`, `-1.5` */
    WORDS_ARE_LETTERS, /* ASCII letters only, so that `start_x1` is four tokens */
    WORDS_ARE_NAMES,   /* as word_end has them */
} WordRule;

/* Each string is a list of ASCII characters, and NULL is an empty list. */
typedef struct {
    const char *separators; /* they end a word, and are skipped */
    const char *symbols;    /* they end a word, and are tokens */
    const char *brackets;   /* those of OPENERS and CLOSERS that nest */
    const char *quotes;     /* one opens a string where a token begins, if the line closes it */
    /* Symbols of several bytes, such as `->`, up to a NULL. None begins with a letter or digit. */
    const char *const *operators;
    WordRule words;
    unsigned numbers;        /* the forms of a TOKEN_NUMBER */
    bool has_escapes;        /* a quote after a backslash does not close a string */
    bool has_comments;       /* those of C and C++ are skipped, and so is `# ` before a word */
    bool has_decimal_commas; /* a comma between two digits does not end a field */
    bool skips_line_ends;    /* otherwise each NUL or newline is a TOKEN_LINE_END */
} LexerSyntax;

/* To look ahead, copy it. A reader may also move `at`. */
typedef struct {
    const LexerSyntax *syntax;
    const char *at, *end; /* the text that is left */
    int depth;            /* brackets opened, less brackets closed */
    uint8_t classes[UCHAR_MAX + 1];
} Lexer;

/* A NUL must come at or after the end of the text, as it does in a Source. */
void lexer_start(Lexer *lexer, const LexerSyntax *syntax, Substring text);
Token lexer_next(Lexer *lexer);

/* For loops: false at the end of the text. */
static inline bool lexer_take(Lexer *lexer, Token *token)
{
    *token = lexer_next(lexer);
    return token->kind != TOKEN_END;
}

/* Moves past separators and comments, and returns where the next token begins. */
const char *lexer_skip(Lexer *lexer);

/* Brackets */

/*
 * Walks through the bracket that opened to `depth`: takes each token in it, and last the bracket
 * that closes it. If `lexer->depth` is not below `depth` after that, the text was cut off.
 */
static inline bool lexer_take_inside(Lexer *lexer, int depth, Token *token)
{
    return lexer->depth >= depth && lexer_take(lexer, token);
}

/* Refuses a file that ends inside the bracket at `open`. Returns false. */
bool lexer_fail_unclosed(const Source *source, const char *open);

/* Pieces of a line */

/* Whether a letter of any script, a digit or an underscore is here. */
bool word_continues_at(const char *text);

/* The end of the run of those that begins here, or of the one character if it is none of them. */
const char *word_end(const char *text);

static inline Substring word_at(const char *text)
{
    return (Substring){text, word_end(text)};
}

/*
 * Takes the next cell of a line of CSV, which may be empty, without the blanks around it. It is a
 * TOKEN_STRING if it is in double quotes, and a TOKEN_WORD otherwise. After the last cell, `*line`
 * is NULL and this returns false.
 */
bool delimited_take_cell(const char **line, char delimiter, Token *cell);

#endif
