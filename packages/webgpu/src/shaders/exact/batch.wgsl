// A batch: a stretch of the stream, and the part of the output that it fills.
//
// A position counts 32-bit words, eight to a block. Blocks 0 and 1 are what the bit generator's state already holds
// (its spare half word and its buffer), and block 2 comes from the next counter. stream.ts lays them out.

struct Block {
  low: vec4<u32>,
  high: vec4<u32>,
}

struct Batch {
  held: array<Block, 2>,
  // What the first two rounds make of the key and the counter's upper 192 bits, before and after a carry into those.
  // head-start.ts computes them, and the key of the third round.
  head_starts: array<Block, 2>,
  key: vec4<u32>,
  // The low 64 bits of the counter of block 0.
  counter: vec2<u32>,
  // The positions of the first word to consume, and of the end of the batch.
  first: u32,
  end: u32,
  // The words of `output` to write, at most.
  output_start: u32,
  output_count: u32,
  // The blocks after the first workgroup's that a direct draw leaves to its INTERIOR kernel.
  interior: u32,
  // The batch's place in its submission, and the `end` of the next, or 0 if there is none.
  number: u32,
  next_end: u32,
  // A distribution's loc and scale as float32 bits, or the least integer and the number of integers modulo 2^32.
  offset: u32,
  scale: u32,
  // For integers: 2^32 modulo their number.
  reject_below: u32,
}

// Whether the kernel meets no held block, no carry and no end of the output, and so need not test for them.
override INTERIOR = false;

@group(0) @binding(0) var<uniform> batch: Batch;
@group(0) @binding(1) var<storage, read_write> output: array<u32>;

fn words_of(block: u32) -> Block {
  let counter = philox_add64(batch.counter, vec2(block, 0u));
  let carried = !INTERIOR && counter.y < batch.counter.y;
  let low = select(batch.head_starts[0].low, batch.head_starts[1].low, carried);
  let high = select(batch.head_starts[0].high, batch.head_starts[1].high, carried);
  let p = philox_times_multiplier0(counter);
  let q = philox_times_multiplier1(p.zw ^ low.zw);
  var s = philox_state64(vec4(q.zw ^ low.xy, q.xy), vec4(p.xy ^ high.xy, high.zw), batch.key);
  s = philox_round64(philox_round64(philox_round64(philox_round64(s))));
  s = philox_round64(philox_round64(philox_round64(philox_round64(s))));
  if (!INTERIOR && block < 2u) {
    return batch.held[block];
  }
  return Block(s.low, s.high);
}
