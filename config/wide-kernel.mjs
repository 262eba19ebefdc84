/**
 * Assembles a package's `assembly/wide.wat`: one loop, `run`, that uses WebAssembly's wide arithmetic. AssemblyScript has
 * no such instructions, and an engine without them would refuse a whole module. So the loop is a module of its own, in
 * the same memory, which the package's kernels import as `wide.run` and which is compiled at their first long call.
 *
 * The caller, `assembly/wide.ts`, works out the last values of every call again with narrow multiplies. If they differ,
 * or `run` returns 0, it does the whole call the narrow way and never asks again. One check at the start would try only
 * the engine's first tier, and JavaScriptCore's wrong products came from its second (WebKit bug 322211).
 */
import { readFileSync } from "node:fs";
import binaryen from "binaryen";

/** @param {string} path @returns {Uint8Array} */
export function assembleWide(path) {
  const module = binaryen.parseText(readFileSync(path, "utf8"));
  module.setFeatures(binaryen.Features.WideArithmetic | binaryen.Features.Multivalue);
  if (!module.validate()) throw new Error(`${path} is not valid`);
  binaryen.setAlwaysInlineMaxSize(100);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  module.optimize();
  return module.emitBinary();
}

/** Source for the import `wide` where nothing can be compiled at run time. */
export const NO_WIDE = "{ run: () => 0 }";

/**
 * Source for the import `wide`, where `imports` has the memory. An engine without the instructions throws at compiling.
 * @param {string} module - An expression that compiles the loop.
 * @returns {string}
 */
export function wideImport(module) {
  return `((run) => ({
    run(a, b, c, d) {
      try {
        run ??= new WebAssembly.Instance(${module}, imports).exports.run;
        return run(a, b, c, d);
      } catch {
        return 0;
      }
    },
  }))()`;
}
