/** Times contenders turn and turn about, so that a machine whose speed drifts slows them all alike. */

/** Makes so many calls, and returns the seconds that they took. */
export type Contender = (calls: number) => number | Promise<number>;

/** A turn is long enough to hold its share of garbage collection. */
const TURN_SECONDS = 0.04;
const TURNS = 8;
/** Calls that take longer than this get fewer turns. */
const SLOW_SECONDS = 0.25;

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The median of the ratios of two contenders' times, each taken within one turn. */
export function ratioWithinTurns(above: number[], below: number[]): number {
  return median(above.map((time, turn) => time / below[turn]));
}

/** Finds how many calls fill a turn, which also warms the code up. */
async function calibrate(contender: Contender): Promise<{ calls: number; seconds: number }> {
  for (let calls = 1; ; calls *= 2) {
    const seconds = await contender(calls);
    if (seconds >= TURN_SECONDS && (await contender(calls)) >= TURN_SECONDS) return { calls, seconds };
  }
}

/** Returns each contender's nanoseconds for one call, in each turn. */
export async function takeTurns(contenders: Contender[], most = TURNS): Promise<number[][]> {
  const plans = [];
  for (const contender of contenders) plans.push(await calibrate(contender));
  const times = contenders.map((): number[] => []);
  const turns = plans.some(({ seconds }) => seconds > SLOW_SECONDS) ? 3 : most;
  for (let turn = 0; turn < turns; turn++) {
    // Whoever follows a wait for Python finds the caches cold, so the order goes to and fro.
    const order = turn % 2 ? [...plans.keys()].reverse() : plans.keys();
    for (const i of order) times[i].push((1e9 * (await contenders[i](plans[i].calls))) / plans[i].calls);
  }
  return times;
}

/** Returns each contender's median nanoseconds for one call. */
export async function race(contenders: Contender[]): Promise<number[]> {
  return (await takeTurns(contenders)).map(median);
}
