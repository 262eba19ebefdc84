/** Compiles the files named, in place, as Metro does for an app's dependencies. */
import { writeFileSync } from "node:fs";
import { transformFileSync } from "@babel/core";

const options = { babelrc: false, configFile: false, presets: ["@react-native/babel-preset"], compact: true };
for (const file of process.argv.slice(2)) writeFileSync(file, transformFileSync(file, options).code);
