// The Wald (inverse Gaussian), for a mean and a scale in [1e-15, 1e15], by Michael, Schucany and Haas, "Generating random
// variates using transformations with multiple roots" (1976). The limits keep mean / scale within float32.
//
// The two roots are mean / r and mean * r, with r = 1 + w + sqrt(w (w + 2)). Written so, neither is a difference.

fn philox_wald_of(words: vec4<u32>, mean: f32, scale: f32) -> f32 {
  let normal = philox_normals_of(words.xy).x;
  let w = max(0.5 * normal * normal * philox_fence(mean / scale), 1e-30);
  let r = 1.0 + philox_fence(w + sqrt(w) * sqrt(w + 2.0));
  // The greater root has the chance 1 / (1 + r), so it is never taken from r = 2^32 up.
  return select(mean / r, mean * min(r, 0x1p32f), philox_positive(words.z) * (1.0 + r) < 1.0);
}

fn philox_wald(s: philox_source, mean: f32, scale: f32) -> f32 {
  let valid = philox_within(mean, 1e-15, 1e15) && philox_within(scale, 1e-15, 1e15);
  return bitcast<f32>(philox_nan_unless(valid, bitcast<u32>(philox_wald_of(philox_block(s), mean, scale))));
}
