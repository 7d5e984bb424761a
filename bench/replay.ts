// What replay and measuring cost. docs/performance.md gives the method.
import { build } from "esbuild";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { closeBrowser, launchBrowser } from "../packages/cli/src/index.js";
import { serveSite } from "../test/support/site.js";
import { judge, median, times } from "./figures.js";
import { serveScenes } from "./site.js";

const FRAMES = 120;
const ROUNDS = 3;
/** The side of the canvas: one at which the calls cost most, and one at which the pixels do. */
const SIZES = [128, 700];

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

interface Cost {
  wallMs: number;
  /** Of all the browser's processes. */
  cpuMs?: number;
}

async function glscope(...args: string[]): Promise<Cost> {
  const start = performance.now();
  await promisify(execFile)(process.execPath, [pathOf("../dist/cli.js"), ...args]);
  return { wallMs: performance.now() - start };
}

/** Runs `script` in a new browser, where no shader has been compiled yet, once `ready` is defined. */
async function inBrowser(url: string, ready: string, script: string): Promise<Cost> {
  const browser = await launchBrowser({ isPatient: true });
  try {
    const session = await browser.target().createCDPSession();
    const cpuMs = async (): Promise<number> => {
      const { processInfo } = await session.send("SystemInfo.getProcessInfo");
      return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
    };
    const page = await browser.newPage();
    await page.goto(url, { timeout: 0 });
    await page.waitForFunction(`globalThis.${ready}`, { timeout: 0 });
    const [cpuBefore, start] = [await cpuMs(), performance.now()];
    await page.evaluate(script);
    return { wallMs: performance.now() - start, cpuMs: (await cpuMs()) - cpuBefore };
  } finally {
    await closeBrowser(browser);
  }
}

/** The runs take turns, so that a change in the machine's load falls on all of them. */
async function medians<Name extends string>(
  runs: Record<Name, () => Promise<Cost>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(runs) as Name[];
  const costs = new Map(names.map((name) => [name, [] as Cost[]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) costs.get(name)!.push(await runs[name]());
  }
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
  const walls = names.map((name) => {
    const wall = costs.get(name)!.map(({ wallMs }) => wallMs);
    const cpu = costs.get(name)!.flatMap(({ cpuMs }) => cpuMs ?? []);
    const range = `${seconds(Math.min(...wall))} to ${seconds(Math.max(...wall))}`;
    const processor = cpu.length > 0 ? `, processor ${seconds(median(cpu))}` : "";
    console.log(`  ${name.padEnd(16)} ${seconds(median(wall))} (${range})${processor}`);
    return [name, median(wall)];
  });
  return Object.fromEntries(walls);
}

async function benchSize(sceneUrl: string, folder: string): Promise<void> {
  const trace = join(folder, "three.glscope");
  await glscope("record", `${sceneUrl}&loop`, "--frames", `${FRAMES}`, "-o", trace);
  const bundle = await build({ entryPoints: [pathOf("pages/replay.js")], bundle: true, write: false });
  const site = await serveSite({
    "/": '<script src="/replay.js"></script>',
    "/replay.js": bundle.outputFiles[0].text,
    "/trace": readFileSync(trace),
  });
  try {
    const appScript = `drawFrames(${FRAMES}, 0).then(() => document.querySelector("canvas").toDataURL())`;
    const ms = await medians({
      app: () => inBrowser(sceneUrl, "drawFrames", appScript),
      player: () => inBrowser(site.url(), "playAll", "playAll()"),
      measuring: () => inBrowser(site.url(), "measureAll", "measureAll()"),
      "glscope replay": () => glscope("replay", trace, "-o", join(folder, "last.png")),
      "glscope analyze": () => glscope("analyze", trace, "-f", "json", "-o", join(folder, "report.json")),
    });
    const report = JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
    if (!report.trace.replay) throw new Error("analyze measured nothing");
    const analyzeRatio = ms["glscope analyze"] / ms["glscope replay"];
    console.log(`  measuring alone takes ${times(ms.measuring / ms.player)} the player's time`);
    judge(`plain replay takes ${times(ms.player / ms.app)} the app's time (at most 1×)`, ms.player <= ms.app);
    judge(`analyze takes ${times(analyzeRatio)} a plain replay (at most 2×)`, analyzeRatio <= 2);
  } finally {
    await site.close();
  }
}

export async function benchReplay(): Promise<void> {
  const scenes = await serveScenes();
  const folder = mkdtempSync(join(tmpdir(), "glscope-bench-"));
  try {
    for (const size of SIZES) {
      console.log(`\nReplay: three.js, 1,000 turning meshes, ${FRAMES} frames, ${size}×${size}`);
      await benchSize(scenes.url(`/scene.html?scene=three&size=${size}`), folder);
    }
  } finally {
    await scenes.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
