// Pass 3, in one workgroup, with a span of chunks for each thread.
//
// The first chunk's entry is known. Each later chunk is right if it enters where a right one exits. So the batch ends at
// the first seam whose sides disagree, and the host submits the rest again from the true position.

struct Span {
  count: u32,
  broken: bool,
}

var<workgroup> spans: array<Span, WORKGROUP_SIZE>;

fn chain_ends_after(chunk: u32) -> bool {
  let next = chunk + 1u;
  return next * CHUNK_WORDS == batch.end || chunks[chunk].exit != chunks[next].entry;
}

// The position after the attempt that gives a chunk's `count`th value.
fn position_after(chunk: u32, count: u32) -> u32 {
  var left = count;
  for (var at = chunk * CHUNK_WORDS; at < (chunk + 1u) * CHUNK_WORDS; at++) {
    let mark = (marks[at / 8u].dropped >> (at % 8u)) & CONSUMED;
    if (left == 0u && mark != CONSUMED) {
      return at;
    }
    left -= u32(mark == 0u);
  }
  return chunks[chunk].exit;
}

fn report(count: u32, position: u32) {
  let left = batch.output_count - count;
  let goes_on = left > 0u && position >= BATCH_STRIDE + HELD_WORDS;
  let next_end = select(0u, batch.next_end, goes_on);
  outcome = Outcome(position - BATCH_STRIDE, next_end, batch.output_start + count, left, position, batch.number);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn join_chunks(@builtin(local_invocation_index) thread: u32) {
  let total = batch.end / CHUNK_WORDS;
  let share = (total + WORKGROUP_SIZE - 1u) / WORKGROUP_SIZE;
  let start = min(thread * share, total);
  let end = min(start + share, total);

  var own = Span(0u, false);
  for (var chunk = start; chunk < end && !own.broken; chunk++) {
    own = Span(own.count + chunks[chunk].count, chain_ends_after(chunk));
  }
  spans[thread] = own;
  workgroupBarrier();

  var before = Span(0u, false);
  for (var other = 0u; other < thread && !before.broken; other++) {
    before = Span(before.count + spans[other].count, spans[other].broken);
  }

  // A chunk that is wrong, or not needed, is numbered past the end of the output.
  let wanted = batch.output_count;
  var count = select(min(before.count, wanted), wanted, before.broken);
  var last = total;
  for (var chunk = start; chunk < end; chunk++) {
    chunks[chunk].values_before = count;
    let after = count + chunks[chunk].count;
    let is_last = count < wanted && (after >= wanted || chain_ends_after(chunk));
    last = select(last, chunk, is_last);
    count = select(min(after, wanted), wanted, is_last);
  }
  if (last < total) {
    let found = chunks[last];
    if (found.values_before + found.count < wanted) {
      report(found.values_before + found.count, found.exit);
    } else {
      report(wanted, position_after(last, wanted - found.values_before));
    }
  }
}
