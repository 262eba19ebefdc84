// `permutation`: item i has block i as its key, first word highest, and its value is the number of lesser keys. So all
// orders are equally likely, which a keyed bijection could not give.
//
// Uniform keys need no general sort. Their top bits spread the `call.extra.y` items over `call.extra.x` buckets, a few to
// each. An item's value is the count of the earlier buckets, plus that of the lesser keys in its own. Threads enter a
// bucket's list in any order, which changes neither.

struct Bucket {
  // An item plus 1, or 0 for none, as is each of `links`.
  last: atomic<u32>,
  // The bucket's items, and after `count_runs` those of the earlier buckets in its run.
  count: atomic<u32>,
}

@group(0) @binding(5) var<storage, read_write> buckets: array<Bucket>;
// The first word of each key. The rest is made again for a tie.
@group(0) @binding(6) var<storage, read_write> keys: array<u32>;
@group(0) @binding(7) var<storage, read_write> links: array<u32>;

// A bucket holds fewer than four items on average, and more than this with a chance below 1e-53.
const LONGEST_LIST = 64u;

fn key_of(item: u32) -> vec4<u32> {
  return philox4x32(counter_at(item, 0u), call.key);
}

fn bucket_of(word: u32) -> u32 {
  return word >> (32u - firstLeadingBit(call.extra.x));
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn fill_buckets(thread: Thread) {
  let item = call.first + number_of(thread);
  if (item < call.extra.y) {
    let word = key_of(item).x;
    keys[item] = word;
    links[item] = atomicExchange(&buckets[bucket_of(word)].last, item + 1u);
    atomicAdd(&buckets[bucket_of(word)].count, 1u);
  }
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn count_runs(thread: Thread) {
  let run = call.first + number_of(thread);
  let bounds = run_bounds(run);
  var sum = 0u;
  for (var i = bounds.x; i < bounds.y; i++) {
    sum += atomicExchange(&buckets[i].count, sum);
  }
  if (run < run_count()) {
    runs[run] = Fixed(sum, 0u);
  }
}

// Philox is a bijection of the counter, so no two keys are equal.
fn wins_tie(item: u32, other: u32) -> bool {
  let a = key_of(item);
  let b = key_of(other);
  return a.y < b.y || (a.y == b.y && fixed_less(a.wz, b.wz));
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn main(thread: Thread) {
  let index = number_of(thread);
  if (index >= call.count) {
    return;
  }
  let item = call.first + index;
  let word = keys[item];
  let bucket = bucket_of(word);
  var lesser = runs[bucket / RUN].x + atomicLoad(&buckets[bucket].count);
  var link = atomicLoad(&buckets[bucket].last);
  for (var seen = 0u; seen < LONGEST_LIST && link != 0u; seen++) {
    let other = link - 1u;
    let other_word = keys[other];
    lesser += u32(other_word < word);
    if (other_word == word && other != item) {
      lesser += u32(wins_tie(other, item));
    }
    link = links[other];
  }
  output[word_of(call.output, item)] = lesser;
  sign_receipt(index);
}
