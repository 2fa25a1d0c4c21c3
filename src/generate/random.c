#include "generate/random.h"

#include <string.h>

#include "base/parse.h"

/* SplitMix64 (Steele, Lea and Flood, 2014). */
uint64_t random_next(Random *random)
{
    uint64_t bits = random->state += UINT64_C(0x9e3779b97f4a7c15);

    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

uint32_t random_below(Random *random, uint32_t bound)
{
    return (uint32_t)((random_next(random) >> 32) * bound >> 32);
}

int random_between(Random *random, int least, int most)
{
    return least + (int)random_below(random, (uint32_t)(most - least + 1));
}

uint64_t random_hash(uint64_t hash, const void *bytes, size_t length)
{
    const unsigned char *byte = bytes;

    for (size_t i = 0; i < length; i++)
        hash = random_next(&(Random){hash ^ byte[i]});
    return hash;
}

uint64_t random_seed_from_text(const char *text)
{
    uint64_t seed;

    return parse_unsigned(text, &seed) ? seed : random_hash(0, text, strlen(text));
}
