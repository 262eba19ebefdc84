/** `babel.mjs PRESET FILE...` compiles the files in place, as an app's build does with its dependencies. */
import { writeFileSync } from "node:fs";
import { transformFileSync } from "@babel/core";

const [preset, ...files] = process.argv.slice(2);
const options = { babelrc: false, configFile: false, presets: [preset], compact: true };
for (const file of files) writeFileSync(file, transformFileSync(file, options).code);
