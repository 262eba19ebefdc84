// The last step of a float32 draw, with each operation rounded as on the CPU.

override SCALED = false;
override SHIFTED = false;

fn transform(standard: u32) -> u32 {
  var x = standard;
  if (SCALED) {
    x = float_mul(batch.scale, x);
  }
  if (SHIFTED) {
    x = float_add(batch.offset, x);
  }
  return x;
}
