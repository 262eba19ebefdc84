/**
 * The ziggurats of Marsaglia and Tsang (2000). For each of 256 layers: the bound K of its core, its width W for each
 * unit of a draw, and the density F at its edge; and the same for float32. Layer 0 is the base, and layer 1 the top.
 *
 * Written out, they would be 18 KB that do not compress. So they are built at the start from the rule that all layers
 * have one area, and each entry is corrected to NumPy's last bit before the next is derived from it.
 */
import { log } from "../maths";
import {
  EXPONENTIAL_BASE_DENSITY,
  EXPONENTIAL_BASE_WIDTH,
  EXPONENTIAL_CORRECTIONS,
  NORMAL_BASE_DENSITY,
  NORMAL_BASE_WIDTH,
  NORMAL_CORRECTIONS,
} from "./ziggurat-corrections";

// Where each table lies in a ziggurat's memory.
const K: usize = 0;
const W: usize = 2048;
const F: usize = 4096;
const K32: usize = 6144;
const W32: usize = 7168;
const F32: usize = 8192;

const NORMAL: usize = memory.data(9216, 16);
export const NORMAL_K: usize = NORMAL + K;
export const NORMAL_W: usize = NORMAL + W;
export const NORMAL_F: usize = NORMAL + F;
export const NORMAL_K32: usize = NORMAL + K32;
export const NORMAL_W32: usize = NORMAL + W32;
export const NORMAL_F32: usize = NORMAL + F32;

const EXPONENTIAL: usize = memory.data(9216, 16);
export const EXPONENTIAL_K: usize = EXPONENTIAL + K;
export const EXPONENTIAL_W: usize = EXPONENTIAL + W;
export const EXPONENTIAL_F: usize = EXPONENTIAL + F;
export const EXPONENTIAL_K32: usize = EXPONENTIAL + K32;
export const EXPONENTIAL_W32: usize = EXPONENTIAL + W32;
export const EXPONENTIAL_F32: usize = EXPONENTIAL + F32;

function build(tables: usize, baseWidth: f64, baseDensity: f64, corrections: usize): void {
  const bits: i64 = tables == NORMAL ? 52 : 53;
  const scale = f64(i64(1) << bits);
  const area = baseWidth * scale * baseDensity;
  store<f64>(tables, baseWidth, W);
  store<f64>(tables, baseDensity, F + 255 * 8);

  for (let at = tables + 255 * 8; at > tables; at -= 8) {
    const density = load<f64>(at, F);
    const edge = tables == NORMAL ? sqrt(-2 * log(density)) : -log(density);
    store<i64>(at, reinterpret<i64>(edge / scale) + load<i8>(corrections++), W);
    const above = density + area / (load<f64>(at, W) * scale);
    store<i64>(at - 8, reinterpret<i64>(above) + load<i8>(corrections++), F);
  }

  for (let layer: usize = 0; layer < 256; layer++) {
    const at = tables + layer * 8;
    const inner = layer == 1 ? 0 : load<f64>(tables + ((layer - 1) & 255) * 8, W);
    store<i64>(at, i64((inner / load<f64>(at, W)) * scale) + load<i8>(corrections++), K);
  }

  const unit = i64(1) << (bits - 23);
  for (let layer: usize = 0; layer < 256; layer++) {
    const from = tables + layer * 8;
    const to = tables + layer * 4;
    store<i32>(to, i32((load<i64>(from, K) + (unit >> 1)) >> (bits - 23)) + load<i8>(corrections++), K32);
    store<i32>(to, reinterpret<i32>(f32(load<f64>(from, W) * f64(unit))) + load<i8>(corrections++), W32);
    store<i32>(to, reinterpret<i32>(f32(load<f64>(from, F))) + load<i8>(corrections++), F32);
  }
}

build(NORMAL, NORMAL_BASE_WIDTH, NORMAL_BASE_DENSITY, NORMAL_CORRECTIONS);
build(EXPONENTIAL, EXPONENTIAL_BASE_WIDTH, EXPONENTIAL_BASE_DENSITY, EXPONENTIAL_CORRECTIONS);
