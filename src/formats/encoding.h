/* Turns bytes saved by any editor or spreadsheet into UTF-8. */
#ifndef KARST_FORMATS_ENCODING_H
#define KARST_FORMATS_ENCODING_H

#include "base/error.h"
#include "base/text.h"

/* Judges by the first bytes alone, so that an endless binary stream is refused at once. */
bool encoding_check_text(const Text *bytes, Error *error);

/*
 * Leaves valid UTF-8 with no NUL in it. A byte-order mark is kept, as U+FEFF. `guessed` says
 * whether a code page had to be assumed.
 */
bool encoding_to_utf8(Text *bytes, bool *guessed, Error *error);

#endif
