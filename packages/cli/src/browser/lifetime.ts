// Starts and ends a browser's processes. However it ends, no process and no profile stays behind.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, LaunchOptions } from "puppeteer-core";
import { UserError } from "../errors.js";
import { settlesWithin } from "../waiting.js";
import { HOW_TO_NAME_A_BROWSER } from "./find.js";

const START_TIMEOUT_MS = 60_000;
const CLOSE_TIMEOUT_MS = 5000;

const killSwitches = new WeakMap<Browser, AbortController>();

/** A GPU process that is caught in a shader can outlive its browser. They share a process group. */
function killGroup(leader: number | undefined): void {
  if (leader === undefined || process.platform === "win32") return;
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // None was left.
  }
}

function removeProfile(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  } catch {
    // It is in the temporary folder, and no reason to fail.
  }
}

export async function startBrowser(options: LaunchOptions): Promise<Browser> {
  const { launch } = await import("puppeteer-core");
  const killSwitch = new AbortController();
  const userDataDir = mkdtempSync(join(tmpdir(), "glscope-browser-"));
  const cleanUp = (): void => {
    process.off("exit", cleanUp);
    killSwitch.abort();
    removeProfile(userDataDir);
  };
  process.on("exit", cleanUp);
  try {
    const starting = launch({ ...options, userDataDir, timeout: 0, signal: killSwitch.signal });
    if (!(await settlesWithin(START_TIMEOUT_MS, starting))) {
      throw new UserError(`${options.executablePath} did not answer as a browser; ${HOW_TO_NAME_A_BROWSER}`);
    }
    const browser = await starting;
    const child = browser.process()!;
    child.once("exit", () => {
      killGroup(child.pid);
      cleanUp();
    });
    killSwitches.set(browser, killSwitch);
    return browser;
  } catch (error) {
    cleanUp();
    throw error;
  }
}

export async function killBrowser(browser: Browser): Promise<void> {
  const child = browser.process()!;
  if (child.exitCode !== null || child.signalCode !== null) return;
  const exited = once(child, "exit");
  killSwitches.get(browser)?.abort();
  await settlesWithin(CLOSE_TIMEOUT_MS, exited);
}

/** Kills a browser that does not close when asked. */
export async function closeBrowser(browser: Browser): Promise<void> {
  await settlesWithin(CLOSE_TIMEOUT_MS, browser.close());
  await killBrowser(browser);
}
