import { current } from "../builds.js";
import type { Contender } from "../timing.js";
import { loopSource } from "./loop.js";

let serial = 0;

/** Times an expression in this process, with the names of `scope`: by default, nprand's exports. */
export function inNode(setUp: string, expression: string, scope = current.scope): Contender {
  // The comment keeps V8 from sharing what it learnt from an equal source.
  const source = `${loopSource(setUp, expression)} // ${serial++}`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope)) as Contender;
}
