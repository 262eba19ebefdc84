/** One of the separate processes beside which the pool is timed. It draws so many values at each message, and answers. */
import { defaultRng } from "nprand";

const size = Number(process.argv[2]);
const rng = defaultRng(process.pid);
const out = new Float64Array(size);

process.on(
  "message",
  (/** @type {{ method: "random" | "standardNormal", keeps: boolean }} */ { method, keeps }) => {
    process.send?.((keeps ? rng[method]({ out }) : rng[method](size)).length);
  },
);
