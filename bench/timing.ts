/** Times contenders turn and turn about, so that a machine whose speed drifts slows them all alike. */

/** Makes so many calls, and returns the seconds that they took. */
export type Contender = (calls: number) => number | Promise<number>;

/** Set by `--cpu-time`, which makes the contenders count their process's CPU time instead of the clock's. */
export const CPU_TIME = Boolean(process.env.NPRAND_BENCH_CPU_TIME);

/** On a busy machine the compiler's threads lag, so turns by CPU time are longer. */
const TURN_SECONDS = CPU_TIME ? 0.04 : 0.01;
const TURNS = 6;
const MANY_CALLS = 100;
/** Where single calls are long, the turns of all the contenders together end at about this time. */
const MOST_SECONDS = 30 * TURN_SECONDS;

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

interface Plan {
  calls: number;
  seconds: number;
}

/** Finds how many calls fill a turn, and warms the contender up until it no longer gets quicker. */
async function calibrate(contender: Contender): Promise<Plan> {
  for (let calls = 1, fullTurns = 0; ;) {
    const seconds = await contender(calls);
    fullTurns = seconds >= 0.8 * TURN_SECONDS ? fullTurns + 1 : 0;
    if (fullTurns >= (calls >= MANY_CALLS ? 3 : 1)) return { calls, seconds };
    if (fullTurns === 0) calls = Math.ceil(calls * Math.min(4, TURN_SECONDS / seconds));
  }
}

/** Returns each contender's nanoseconds for one call. */
export async function race(contenders: Contender[], turns?: number): Promise<number[]> {
  const plans: Plan[] = [];
  // In reverse, so that the first and the last contender equally often follow themselves.
  for (const contender of [...contenders].reverse()) plans.unshift(await calibrate(contender));
  turns ??= Math.min(TURNS, Math.ceil(MOST_SECONDS / sum(plans.map(({ seconds }) => seconds))));
  const times = contenders.map((): number[] => []);
  for (let turn = 0; turn < turns; turn++) {
    // Whoever follows a wait for Python finds the caches cold, so the order goes to and fro.
    const order = turn % 2 ? [...plans.keys()].reverse() : plans.keys();
    for (const i of order) {
      let seconds = await contenders[i](plans[i].calls);
      // A first call that was slow only once, or a late optimisation, leaves the turn too short.
      if (seconds < TURN_SECONDS / 3) ({ seconds } = plans[i] = await calibrate(contenders[i]));
      times[i].push((1e9 * seconds) / plans[i].calls);
    }
  }
  // Where a turn has few calls, garbage is collected in only some turns, and a median would leave that out.
  return times.map((each, i) => (plans[i].calls >= MANY_CALLS ? median(each) : sum(each) / each.length));
}
