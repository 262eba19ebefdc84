/**
 * Small faults in the shortcuts, for `mutate.js`. Each is `[file, text, its replacement]`, and must fail one of its
 * group's `tests`. No fault may reach the tests of another group, or make a sampler loop for ever.
 */
const generator = (name) => `generator/assembly/${name}.ts`;
const legacy = (name) => `legacy/assembly/${name}.ts`;

export const GROUPS = [
  {
    tests: /^normal$/,
    faults: [
      [generator("normal"), "0.25 * t", "0.19 * t"],
      [generator("normal"), " + 1e-9", ""],
    ],
  },
  {
    tests: /^exponential$/,
    faults: [
      [generator("exponential"), "u + 1e-6", "u - 1e-9"],
      [generator("exponential"), "u - 1e-6", "u + 1e-9"],
    ],
  },
  {
    tests: /^gamma .* Generator|^Generator's gamma/,
    faults: [
      [generator("gamma"), "0.75 * d", "0.74 * d"],
      [generator("gamma"), "1e-10 + 1e-14 * d", "1e-10"],
      [generator("gamma"), "1e-10 + 1e-14 * d", "0"],
      [generator("gamma"), "marginOf(d) + TWO_TO_MINUS_27", "marginOf(d)"],
      [generator("gamma"), "0.0331", "0.032"],
      [generator("gamma"), "d != latestD", "abs(d - latestD) > 0.5"],
      [generator("gamma-f32"), "1e-4 + 1e-5 * sqrt(f64(d))", "1e-4"],
      [generator("gamma-f32"), "0.0331", "0.032"],
    ],
  },
  {
    tests: /^Generator (binomial|geometric\(|the guide)/,
    faults: [
      [generator("binomial"), "n, reinterpret<u64>(p)", "n, 1"],
      [generator("binomial"), "ZERO_MASS_CACHE, n,", "ZERO_MASS_CACHE, n & 4095,"],
      [generator("binomial"), "min(n, 10)", "min(n, 11)"],
      [generator("guide"), "search(f64(i + 1) /", "search((f64(i + 1) + 1e-9) /"],
      [generator("guide"), "n != tableN || p != tableP", "n != tableN"],
      [generator("guide"), "n != tableN || p != tableP", "p != tableP"],
      [generator("btpe"), "setUpCount++", "setUpCount = 1"],
      [generator("btpe"), "trials != n || chance != p", "trials != n"],
      [generator("btpe"), "trials != n || chance != p", "chance != p"],
      [generator("guide"), "n == tableN && p == tableP;", "n == tableN;"],
      [generator("btpe"), "/ variance + 0.5)", "/ variance + 0.45)"],
    ],
  },
  {
    tests: /^Generator geometric$/,
    faults: [[generator("geometric"), "p != latestChance", "abs(p - latestChance) > 0.01"]],
  },
  {
    tests: /^Generator poisson/,
    faults: [
      [generator("ptrs"), "= 0.031", "= 0.029"],
      [generator("ptrs"), "0.9277", "0.93"],
      [generator("ptrs"), ">= 0.07", ">= 0.065"],
      [generator("ptrs"), "edge < 0.013", "edge < 0.02"],
      [generator("ptrs"), "LOG_FACTORIAL_CACHE, k,", "LOG_FACTORIAL_CACHE, k & 4095,"],
      [generator("ptrs"), "lam != mean", "!(abs(lam - mean) <= 1)"],
      [generator("ptrs"), "logMean = logOfMean;", "if (logMean != logMean) logMean = logOfMean;"],
      [generator("poisson"), "lam != latestMean", "abs(lam - latestMean) > 0.3"],
    ],
  },
  {
    tests: /^Generator hypergeometric/,
    faults: [
      [generator("hypergeometric"), "- 3 <=", "- 3.001 <="],
      [generator("hypergeometric"), "logRatio) < 1", "logRatio) < 0.999"],
      [generator("hypergeometric"), "(taken << 32) | k", "k"],
      [generator("hypergeometric"), "(fewer << 32) | more", "fewer"],
      [generator("hypergeometric"), " || draws != taken", ""],
      [generator("hypergeometric"), " || rarer != fewer", ""],
      [generator("hypergeometric"), " || commoner != more", ""],
    ],
  },
  {
    tests: /^Generator's zipf/,
    faults: [[generator("zipf"), "k, reinterpret<u64>(power)", "k, 1"]],
  },
  {
    tests: /^Generator vonmises/,
    faults: [[generator("vonmises"), "(2 - y)", "(2.001 - y)"]],
  },
  {
    tests: /^bounded integers|^the table .* (Generator is not shared|is cleared)/,
    faults: [
      [generator("integers"), "rest >= count ||", "rest >= count >> 2 ||"],
      [generator("integers"), "draw * count >= count ||", "draw * count >= count >> 4 ||"],
      [generator("integers"), "i32x4.splat(threshold)", "i32x4.splat(threshold - u32(threshold > 0))"],
      [generator("integers"), "i64(threshold >> 32)", "i64(threshold >> 32) - 1"],
      [generator("shuffle"), "i64(u32(product)) <= top", "i64(u32(product)) <= top >> 2"],
      ["generator/src/sampling/table.ts", "kept.fill(0, 0, length)", "kept.fill(0, 0, length >> 1)"],
      ["generator/src/sampling/table.ts", "if (table === kept) kept = undefined;", ""],
    ],
  },
  {
    tests: /^Generator's shuffle narrows/,
    faults: [[generator("shuffle"), "(mask >> 1) + 1", "(mask >> 1) - 2"]],
  },
  {
    tests: /^gamma .* RandomState/,
    faults: [
      [legacy("gamma"), "0.75 * (t * t)", "0.74 * (t * t)"],
      [legacy("gamma"), " + 1e-11", ""],
      [legacy("gamma"), "0.0331", "0.032"],
    ],
  },
  {
    tests: /^RandomState (binomial|geometric\(|the guide)/,
    faults: [
      [legacy("guide"), "MARGIN = 1e-6", "MARGIN = 0.0"],
      [legacy("memo"), " && load<f64>(entry, 8) == p", ""],
      [legacy("memo"), "load<i64>(entry) == ~n", "load<i64>(entry) != 0"],
      [
        legacy("binomial"),
        "store<i32>(entry, 1, KNOWN)",
        "store<i32>(entry, max(1, load<i32>(entry, KNOWN)), KNOWN)",
      ],
      [legacy("btpe"), "hat.known = 0;", ""],
      [legacy("geometric"), "assignShare(sum, sum + mass,", "assignShare(sum, sum + mass + 1e-9,"],
      [legacy("geometric"), "  clearGuide();", ""],
      [legacy("binomial"), "  clearGuide();", ""],
      [legacy("btpe"), "/ variance + 0.5)", "/ variance + 0.45)"],
    ],
  },
  {
    tests: /^RandomState geometric$/,
    faults: [[legacy("geometric"), "p != latestChance", "abs(p - latestChance) > 0.01"]],
  },
  {
    tests: /^RandomState poisson/,
    faults: [
      [legacy("poisson"), "= 0.031", "= 0.029"],
      [legacy("poisson"), "0.9277", "0.93"],
      [legacy("poisson"), ">= 0.07", ">= 0.065"],
      [legacy("poisson"), "us < 0.013", "us < 0.02"],
      [legacy("poisson"), "lam != latestMean", "abs(lam - latestMean) > 1"],
      [legacy("poisson"), "lam != meanOfLimit", "abs(lam - meanOfLimit) > 0.3"],
    ],
  },
  {
    tests: /^RandomState hypergeometric/,
    faults: [
      [legacy("hypergeometric"), "- 3 > t", "- 3.001 > t"],
      [legacy("hypergeometric"), "(x - t) >= 1", "(x - t) >= 0.999"],
      [legacy("maths/log-gamma"), "usize(i32(x)) << 3", "usize(i32(x) & 511) << 3"],
    ],
  },
  {
    tests: /^RandomState's zipf/,
    faults: [
      [legacy("zipf"), "-44 * power", "-43.66 * power"],
      [legacy("zipf"), "if (x == 1) return 1", "if (x <= 2) return i64(x)"],
    ],
  },
  {
    tests: /^RandomState vonmises/,
    faults: [[legacy("vonmises"), "(2 - y)", "(2.001 - y)"]],
  },
  {
    tests: /^RandomState's shuffle narrows/,
    faults: [[legacy("shuffle"), "max(last, mask >> 1)", "max(last, (mask >> 1) - u32(mask == 4095))"]],
  },
  {
    tests: /^Generator .* (choice of \d+ at|prepareChoice)|change their item/,
    faults: [
      ["generator/src/sampling/inverse-cdf.ts", "<= i / parts", "<= (i + 1e-9) / parts"],
      ["generator/src/sampling/inverse-cdf.ts", "<= i / parts", "<= (i - 1e-9) / parts"],
      ["generator/src/sampling/inverse-cdf.ts", "[middle] > u", "[middle] >= u"],
      ["generator/src/sampling/normalise.ts", "length > 128", "length > 127"],
    ],
  },
  {
    tests: /^RandomState .* choice of \d+ at/,
    faults: [
      ["legacy/src/indices.ts", "* cells <= cell", "* cells <= cell + 1e-9"],
      ["legacy/src/indices.ts", "* cells <= cell", "* cells <= cell - 1e-9"],
      ["legacy/src/indices.ts", "[middle] > u", "[middle] >= u"],
    ],
  },
  {
    tests: /^the table .* RandomState is not shared/,
    faults: [["legacy/src/shuffling.ts", "kept = undefined;", ""]],
  },
  {
    tests: /^the GPU's/,
    faults: [
      ["webgpu/src/shaders/samplers/many-events.wgsl", "0.98 * (0.92", "1.02 * (0.92"],
      ["webgpu/src/shaders/samplers/many-events.wgsl", "1.01 * (2.83", "0.99 * (2.83"],
      ["webgpu/src/shaders/samplers/many-events.wgsl", "edge >= 0.07", "edge >= 0.06"],
    ],
  },
  {
    tests: /^MT19937's jump/,
    faults: [["bitgen-mt19937/src/jump.ts", "held === jumps", "held !== undefined"]],
  },
  {
    tests: /^(gamma|binomial|vonmises)variate|^'?(sin|cos|acos)\b/,
    faults: [
      ["python/src/methods/gammavariate.ts", "2.504077396776274", "2.505"],
      ["python/src/methods/binomialvariate.ts", "0.92 -", "0.93 -"],
      ["python/src/methods/vonmisesvariate.ts", "1 - d * d", "1 - 0.69 * d * d"],
      ["math/assembly/sin-cos.ts", "[6.661338147750939e-16,", "[6.661338147750939e-18,"],
      ["math/assembly/acos.ts", "[3.552713678800501e-15,", "[3.552713678800501e-18,"],
    ],
  },
];
