import { build as bundle } from "esbuild";
import { chmod, readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../..", import.meta.url));

export async function build(): Promise<void> {
  const { dependencies } = JSON.parse(await readFile(`${root}package.json`, "utf8"));
  await bundle({
    absWorkingDir: root,
    entryPoints: { cli: "packages/cli/src/main.ts" },
    outdir: "dist",
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    external: Object.keys(dependencies),
    banner: { js: "#!/usr/bin/env node" },
  });
  await chmod(`${root}dist/cli.js`, 0o755);
}
