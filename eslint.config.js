import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import globals from "globals";
import ts from "typescript-eslint";

const IMPORTS =
  "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, CallExpression[callee.name=require]";

/** The functions of `Math` whose last bit ECMAScript leaves to the engine. */
const APPROXIMATED =
  `acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow
  sin sinh tan tanh`.split(/\s+/);

/** An operand that is a number's literal shows that the other is no bigint. */
const BIGINT_POWER = {
  selector:
    ':matches(BinaryExpression[operator="**"], AssignmentExpression[operator="**="]):not([left.value=type(number)], [right.value=type(number)])',
  message: "Babel's preset-env turns ** into Math.pow, which throws on a bigint. Shift instead: 1n << 64n.",
};

/** What legacy must not import: frozen code that calls live code is not frozen. */
const LIVE_CODE = [
  {
    selector: `:matches(${IMPORTS}) > Literal[value=/(^|[^\\w-])generator($|[^\\w.-])|^nprand$/]`,
    message: "legacy must not import generator: copy what it needs.",
  },
  {
    selector:
      "ImportSpecifier[imported.name=/^(swapper|gather|take|copyInto|kahanSum|checkWeights|checkOutcomes|legacyKey)$/]",
    message: "This decides values, so legacy must have its own.",
  },
];

export default defineConfig(
  globalIgnores(["**/dist", "packages/*/kernel", "**/generated", ".cache", "**/rolldown.config.*.js"]),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.ts"],
    ignores: ["**/test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["packages/*/src/**", "src/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
      "no-restricted-syntax": ["error", BIGINT_POWER],
    },
  },
  {
    // These differ between engines, and from NumPy's. Kernels use their own.
    files: ["packages/*/src/**", "src/**"],
    // No value of a stream is computed in these.
    ignores: ["packages/{cli,parallel,vitest,webgpu}/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...APPROXIMATED.map((property) => ({ object: "Math", property })),
      ],
    },
  },
  {
    // A method reads `arguments` to warn of those that its signature does not take.
    files: ["packages/*/src/**"],
    rules: { "prefer-rest-params": "off" },
  },
  {
    // Tests pass what the types forbid, on purpose.
    files: ["**/test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  { files: ["packages/legacy/**"], rules: { "no-restricted-syntax": ["error", ...LIVE_CODE] } },
  {
    files: ["packages/legacy/src/**"],
    rules: { "no-restricted-syntax": ["error", ...LIVE_CODE, BIGINT_POWER] },
  },
  {
    files: ["packages/legacy/assembly/**"],
    rules: {
      "no-restricted-globals": ["error", "Math", "Mathf", "NativeMath", "NativeMathf"],
      "no-restricted-imports": ["error", { patterns: ["util/*", "**/math/assembly/*"] }],
    },
  },
  {
    // In AssemblyScript an integer literal has 64 bits.
    files: ["**/assembly/**"],
    rules: { "no-loss-of-precision": "off" },
  },
);
