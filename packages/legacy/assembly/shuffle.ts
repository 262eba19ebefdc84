/**
 * The draws of a Fisher–Yates shuffle. For each place from the top down to 1, a partner at or below it is drawn by
 * masked rejection, with one word for each attempt. The parameter is the top place; JavaScript swaps the items.
 */
import { integerParameter, OUT } from "../../core/assembly/block";
import { close32, open32, windowEnd } from "../../core/assembly/words";

export function partners(n: i32, start: u32): void {
  let place = u32(integerParameter(0, 0)) - start;
  const last = place - u32(n);
  let to = OUT;
  while (place > last) {
    const mask = u32.MAX_VALUE >> clz(place);
    let at = open32();
    // No more attempts than places are left with this mask, and no branch on their success.
    const stop = min(windowEnd(), at + (usize(place - max(last, mask >> 1)) << 2));
    for (; at < stop; at += 4) {
      const partner = load<u32>(at) & mask;
      const good = u32(partner <= place);
      store<u32>(to, partner);
      to += good << 2;
      place -= good;
    }
    close32(stop);
  }
}
