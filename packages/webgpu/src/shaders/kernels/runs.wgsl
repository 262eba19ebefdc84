// The middle step of a running sum of `call.extra.x` terms, in 64-bit integers. Before it, a thread for each run of
// RUN terms has put their sum in `runs`. After it, `runs` holds the sum of all earlier runs, and then the total.

@group(0) @binding(4) var<storage, read_write> runs: array<Fixed>;

var<workgroup> shares: array<Fixed, WORKGROUP_SIZE>;

fn run_count() -> u32 {
  return (call.extra.x + RUN - 1u) / RUN;
}

// The first term of a run, and the first after it.
fn run_bounds(run: u32) -> vec2<u32> {
  return min(RUN * vec2(run, run + 1u), vec2(call.extra.x));
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn join_runs(@builtin(local_invocation_index) thread: u32) {
  let share = (run_count() + WORKGROUP_SIZE - 1u) / WORKGROUP_SIZE;
  let start = thread * share;
  let end = min(start + share, run_count());
  var sum = Fixed();
  for (var run = start; run < end; run++) {
    sum = fixed_add(sum, runs[run]);
  }
  shares[thread] = sum;
  workgroupBarrier();

  sum = Fixed();
  for (var other = 0u; other < thread; other++) {
    sum = fixed_add(sum, shares[other]);
  }
  for (var run = start; run < end; run++) {
    let own = runs[run];
    runs[run] = sum;
    sum = fixed_add(sum, own);
  }
  if (thread == WORKGROUP_SIZE - 1u) {
    runs[run_count()] = sum;
  }
}
