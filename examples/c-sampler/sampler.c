// Samplers on any bit generator. sampler.py has the same loops on NumPy's.
#include "nprand.h"

#define EXPORT(name) __attribute__((export_name(#name))) name

// Where the linker's own data ends. The caller may use the memory from here on.
extern char __heap_base;
void *EXPORT(heap)(void) { return &__heap_base; }

// The least of samplers, which shows what `fill_double` costs.
void EXPORT(uniforms)(double *values, size_t n) { fill_double(values, n); }

// Von Neumann's exponential (1951), which only compares uniforms: u is kept if a falling run from it has an odd length.
double EXPORT(exponential)(void) {
  for (double whole = 0;; whole++) {
    double u = next_double(), last = u, next;
    int length = 1;
    for (; (next = next_double()) < last; last = next) length++;
    if (length % 2) return whole + u;
  }
}

// The number of heads in `tosses` tosses of a fair coin, a bit for each.
int EXPORT(heads)(int tosses) {
  int count = 0;
  for (; tosses >= 64; tosses -= 64) count += __builtin_popcountll(next_uint64());
  for (; tosses > 0; tosses -= 32) count += __builtin_popcount(next_uint32() >> (tosses < 32 ? 32 - tosses : 0));
  return count;
}

// Writes `n` points that are uniform in the unit ball, by rejection from the cube. Each round asks for no more uniforms
// than the missing points need, so none is wasted, and the stream ends where a loop over `next_double` would leave it.
void EXPORT(ball)(double (*points)[3], size_t n) {
  for (size_t kept = 0; kept < n;) {
    fill_double(points[kept], 3 * (n - kept));
    for (size_t i = kept; i < n; i++) {
      double x = 2 * points[i][0] - 1, y = 2 * points[i][1] - 1, z = 2 * points[i][2] - 1;
      points[kept][0] = x, points[kept][1] = y, points[kept][2] = z;
      kept += x * x + y * y + z * z < 1;
    }
  }
}
