import { build as bundle } from "esbuild";
import { chmod, readFile, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { thirdPartyNotices } from "./notices.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Builds the command, its replay page's script, and the licence notices of all bundles. */
export async function build(): Promise<void> {
  const external = Object.keys(JSON.parse(await readFile(`${root}package.json`, "utf8")).dependencies);
  const shared = { absWorkingDir: root, outdir: "dist", bundle: true };
  await bundle({
    ...shared,
    entryPoints: { cli: "packages/cli/src/main.ts" },
    platform: "node",
    target: "node20",
    format: "esm",
    external,
    // As in the browser bundles: some packages have a UMD main, whose exports a bundler cannot see.
    mainFields: ["module", "main"],
    banner: { js: "#!/usr/bin/env node" },
  });
  await chmod(`${root}dist/cli.js`, 0o755);
  await bundle({
    ...shared,
    entryPoints: { replay: "packages/cli/src/replay/page.ts" },
    target: "es2022",
    minify: true,
  });
  await writeFile(`${root}dist/THIRD-PARTY-NOTICES.txt`, await thirdPartyNotices(root, external));
}
