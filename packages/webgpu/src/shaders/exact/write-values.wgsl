// Pass 4, with a thread for each block.

// Returns the index of the next value.
fn write_value(index: u32, position: u32, dropped: u32) -> u32 {
  if (dropped == 0u && index < batch.output_count) {
    output[batch.output_start + index] = transform(values[position]);
  }
  return index + u32(dropped == 0u);
}

fn write_four(start: u32, position: u32, dropped: u32) -> u32 {
  var index = write_value(start, position, dropped & 1u);
  index = write_value(index, position + 1u, dropped & 2u);
  index = write_value(index, position + 2u, dropped & 4u);
  return write_value(index, position + 3u, dropped & 8u);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn write_values(@builtin(global_invocation_id) id: vec3<u32>) {
  let position = 8u * id.x;
  if (position >= batch.end) {
    return;
  }
  let dropped = marks[id.x].dropped;
  let index = chunks[id.x / CHUNK_BLOCKS].values_before + marks[id.x].values_before;
  write_four(write_four(index, position, dropped), position + 4u, dropped >> 4u);
}
