import { inspect } from "node:util";
import { METHODS } from "@nprand/generator/internal";
import { configure } from "../../config/rolldown.config.ts";

/**
 * The parameters of `Generator`'s distributions, for src/declarations.ts. They are copied in as data, since to import
 * the methods would bring their WebAssembly into every bundle.
 */
const declarations = Object.entries(METHODS).flatMap(([name, { signature }]) => {
  const { positional, required, defaults, choices, declaration } = signature;
  const rules = Object.fromEntries(declaration?.parameters.map(([key, rule]) => [key, rule]) ?? []);
  const used = declaration || ["dirichlet", "multinomial", "multivariateNormal"].includes(name);
  return used ? [[name, { positional, required, defaults, algorithms: choices?.method, rules }]] : [];
});
/** As source code, since JSON has no infinity. */
const literal = inspect(Object.fromEntries(declarations), { depth: null });

export default configure({
  define: { GENERATOR_DECLARATIONS: literal },
  // The bundled declarations name WebGPU's global types, but would lose a reference written in the source. Only in the
  // mode "require" does a folder resolve through its package.json, which chooses a file by TypeScript's version.
  // TypeScript first tries the path from node_modules/@types, so the folder has a name that no package can have.
  typesBanner: '/// <reference types="../_globals" resolution-mode="require" />',
});
