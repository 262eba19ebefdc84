/** Every fault rejects with its cause, and leaves the bit generator unlocked where it was. */
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PCG64 } from "@nprand/bitgen-pcg64";
import { Philox } from "@nprand/bitgen-philox";
import { Generator } from "@nprand/generator";
import { GpuGenerator } from "@nprand/webgpu";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { deviceOf } from "./support/adapters.js";
import { CALLS, draw, type Call } from "./support/calls.js";
import { runNode } from "./support/run-node.js";
import { expectSameBits, fastest, onEachAdapter } from "./support/suite.js";
import { twins } from "./support/twins.js";

const dtype = "float32";
const KINDS = [CALLS["random, float32"], CALLS.standardNormal];

const CREATE = "await GpuGenerator.create(new Philox(1)).catch((error) => console.log(error.message));";

describe("create", () => {
  test.for([
    [[new PCG64(1)], "bitGenerator must be a Philox, got a PCG64"],
    [[42], "bitGenerator must be a Philox, got 42"],
    [[new Generator(new Philox(1))], "bitGenerator must be a Philox"],
    [[new Philox(1), { device: "gpu" }], 'device must be a GPUDevice, got "gpu"'],
    [[new Philox(1), { adapter: 1 }], "adapter"],
  ] as [any[], string][])("refuses its arguments: %#", async ([args, message]) => {
    const error = await GpuGenerator.create(args[0], args[1]).catch((error) => error);
    expect(String(error)).toMatch(/^TypeError: GpuGenerator.create: /);
    expect(error.message).toContain(message);
  });

  test("is the only way to a generator", () => {
    expect(() => new (GpuGenerator as any)(new Philox(1))).toThrow("use await GpuGenerator.create");
  });

  test("says how to get WebGPU where the webgpu package is not installed", () => {
    const cwd = mkdtempSync(join(tmpdir(), "nprand-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const scope = join(cwd, "node_modules/@nprand");
    mkdirSync(scope, { recursive: true });
    for (const name of ["core", "seedsequence", "bitgen-philox"])
      symlinkSync(realpathSync(`packages/${name}`), join(scope, name), "junction");
    for (const name of ["dist", "package.json"])
      cpSync(`packages/webgpu/${name}`, join(scope, "webgpu", name), { recursive: true });
    expect(runNode(CREATE, {}, { cwd })).toContain('run "npm install webgpu", or pass a device');
  });
});

onEachAdapter((device, adapter) => {
  const { STORAGE, VERTEX, COPY_SRC } = GPUBufferUsage;
  const storage = (size: number, usage = STORAGE) => device.createBuffer({ size, usage });
  const onLinux = test.runIf(process.platform === "linux");

  /** Checks the rejection, and that the next call is still the CPU's. */
  async function expectFault(call: (gpu: any) => Promise<unknown>, message: string | RegExp): Promise<void> {
    const { bits, gpu, agree } = await twins(device, 1);
    await agree(CALLS["random, float32"], 3);
    const before = bits.state;
    expect(String(await call(gpu).catch((error) => error))).toMatch(message);
    expect(bits.state).toEqual(before);
    for (const kind of KINDS) await agree(kind, 7);
  }

  test("without a device, create finds one, and the process can still end", () => {
    const code = `
      const gpu = await GpuGenerator.create(new Philox(42));
      console.log(await (await gpu.randomRaw(1)).read().then(String));`;
    expect(runNode(code, adapter.env)).toBe("1587852024645073290");
  });

  onLinux("without an adapter, create gives advice", () => {
    expect(runNode(CREATE, { VK_ICD_FILENAMES: "/dev/null" })).toMatch(/found no adapter; install a driver/);
  });

  test("bad parameters get the CPU's errors", async () => {
    for (const [call, size] of [
      [["normal", { scale: -1, dtype }], 3],
      [["normal", { loc: "1", dtype }], 3],
      [["exponential", { scale: -0, dtype }], 3],
      [["uniform", { low: 2, high: 1, dtype }], 3],
      [["uniform", { low: 0, high: -0, dtype }], 3],
      [["uniform", { low: -3e38, high: 3e38, dtype }], 3],
      [["uniform", { high: NaN, dtype }], 3],
      [["integers", { low: 3, high: 3, dtype: "int32" }], 3],
      [["integers", { low: 2 ** 31 + 1, dtype: "int32" }], 3],
      [["integers", { low: -1, high: 1, dtype: "uint32" }], 3],
      [["integers", { low: 1.5, dtype: "int32" }], 3],
      [["integers", { low: 2, endpoint: 1, dtype: "int32" }], 3],
      [["integers", { dtype: "int32" }], 3],
      [["standardExponential", { method: "fast", dtype }], 3],
      [["choice", { a: 2, p: [0.5, 0.6] }], 3],
      [["choice", { a: 2, p: [1.5, -0.5] }], 3],
      [["choice", { a: 3, p: [0.5, 0.5] }], 3],
      [["choice", { a: 0 }], 3],
      [CALLS.standardNormal, -1],
      [CALLS.randomRaw, 1.5],
      [CALLS.uniform, [2, "3"]],
    ] as [Call, unknown][]) {
      let wanted = "the CPU accepts it";
      try {
        draw(new Generator(new Philox(1)), call, size);
      } catch (error) {
        wanted = String(error);
      }
      await expectFault((gpu) => draw(gpu, call, size), wanted);
    }
  });

  test.runIf(adapter === fastest)(
    "an infinite parameter warns once in a process, as on the CPU",
    async () => {
      const { gpu } = await twins(device, 2);
      const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      expect([...(await (await gpu.exponential(Infinity, 2, { dtype })).read())]).toEqual([
        Infinity,
        Infinity,
      ]);
      expect(warn).toHaveBeenCalledOnce();
      new Generator(new Philox(2)).exponential(Infinity, 2, { dtype });
      expect(warn.mock.calls).toEqual([
        [expect.stringContaining("exponential: scale is Infinity"), expect.anything()],
      ]);
    },
  );

  test.for<[string, (gpu: any) => Promise<unknown>]>([
    [
      'TypeError: standardNormal: dtype must be "float32" on the GPU, got none',
      (gpu) => gpu.standardNormal(3),
    ],
    ['dtype must be "int32" or "uint32" on the GPU, got "int64"', (gpu) => gpu.integers(0, 9, 3, "int64")],
    ['dtype must be "float64" or "float32" on the GPU, got "float16"', (gpu) => gpu.random(3, "float16")],
    ["RangeError: choice: replace must be true on the GPU", (gpu) => gpu.choice(5, 3, false)],
    ["RangeError: choice: a must be <= 2147483648", (gpu) => gpu.choice(2 ** 31 + 1, 3)],
    ["TypeError: random: size is required on the GPU", (gpu) => gpu.random()],
    [
      "TypeError: normal: loc must be a single number on the GPU",
      (gpu) => gpu.normal([0, 1], 1, 2, { dtype }),
    ],
    [
      "TypeError: integers: high must be a single number on the GPU",
      (gpu) => gpu.integers(0, [3, 4], [3, 2], "int32"),
    ],
    [
      "RangeError: random: size must be at most 33554432 values of float64, since the device's maxBufferSize is 268435456",
      (gpu) => gpu.random(2 ** 25 + 1),
    ],
    ["RangeError: random: size must be at most 67108864", (gpu) => gpu.random([2 ** 40, 2 ** 40], dtype)],
    ["TypeError: random: out must be a GPUBuffer", (gpu) => gpu.random({ out: new Float64Array(3) })],
    [
      "TypeError: random: out must have GPUBufferUsage.STORAGE",
      (gpu) => gpu.random(1, { out: storage(8, VERTEX) }),
    ],
    ["RangeError: random: out must have 24 bytes", (gpu) => gpu.random(2, { out: storage(16), offset: 8 })],
    [
      "RangeError: random: offset must be a multiple of 8",
      (gpu) => gpu.random(1, { out: storage(16), offset: 4 }),
    ],
    [
      "RangeError: random: offset must be <= 16, got 24",
      (gpu) => gpu.random({ out: storage(16), offset: 24 }),
    ],
    ["TypeError: random: offset needs out", (gpu) => gpu.random(1, { offset: 8 })],
  ])("%s", ([message, call]) => expectFault(call, message));

  test("an out that WebGPU refuses: destroyed, mapped, or of another device", async () => {
    const destroyed = storage(64);
    destroyed.destroy();
    const mapped = device.createBuffer({ size: 64, usage: STORAGE, mappedAtCreation: true });
    const other = await deviceOf(adapter);
    onTestFinished(() => other.destroy());
    for (const out of [destroyed, mapped, other.createBuffer({ size: 64, usage: STORAGE })]) {
      for (const kind of KINDS)
        await expectFault((gpu) => draw(gpu, kind, 5, { out }), /WebGPU refused the call: \S/);
    }
  });

  test.runIf(adapter === fastest)(
    "a fault in a later binding gives back the words of the earlier ones",
    async () => {
      const out = storage(device.limits.maxStorageBufferBindingSize + 256);
      const { submit } = GPUQueue.prototype;
      await expectFault((gpu) => {
        const spy = vi.spyOn(GPUQueue.prototype, "submit").mockImplementation(function (
          this: GPUQueue,
          commands,
        ) {
          submit.call(this, commands);
          out.destroy();
          spy.mockRestore();
        });
        return gpu.integers(1000, { dtype: "int32", out });
      }, "WebGPU refused the call");
    },
  );

  test("the calls queued behind a fault go on from where it started", async () => {
    const { gpu, cpu } = await twins(device, 3);
    const out = storage(64);
    const calls = [gpu.random(3), gpu.random({ out }), gpu.random(3)];
    out.destroy();
    await expect(calls[1]).rejects.toThrow("WebGPU refused the call");
    for (const call of [calls[0], calls[2]]) expectSameBits(await (await call).read(), cpu.random(3));
  });

  test("other code's errors on the device are neither blamed on a call nor hidden by it", async () => {
    const { gpu, cpu } = await twins(device, 4);
    const pending = gpu.standardNormal(1000, dtype);
    await Promise.resolve();
    device.pushErrorScope("validation");
    storage(4, 0);
    const values = await (await pending).read();
    expect(await device.popErrorScope()).toBeInstanceOf(GPUValidationError);
    expectSameBits(values, cpu.standardNormal(1000, dtype));
  });

  test.for(["before", "during"])("a device lost %s a call", async (when) => {
    for (const [kind, size] of [...KINDS.map((kind) => [kind, 1000] as const), [KINDS[0], 0] as const]) {
      const doomed = await deviceOf(adapter);
      const { bits, gpu } = await twins(doomed, 5);
      const earlier = await draw(gpu, kind, size);
      const before = bits.state;
      if (when === "before") doomed.destroy();
      const pending = draw(gpu, kind, size);
      if (when === "during") {
        const spy = vi.spyOn(GPUBuffer.prototype, "mapAsync").mockImplementation(function (
          this: GPUBuffer,
          mode,
        ) {
          spy.mockRestore();
          const mapping = this.mapAsync(mode);
          doomed.destroy();
          return mapping;
        });
      }
      await expect(pending).rejects.toThrow(`${kind[0]}: the GPU device was lost`);
      await expect(earlier.read()).rejects.toThrow("read: the GPU device was lost");
      expect(bits.state).toEqual(before);
    }
  });

  // A software adapter's memory is the process's, which the shell can limit.
  test.runIf(process.platform === "linux" && adapter.name.includes("SwiftShader"))(
    "running out of memory",
    () => {
      const code = `
      const bits = new Philox(42);
      const gpu = await GpuGenerator.create(bits);
      await gpu.randomRaw(2 ** 27 - 64).catch((error) => console.log(error.message.split("\\n")[0]));
      console.log(String(bits.randomRaw()), (await gpu.randomRaw(1)).length);`;
      expect(runNode(code, adapter.env, { limit: "-d 1000000" })).toMatch(
        /^randomRaw: the GPU is out of memory: .+\n1587852024645073290 1$/,
      );
    },
  );

  test("a destroyed generator rejects pending and later calls, and frees its results but not the device", async () => {
    const { bits, gpu } = await twins(device, 6);
    const earlier = await gpu.random(3);
    const before = bits.state;
    const pending = [gpu.random(3), gpu.standardNormal(3, dtype)];
    gpu.destroy();
    for (const { reason } of (await Promise.allSettled([...pending, gpu.random(3), earlier.read()])) as any) {
      expect(reason.message).toMatch(/^\w+: the GpuGenerator was destroyed$/);
    }
    expect(bits.state).toEqual(before);
    await expectFault((next) => next.random({ out: earlier.buffer }), /destroyed/);
  });

  test("destroy frees a device that create made", async () => {
    const gpu = await GpuGenerator.create(new Philox(7));
    gpu.destroy();
    expect((await gpu.device.lost).reason).toBe("destroyed");
  });

  test("read rejects where it would give zeros", async () => {
    const { gpu } = await twins(device, 8);
    const array = await gpu.random(3);
    array.destroy();
    await expect(array.read()).rejects.toThrow("read: the GpuArray was destroyed");
    await expect((await gpu.random({ out: storage(8) })).read()).rejects.toThrow(
      "must have GPUBufferUsage.COPY_SRC",
    );
    const written = await gpu.random({ out: storage(8, STORAGE | COPY_SRC) });
    written.buffer.destroy();
    await expect(written.read()).rejects.toThrow("read: WebGPU refused the call");
  });
});
