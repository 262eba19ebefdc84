// What NumPy's two float32 ziggurats share (Marsaglia and Tsang, 2000). Each says where its layers are, in FIRST_LAYER.

fn point_in_layer(layer: u32, bits: u32) -> FirstTry {
  let index = FIRST_LAYER + layer;
  let x = float_mul_ordinary(float_of(bits), tables.layers[index].unit);
  return FirstTry(x, bits < tables.layers[index].sure_below);
}

// Draws a height in the layer. Positive floats are ordered as their bits are.
fn height_in_layer(layer: u32, word: u32) -> u32 {
  let index = FIRST_LAYER + layer;
  let above = float_mul_ordinary(tables.layers[index].height, bitcast<u32>(philox_uniform(word)));
  return float_add(above, tables.layers[index].bottom);
}
