// The constants of the ziggurats, exp and log. tables.ts computes them.

const LOG_TERMS = 9;
// The first and last places of two polynomials in `exp_series`.
const TAYLOR = vec2(0, 6);
const EXPF_CUBIC = vec2(7, 10);

struct Layer {
  // A point whose 23 bits are below this lies under the layer above, and so under the curve.
  sure_below: u32,
  // The rest are float32 bits: x for each unit of those 23 bits, the density at the bottom, and the layer's height.
  unit: u32,
  bottom: u32,
  height: u32,
}

struct Logarithm {
  // The logarithm, in Q5.59, of the reciprocal, in Q1.8.
  logarithm: Fixed,
  reciprocal: u32,
}

struct Tables {
  // The normal's, then the exponential's.
  layers: array<Layer, 512>,
  logs: array<Logarithm, 64>,
  log_series: array<Fixed, LOG_TERMS>,
  powers: array<Fixed, 32>,
  exp_series: array<Fixed, EXPF_CUBIC.y + 1>,
}

@group(0) @binding(2) var<storage, read> tables: Tables;
