// PCG32 (XSH RR 64/32), from O'Neill, "PCG: A Family of Simple Fast Space-Efficient Statistically Good Algorithms for
// Random Number Generation" (2014). The state passes in and out, so one module serves any number of generators.
#include <stdint.h>

#define EXPORT(name) __attribute__((export_name(#name))) name

static uint32_t words[1024];

uint32_t *EXPORT(output)(void) { return words; }

// Writes `count` outputs, at most 1,024, and returns the state after them.
uint64_t EXPORT(generate)(uint64_t state, uint64_t increment, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    words[i] = __builtin_rotateright32((state ^ state >> 18) >> 27, state >> 59);
    state = state * 6364136223846793005u + increment;
  }
  return state;
}
