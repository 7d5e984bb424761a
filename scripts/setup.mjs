// Installs the workspace and builds it, with nothing but Node and npm at hand.
// All output goes to stderr: `npm start` and `npm pack` print their results on stdout.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.10";
const root = fileURLToPath(new URL("..", import.meta.url));
const withTests = process.argv.includes("--tests");

/** @param {string} command */
function run(command) {
  // An outer `npm install -g`, `--omit=dev` or `--dry-run` must not reach our own install.
  const inherited = /^npm_config_(global|location|prefix|omit|production|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error(`glscope: "${command}" failed; its output above says why.`);
    process.exit(1);
  }
}

const stampFile = join(root, "node_modules", ".glscope-installed");
const lock = createHash("sha256")
  .update(readFileSync(join(root, "pnpm-lock.yaml")))
  .digest("hex");
const stamp = existsSync(stampFile) ? readFileSync(stampFile, "utf8") : "";
const wanted = withTests ? `${lock} tests` : lock;

if (!stamp.startsWith(wanted)) {
  // The engines that the tests record are most of the download, and a build needs none of them.
  const filter = withTests ? "" : '--filter "!@glscope/test"';
  // Without --ignore-scripts, pnpm would run `prepare`, which is this script.
  const flags = "--frozen-lockfile --ignore-scripts --prod=false";
  const noQuestions = "--config.confirmModulesPurge=false --config.updateNotifier=false";
  run(`npx --yes ${PNPM} install ${flags} ${noQuestions} ${filter}`);
  writeFileSync(stampFile, wanted);
}
run("node node_modules/tsx/dist/cli.mjs scripts/build.ts");
