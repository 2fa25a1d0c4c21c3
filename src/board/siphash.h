/* SipHash-2-4 (Aumasson and Bernstein, 2012): a hash whose results do not give its key away. */
#ifndef KARST_BOARD_SIPHASH_H
#define KARST_BOARD_SIPHASH_H

#include "base/common.h"

enum { SIPHASH_KEY_SIZE = 16 };

uint64_t siphash(const uint8_t key[SIPHASH_KEY_SIZE], const void *message, size_t length);

#endif
