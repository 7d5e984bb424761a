import { build as bundle } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import typescript from "typescript";
import { generateWrappers } from "./generate.js";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Builds the script tag's `glscope.js`, and `capture.js` for `import "glscope/capture"`. */
export async function build(): Promise<void> {
  generateWrappers();
  const shared = { entryPoints: [path("../src/index.ts")], bundle: true, minify: true, target: "es2022" };
  // Wrappers need strict mode: in sloppy mode `arguments` is slow and `this` is never undefined.
  const strict = { banner: { js: '(()=>{"use strict";' }, footer: { js: "})();" } };
  await bundle({ ...shared, ...strict, format: "iife", outfile: path("../../../dist/glscope.js") });
  await bundle({ ...shared, format: "esm", outfile: path("../../../dist/capture.js") });
  const declarations = typescript.transpileDeclaration(readFileSync(path("../src/index.ts"), "utf8"), {});
  writeFileSync(path("../../../dist/capture.d.ts"), declarations.outputText);
}
