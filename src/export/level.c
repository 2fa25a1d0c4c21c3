/* karst's own format. */
#include "export/type.h"
#include "formats/native/write.h"

static bool write_level(const ExportJob *job)
{
    return write_level_text(job->level, job->out, job->error);
}

const ExportType export_type_level = {
    .ending = ".level", .holds = HOLDS_LEVEL, .write = write_level};
