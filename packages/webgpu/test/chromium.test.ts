/** The package and the example pages, bundled by Vite with no configuration and run in Chromium. */
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Philox } from "@nprand/bitgen-philox";
import { Generator } from "@nprand/generator";
import { chromium, type Browser, type Page } from "playwright-core";
import { build, createLogger, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findBrowser } from "../../../scripts/browsers.mjs";
import { reportMissing } from "./support/adapters.js";
import { CALLS, draw } from "./support/calls.js";
import { streamOf } from "./support/philox4x32.js";
import { expectPinned, SAMPLER_SCRIPT } from "./support/sampler-script.js";

const PAGE = "packages/webgpu/test/page";
const EXAMPLE = "examples/gpu-option-pricing";
const EPIDEMIC = "examples/gpu-epidemic";
const THREE = "examples/gpu-three";

const executablePath = findBrowser("chromium");
if (!executablePath) reportMissing("Chromium", "Put chromium on the PATH to test WebGPU in a page");

async function bundle(root: string): Promise<string> {
  const outDir = mkdtempSync(join(tmpdir(), "nprand-"));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const warnings: string[] = [];
  const note = (message: string) => void warnings.push(message);
  const customLogger = { ...createLogger("silent"), warn: note, warnOnce: note };
  await build({
    root,
    configFile: false,
    logLevel: "warn",
    customLogger,
    // three.js alone is above the default size.
    build: { outDir, emptyOutDir: true, chunkSizeWarningLimit: 2000 },
  });
  expect(warnings).toEqual([]);
  return outDir;
}

test("a bundle for browsers builds without a warning, and leaves out the webgpu package", async () => {
  const assets = join(await bundle(PAGE), "assets");
  const scripts = readdirSync(assets).map((name) => readFileSync(join(assets, name), "utf8"));
  expect(scripts.join()).toContain("philox4x64");
  expect(scripts.join()).not.toContain("dawn.node");
});

