import type { Measurements, NotMeasured } from "@glscope/analyzer";
import type { Browser } from "puppeteer-core";
import { closeBrowser, launchBrowser, type BrowserOptions } from "../browser/launch.js";
import { firstLine, UserError } from "../errors.js";
import { Library } from "../server/library.js";
import { startServer } from "../server/server.js";
import { activity, progress } from "../terminal/status.js";
import { counted, numeral } from "../terminal/text.js";
import type { ReplayBridge } from "./bridge.js";

export interface ReplayOptions extends BrowserOptions {
  /** How long the replay may make no progress. */
  timeoutSeconds: number;
  signal?: AbortSignal;
}

type Outcome = Measurements | NotMeasured;

async function replayIn(
  browser: Browser,
  serverUrl: string,
  id: string,
  options: ReplayOptions,
): Promise<Outcome> {
  const page = await browser.newPage();
  await page.goto(`${serverUrl}replay.html`);
  let watchdog: NodeJS.Timeout | undefined;
  await page.exposeFunction("glscopeProgress", (done: number, frames: number) => {
    watchdog?.refresh();
    if (frames > 0) progress(`Replaying: frame ${numeral(done)} of ${numeral(frames)}`);
  });
  options.signal?.throwIfAborted();
  return new Promise<Outcome>((resolve, reject) => {
    const stalled = `the replay stood still for ${counted(options.timeoutSeconds, "second")}; --replay-timeout waits longer`;
    watchdog = setTimeout(resolve, Math.min(options.timeoutSeconds * 1000, 2 ** 31 - 1), { reason: stalled });
    const crashed = (): void => resolve({ reason: "the browser crashed during the replay" });
    page.on("error", crashed);
    browser.on("disconnected", crashed);
    options.signal?.addEventListener("abort", () => reject(options.signal?.reason));
    const measure = (url: string): Promise<Outcome> =>
      (globalThis as unknown as ReplayBridge).glscopeMeasure(url);
    page.evaluate(measure, `api/traces/${id}`).then(resolve, reject);
  }).finally(() => clearTimeout(watchdog));
}

/** Whatever goes wrong with the browser becomes the reason why nothing was measured. */
export async function measureInBrowser(tracePath: string, options: ReplayOptions): Promise<Outcome> {
  const library = new Library();
  const id = await library.addFile(tracePath);
  let server;
  let browser;
  try {
    activity("Starting a browser for the replay…");
    server = await startServer({ library });
    browser = await launchBrowser({ ...options, isPatient: true });
    return await replayIn(browser, server.url, id, options);
  } catch (error) {
    return { reason: error instanceof UserError ? error.message : `the replay failed: ${firstLine(error)}` };
  } finally {
    if (browser) await closeBrowser(browser);
    server?.close();
  }
}
