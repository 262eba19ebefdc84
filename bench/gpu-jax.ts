/** jax-js's samplers, for each row of the GPU benchmark that it has. Each is compiled as one function. */
import * as jax from "@jax-js/jax";
import { WEIGHTS, type Label, type Timing } from "../docs/site/gpu-check/speed.js";

const { random, numpy } = jax;

const SAMPLERS: Partial<Record<Label, (key: jax.Array, shape: number[]) => jax.Array>> = {
  random: (key, shape) => random.uniform(key, shape),
  "uniform(-1, 2)": (key, shape) => random.uniform(key, shape, { minval: -1, maxval: 2 }),
  standardNormal: (key, shape) => random.normal(key, shape),
  "normal(10, 3)": (key, shape) => random.normal(key, shape).mul(3).add(10),
  "lognormal(0, 0.5)": (key, shape) => random.lognormal(key, 0.5, shape),
  standardExponential: (key, shape) => random.exponential(key, shape),
  "exponential(3)": (key, shape) => random.exponential(key, shape).mul(3),
  standardCauchy: (key, shape) => random.cauchy(key, shape),
  laplace: (key, shape) => random.laplace(key, shape),
  logistic: (key, shape) => random.logistic(key, shape),
  gumbel: (key, shape) => random.gumbel(key, shape),
  "weibull(1.5)": (key, shape) => random.weibullMin(key, 1, 1.5, shape),
  "integers(2^32)": (key, shape) => random.bits(key, shape),
  "integers(1000)": (key, shape) => random.randint(key, { minval: 0, maxval: 1000, shape }),
  "geometric(0.2)": (key, shape) => random.geometric(key, 0.2, { shape }),
  "choice, 16 weights": (key, shape) =>
    random.choice(key, WEIGHTS.length, { shape, p: numpy.array([...WEIGHTS]) }),
  permutation: (key, [size]) => random.permutation(key, size),
};

/** jax-js makes one device for the process, from `navigator.gpu`. */
export async function startJax(gpu: GPU): Promise<{ device: GPUDevice; rival: Timing["rival"] }> {
  Object.defineProperty(globalThis, "navigator", { value: { gpu, userAgent: "Node" }, configurable: true });
  await jax.init("webgpu");
  jax.defaultDevice("webgpu");
  const tasks = Object.entries(SAMPLERS).map(([label, sample]) => {
    const compiled = jax.jit((key: jax.Array, size: number) => sample(key, [size]), { staticArgnums: [1] });
    return [
      label,
      async (size: number) => (await compiled(random.key(42), size).blockUntilReady()).dispose(),
    ];
  });
  return { device: jax.getWebGPUDevice(), rival: { name: "jax-js", tasks: Object.fromEntries(tasks) } };
}