describe.runIf(executablePath)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    // Without a compositor on Vulkan too, drawing to a canvas loses the device.
    const canvas = ["--enable-features=Vulkan", "--use-vulkan=swiftshader", "--use-angle=swiftshader"];
    browser = await chromium.launch({ executablePath, args: ["--enable-unsafe-webgpu", ...canvas] });
  }, 120_000);
  afterAll(() => browser?.close());

  async function open(root: string, prepare?: () => void): Promise<Page> {
    const outDir = await bundle(root);
    const server = await preview({
      root,
      configFile: false,
      build: { outDir },
      preview: { host: "127.0.0.1", port: 0 },
    });
    const page = await browser.newPage();
    page.setDefaultTimeout(100_000);
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => complaints.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      await server.close();
      expect(complaints).toEqual([]);
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(server.resolvedUrls!.local[0]);
    return page;
  }

  test("every method gives the CPU's values and state, and a lost device rejects", async () => {
    const calls = Object.values(CALLS).flatMap((call) => [0, 1, 7, 200_001].map((size) => ({ call, size })));
    const page = await open(PAGE);
    const got = await page.evaluate(async (calls) => {
      const { Philox, GpuGenerator } = (window as any).nprand;
      const gpu = await GpuGenerator.create(new Philox(42));
      const pending = calls.map(({ call: [method, keywords], size }) => gpu[method]({ ...keywords, size }));
      const digests = [];
      for (const array of pending) {
        const digest = await crypto.subtle.digest("SHA-256", await (await array).read());
        digests.push(btoa(String.fromCharCode(...new Uint8Array(digest))));
      }
      gpu.device.destroy();
      const fault = await gpu.random(5).catch(String);
      return { digests, fault, checkpoint: gpu.bitGenerator.checkpoint() };
    }, calls);

    const cpu = new Generator(new Philox(42));
    expect(got).toEqual({
      digests: calls.map(({ call, size }) =>
        createHash("sha256")
          .update(draw(cpu, call, size))
          .digest("base64"),
      ),
      fault: expect.stringContaining("random: the GPU device was lost"),
      checkpoint: cpu.bitGenerator.checkpoint(),
    });
  });

  test("every kernel of GpuSampler gives its pinned values, and samplersWgsl compiles", async () => {
    const page = await open(PAGE);
    expectPinned(await page.evaluate(`(${SAMPLER_SCRIPT})(window.nprand)`));
  });

  test("the epidemic spreads and is painted, with one submission for a frame and no read-back", async () => {
    const page = await open(EPIDEMIC, () => {
      const seen = ((window as any).seen = { readBacks: 0, submissions: 0, frames: [] as number[][] });
      const { submit } = GPUQueue.prototype;
      GPUBuffer.prototype.mapAsync = async () => void seen.readBacks++;
      GPUQueue.prototype.submit = function (commands) {
        seen.submissions++;
        return submit.call(this, commands);
      };
      // The page asks for the next frame once it has painted this one. It is given 30.
      window.requestAnimationFrame = (next) => {
        const copy = new OffscreenCanvas(256, 256).getContext("2d")!;
        copy.drawImage(document.querySelector("canvas")!, 0, 0);
        const { data } = copy.getImageData(0, 0, 256, 256);
        const red = data.filter((value, i) => i % 4 === 0 && value > data[i + 2] + 20).length;
        return seen.frames.push([seen.submissions, red]) < 30 ? window.setTimeout(next) : 0;
      };
    });
    await page.getByText("Day 15").waitFor();
    const { readBacks, frames } = await page.evaluate(() => (window as any).seen);
    const [first, last] = [frames[0], frames.at(-1)];
    expect([readBacks, last[0] - first[0]]).toEqual([0, 29]);
    // A dozen or two people are infected at first, and each infects three.
    expect(first[1]).toBeLessThan(60);
    expect(last[1]).toBeGreaterThan(100);
    expect(last[1]).toBeLessThan(5000);
  });

  test("three.js draws snow that a sampler spawned, and that gusts from wgslFn push", async () => {
    const [count, frames] = [20_000, 6];
    const page = await open(THREE, () => {
      const seen = ((window as any).seen = {
        buffers: [] as GPUBuffer[],
        device: undefined as any,
        picture: "",
      });
      const { createBuffer } = GPUDevice.prototype;
      GPUDevice.prototype.createBuffer = function (descriptor) {
        const buffer = createBuffer.call(this, descriptor);
        if (descriptor.size === 16 * 20_000) seen.buffers.push(buffer);
        seen.device = this;
        return buffer;
      };
      // The page is given six frames. A canvas can be copied only before it is presented.
      window.requestAnimationFrame = (next) =>
        window.setTimeout(() => {
          if (seen.picture) return;
          next(performance.now());
          if (document.getElementById("status")!.textContent === "Frame 6")
            seen.picture = document.querySelector("canvas")!.toDataURL();
        }, 20);
    });
    await page.getByText(`Frame ${frames}`).waitFor();
    const { positions, velocities, lit } = await page.evaluate(async () => {
      const { buffers, device, picture } = (window as any).seen;
      const [positions, velocities] = await Promise.all(
        buffers.slice(0, 2).map(async (buffer: GPUBuffer) => {
          const copy = device.createBuffer({
            size: buffer.size,
            usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
          });
          const encoder = device.createCommandEncoder();
          encoder.copyBufferToBuffer(buffer, 0, copy, 0, buffer.size);
          device.queue.submit([encoder.finish()]);
          await copy.mapAsync(GPUMapMode.READ);
          return new Float32Array(copy.getMappedRange());
        }),
      );
      const context = new OffscreenCanvas(640, 480).getContext("2d")!;
      context.drawImage(await createImageBitmap(await (await fetch(picture)).blob()), 0, 0);
      const lit = context
        .getImageData(0, 0, 640, 480)
        .data.filter((blue, i) => i % 4 === 2 && blue > 200).length;
      return { positions, velocities, lit };
    });
    expect(lit).toBeGreaterThan(count / 2);

    // Where each flake started follows from the stream. What its velocity does not explain is the gusts' work.
    const { word } = streamOf(42, 0);
    const pushes = [0, 1, 2].map((axis) =>
      Array.from({ length: count }, (_, i) => {
        const start = [-5, 0, -5][axis] + (10 * (word(3 * i + axis) >>> 8)) / 2 ** 24;
        const moved = ((positions[4 * i + axis] - start + 15) % 10) - 5;
        return (60 * moved) / frames - velocities[4 * i + axis];
      }),
    );
    const mean = (values: number[]) => values.reduce((sum, x) => sum + x) / values.length;
    expect(mean([...velocities.filter((_: number, i: number) => i % 4 === 1)])).toBeCloseTo(-1, 1);
    expect(Math.max(...pushes[1].map(Math.abs))).toBeLessThan(1e-3);
    // A gust's mean speed is √(π/8) and its mean square 1/2. With I_k at 1, its mean cosine is I_1/I_0 = 0.44639, and so
    // is the mean square of its sine.
    expect(mean(pushes[0])).toBeCloseTo(Math.sqrt(Math.PI / 8) * 0.44639, 2);
    expect(frames * mean(pushes[2].map((x) => x * x))).toBeCloseTo(0.5 * 0.44639, 1);
  });

  async function statusOf(page: Page): Promise<string | null> {
    await page.waitForSelector("button:enabled");
    return page.getByRole("status").textContent();
  }

  test("the example prices both options, and reads back no samples", async () => {
    const page = await open(EXAMPLE, () => {
      const { mapAsync } = GPUBuffer.prototype;
      (window as any).bytesRead = 0;
      GPUBuffer.prototype.mapAsync = function (...args) {
        (window as any).bytesRead += this.size;
        return mapAsync.apply(this, args);
      };
    });
    expect(await statusOf(page)).toBe("Done.");
    expect(await page.evaluate("bytesRead")).toBe(32 + 2 * 8 * 16384);
    const [european, asian] = await Promise.all(
      ["european", "asian"].map(async (id) =>
        (await page.locator(`#${id} td`).allTextContents()).map(Number),
      ),
    );

    const normals = new Generator(new Philox(42)).standardNormal(1e6, "float32");
    const total = normals.reduce((sum, z) => sum + Math.max(100 * Math.exp(0.03 + 0.2 * z) - 100, 0), 0);
    expect(european[0]).toBeCloseTo((Math.exp(-0.05) * total) / 1e6, 3);
    // The exact prices, by quadrature of the payoffs with SciPy.
    expect([european[2], asian[2]]).toEqual([10.4506, 5.9402]);
    for (const [price, error, exact] of [european, asian]) {
      expect(error).toBeLessThan(0.02);
      expect(Math.abs(price - exact)).toBeLessThan(4 * error);
    }
  });

  test("the example shows the advice for a browser without WebGPU", async () => {
    const page = await open(EXAMPLE, () => delete (Navigator.prototype as any).gpu);
    expect(await statusOf(page)).toContain("there is no navigator.gpu; use a browser with WebGPU");
  });
});
