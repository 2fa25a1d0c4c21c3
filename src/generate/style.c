#include "generate/style.h"

#define NAME(constant, name) #name,
const char *const style_names[] = {STYLES(NAME) NULL};

#define INFO(constant, name) &style_##name,
static const StyleInfo *const styles[] = {STYLES(INFO)};

const StyleInfo *style_info(Style style)
{
    return styles[style];
}

Style style_for_watching(uint64_t random)
{
    int total = 0;
    Style style = 0;

    for (Style each = 0; each < STYLE_COUNT; each++)
        total += styles[each]->watch_weight;
    for (int left = (int)(random % (uint64_t)total); left >= styles[style]->watch_weight; style++)
        left -= styles[style]->watch_weight;
    return style;
}
