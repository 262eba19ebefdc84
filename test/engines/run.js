/**
 * Runs the known answers on each engine. They must be NumPy's, and where NumPy's are met only within rounding, Node's
 * to the last bit.
 *
 *     npm run test:engines [-- chromium firefox bun deno workerd]
 */
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { run, temporaryFolder } from "../packages/projects.js";
import { chromium, firefox, visit } from "./browsers.js";
import { buildPage, buildWorker, developmentServer } from "./bundles.js";
import { makeProject } from "./project.js";

const STRICT = "default-src 'none'; script-src 'self'; connect-src 'self'";
const RUNTIMES = join(import.meta.dirname, "runtimes");
const QUIET = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

const folder = temporaryFolder();
process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
const project = await makeProject(folder);

/** Returns a function that does `work` the first time that it is called. */
function lazily(work) {
  let result;
  return () => (result ??= work());
}

const ordinaryPage = lazily(() => buildPage(project));
const plainPage = lazily(() => buildPage(project, join(project, "no-wasm.config.js")));
const miniPage = lazily(() => buildPage(join(project, "mini")));
const installRuntimes = lazily(() =>
  run(RUNTIMES, ["npm", "install", "--no-package-lock", "--prefer-offline", "--no-audit", "--no-fund"]),
);

async function reportOf(command) {
  return JSON.parse(/^\{.*\}$/m.exec(await run(project, command, QUIET))[0]);
}

const inNode = await reportOf([process.execPath, "script.js"]);

function agrees(report, canCompile) {
  assert.equal(report.error, undefined);
  assert.deepEqual(report, { ...inNode, faults: [], hasEntropy: true, canCompile });
  miniAgrees(report.mini);
}

function miniAgrees(report) {
  assert.deepEqual(report, { ...inNode.mini, faults: [], hasEntropy: true });
}

async function check(name, work) {
  try {
    await work();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n`, error);
    process.exitCode = 1;
  }
}

async function checkBrowser(name, browser) {
  const open = async (serve) => Object.values(await visit(browser, serve, folder));
  const agreesIn = async (serve, canCompile) =>
    (await open(serve)).forEach((report) => agrees(report, canCompile));

  await check(`${name}, page and worker: Vite's build, with 'wasm-unsafe-eval'`, async () => {
    const policy = STRICT.replace("script-src", "script-src 'wasm-unsafe-eval'");
    await agreesIn((await ordinaryPage())(policy), true);
  });
  await check(`${name}, page and worker: Vite's development server`, async () => {
    const server = await developmentServer(project);
    await agreesIn(server.middlewares, true).finally(() => server.close());
  });
  await check(`${name}, page and worker: no WebAssembly, under a strict CSP`, async () => {
    await agreesIn((await plainPage())(STRICT), false);
  });
  await check(`${name}, page: nprand/mini with no configuration, under a strict CSP`, async () => {
    miniAgrees(await visit(browser, (await miniPage())(STRICT), folder));
  });
  await check(`${name}, page and worker: a refused compile names the remedy`, async () => {
    for (const { error } of await open((await ordinaryPage())(STRICT)))
      assert.match(error, /cannot start its WebAssembly.*wasm-unsafe-eval.*nprand-no-wasm/s);
  });
}

function checkRuntime(name, args, canCompile) {
  return check(name, async () => {
    await installRuntimes();
    agrees(await reportOf([join(RUNTIMES, "node_modules/.bin", name), ...args]), canCompile);
  });
}

const ENGINES = {
  chromium: () => checkBrowser("chromium", chromium),
  firefox: () => checkBrowser("firefox", firefox),
  bun: () => checkRuntime("bun", ["--no-install", "script.js"], true),
  deno: () => checkRuntime("deno", ["run", "--cached-only", "script.js"], true),
  workerd: async () => checkRuntime("workerd", ["test", await buildWorker(project)], false),
};

await check("node", () => agrees(inNode, true));
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES)) {
  assert(name in ENGINES, `${name} is not among ${Object.keys(ENGINES).join(", ")}`);
  await ENGINES[name]();
}
