/* The header lines that set a task: `task:`, `change:`, `until:`, `hint:` and `solved:`. */
#ifndef KARST_FORMATS_NATIVE_TASK_H
#define KARST_FORMATS_NATIVE_TASK_H

#include "formats/native/syntax.h"

bool native_is_task_line(char *line);

/* Reads those among the header's lines. They refer to the map, which must have been read. */
bool native_read_task(const Source *source, LineRange header, Level *level);

/* Appends `change:` and `until:`. The lines that hold only words are left to the caller. */
void native_write_task_rules(const Level *level, Text *out);

#endif
