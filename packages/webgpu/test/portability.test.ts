/** What WGSL and the operating systems allow a GPU to do, and the software adapters do not. */
import { Philox } from "@nprand/bitgen-philox";
import { Generator } from "@nprand/generator";
import { GpuGenerator } from "@nprand/webgpu";
import { describe, expect, test } from "vitest";
import { CASES, labelOf, testCase } from "../../../docs/site/gpu-check/cases.js";
import { LEVEL } from "../../../docs/site/gpu-check/fit.js";
import { samplerOn, spyOn, withMembers } from "./support/sampler.js";
import { expectSameBits, fastest, onEachAdapter } from "./support/suite.js";
import { blunt, ORDERS, regroup } from "./support/unkind-compiler.js";

test("regrouping opens brackets and names, and leaves a divisor alone", () => {
  const code = "fn g() { let y = c * a; return (b * a) * y + f(b * a) * (d + e) / b * a; }";
  expect(regroup(code, ORDERS.ascending).replaceAll(" ", "")).toBe(
    "fng(){lety=(a*c);return(a*a*b*c)+((d+e)*f((a*b)))/b*a;}",
  );
});

onEachAdapter((device, adapter) => {
  if (adapter !== fastest) return void test.skip("these tests do not depend on the adapter");
  const rewriting = (rewrite: (code: string) => string) =>
    withMembers(device, {
      createShaderModule: ({ code }: GPUShaderModuleDescriptor) =>
        device.createShaderModule({ code: rewrite(code) }),
    });
  const withoutFloats = ["random", "integers", "choice"];

  describe.for([
    ["ascending", 1],
    ["descending", -1],
  ] as const)("with products in %s order, and the worst log and exp of the sign %i", ([order, sign]) => {
    const unkind = rewriting((code) => blunt(regroup(code, ORDERS[order]), sign));
    test.for(
      CASES.filter(({ method }) => !withoutFloats.includes(method)).map((c) => [labelOf(c), c] as const),
    )("%s fits", async ([, tested]) => {
      expect(await testCase(await samplerOn(unkind, 1), tested, 2 ** 15)).toBeGreaterThan(LEVEL);
    });
  });

  test("without philox_fence, regrouping spoils a gamma with a huge scale", async () => {
    const unfenced = rewriting((code) =>
      regroup(
        code.replace(/= philox_fence\((.+)\);/g, "= $1;").replace("select(first, 0.0, overflows)", "first"),
        ORDERS.ascending,
      ),
    );
    const tested = CASES.find((c) => labelOf(c) === "gamma(0.01, 1e+30)")!;
    expect(await testCase(await samplerOn(unfenced, 1), tested, 2 ** 15)).toBeLessThan(LEVEL);
  });

  test("uniform stays within its bounds when it is compiled as an interpolation", async () => {
    const sum = "low + (high - low) * philox_fence(philox_uniform(word))";
    const lerp = rewriting((code) => {
      expect(code).toContain(sum);
      return code.replace(
        sum,
        "min(low * (1.0 - philox_uniform(word)), 3e38) + min(high * philox_uniform(word), 3e38)",
      );
    });
    const sampler = await samplerOn(lerp, 2);
    for (const bounds of [
      [0.1, 0.1],
      [0.1, 0.1000001],
      [-7.000001, -7],
      [1000.1, 1000.2],
    ]) {
      const [low, high] = bounds.map(Math.fround);
      const values: Float32Array = await sampler.uniform(low, high, 2 ** 14).read();
      expect(
        values.find((x) => !(x === low || (x > low && x < high))),
        `${bounds}`,
      ).toBeUndefined();
    }
  });

  /** Returns the threads of each submission from now on. */
  function watchSubmissions(): number[] {
    const threads = [0];
    const { dispatchWorkgroups } = GPUComputePassEncoder.prototype;
    const { submit } = GPUQueue.prototype;
    spyOn(GPUComputePassEncoder.prototype, "dispatchWorkgroups").mockImplementation(function (
      this: any,
      x: any,
      y: any = 1,
    ) {
      threads[threads.length - 1] += 128 * x * y;
      return dispatchWorkgroups.call(this, x, y);
    });
    spyOn(GPUQueue.prototype, "submit").mockImplementation(function (this: any, commands: any) {
      threads.push(0);
      return submit.call(this, commands);
    });
    return threads;
  }

  test("a large call is divided among submissions, with the values that it has in one encoder", async () => {
    const [sampler, twin] = [await samplerOn(device, 3), await samplerOn(device, 3)];
    const size = 2 ** 22 + 1001;
    const threads = watchSubmissions();
    const [gammas, order] = [sampler.gamma(2, 3, size), sampler.permutation(size)];
    expect(Math.max(...threads)).toBe(2 ** 22);

    const encoder = device.createCommandEncoder();
    const before = threads.length;
    const whole = twin.gamma(2, 3, size, { encoder });
    expect(threads).toHaveLength(before);
    device.queue.submit([encoder.finish()]);
    expectSameBits(await gammas.read(), await whole.read());
    const seen = new Uint8Array(size);
    for (const item of await order.read()) seen[item] = 1;
    expect(seen.indexOf(0)).toBe(-1);
  });

  test("so is one of GpuGenerator, with the CPU's values", async () => {
    const gpu = await GpuGenerator.create(new Philox(4), { device });
    const size = 2 ** 25 + 1001;
    const threads = watchSubmissions();
    const values = await gpu.random(size, "float32");
    // A thread makes a block of eight words.
    expect(Math.max(...threads)).toBeLessThan(2 ** 22 + 2 ** 12);
    expect(threads.filter(Boolean)).toHaveLength(2);
    expectSameBits(await values.read(), new Generator(new Philox(4)).random(size, "float32"));
    gpu.destroy();
  });
});
