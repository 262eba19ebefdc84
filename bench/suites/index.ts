/** Every suite, in the order in which `all` runs them: those of the README's headline and of the targets first. */
import { calls } from "./calls.js";
import { covariance } from "./covariance.js";
import { engines } from "./engines.js";
import { extending } from "./extending.js";
import { lifecycle } from "./lifecycle.js";
import { methods } from "./methods.js";
import { mini } from "./mini.js";
import { peers } from "./peers.js";
import { pool } from "./pool.js";
import { python, torch } from "./ports.js";
import { scalars } from "./scalars.js";
import { short } from "./short.js";
import { sizes } from "./sizes.js";
import type { Suite } from "./suite.js";
import { table } from "./table.js";

export const SUITES: Record<string, Suite> = {
  table,
  scalars,
  short,
  methods,
  engines,
  calls,
  pool,
  sizes,
  covariance,
  lifecycle,
  extending,
  python,
  torch,
  mini,
  peers,
};
