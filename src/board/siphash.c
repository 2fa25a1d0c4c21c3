#include "board/siphash.h"

enum { WORD_SIZE = 8, ROUNDS_A_WORD = 2, FINAL_ROUNDS = 4 };

static uint64_t little_endian(const uint8_t *bytes, size_t count)
{
    uint64_t word = 0;

    while (count--)
        word = word << 8 | bytes[count];
    return word;
}

static uint64_t rotate(uint64_t word, int bits)
{
    return word << bits | word >> (64 - bits);
}

static void mix(uint64_t v[4], int rounds)
{
    while (rounds--) {
        v[0] += v[1];
        v[2] += v[3];
        v[1] = rotate(v[1], 13) ^ v[0];
        v[3] = rotate(v[3], 16) ^ v[2];
        v[0] = rotate(v[0], 32) + v[3];
        v[2] += v[1];
        v[1] = rotate(v[1], 17) ^ v[2];
        v[3] = rotate(v[3], 21) ^ v[0];
        v[2] = rotate(v[2], 32);
    }
}

static void absorb(uint64_t v[4], uint64_t word)
{
    v[3] ^= word;
    mix(v, ROUNDS_A_WORD);
    v[0] ^= word;
}

uint64_t siphash(const uint8_t key[SIPHASH_KEY_SIZE], const void *message, size_t length)
{
    const uint8_t *bytes = message;
    size_t whole = length - length % WORD_SIZE;
    uint64_t low = little_endian(key, WORD_SIZE);
    uint64_t high = little_endian(key + WORD_SIZE, WORD_SIZE);
    uint64_t v[4] = {low ^ UINT64_C(0x736f6d6570736575), high ^ UINT64_C(0x646f72616e646f6d),
                     low ^ UINT64_C(0x6c7967656e657261), high ^ UINT64_C(0x7465646279746573)};

    for (size_t i = 0; i < whole; i += WORD_SIZE)
        absorb(v, little_endian(bytes + i, WORD_SIZE));
    absorb(v, little_endian(bytes + whole, length - whole) | (uint64_t)length << 56);
    v[2] ^= 0xff;
    mix(v, FINAL_ROUNDS);
    return v[0] ^ v[1] ^ v[2] ^ v[3];
}
