// One browser that records pages through a real `glscope serve`, and proves edits of any trace.
import type { Edit } from "@glscope/analyzer";
import { closeBrowser } from "@glscope/cli";
import { bytesSource, openTrace } from "@glscope/trace";
import { build } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { startGlscope, tempDir } from "../support/cli.js";
import { serveSite, type Route } from "../support/site.js";
import type * as InBrowser from "./in-browser.js";

declare const inBrowser: typeof InBrowser;
declare const finished: Promise<unknown>;

export const open = (bytes: Uint8Array) => openTrace(bytesSource(bytes));

export async function startHarness() {
  const entryPoints = [fileURLToPath(new URL("in-browser.ts", import.meta.url))];
  const bundle = await build({ entryPoints, bundle: true, write: false, globalName: "inBrowser" });
  const routes: Record<string, Route> = {
    "/in-browser.js": bundle.outputFiles[0].text,
    "/blank.html": "<script src='/in-browser.js'></script>",
  };
  const folder = tempDir();
  const site = await serveSite(routes);
  const server = await startGlscope(["serve", "--port", "0", "--out", folder]);
  const browser = await launchBrowser({ isPatient: true });
  afterAll(() => Promise.all([closeBrowser(browser), site.close()]));
  const replayPage = await browser.newPage();
  await replayPage.goto(site.url("/blank.html"), { timeout: 0 });

  return {
    /** Takes the name of a page in test/replay/pages, and gives the trace's bytes. */
    async record(name: string): Promise<Uint8Array> {
      const before = readdirSync(folder);
      const page = await browser.newPage();
      await page.goto(site.url(`/replay/pages/page.html?name=${name}&tag=${server.url}glscope.js`), {
        timeout: 0,
      });
      await page.evaluate(async () => void (await finished));
      await page.close();
      return readFileSync(
        join(
          folder,
          readdirSync(folder).find((file) => !before.includes(file))!,
        ),
      );
    },

    /** Gives one result for each edit, and how many replays they took. */
    prove(trace: Uint8Array, edits: Edit[], options = {}) {
      routes["/trace"] = Buffer.from(trace);
      const claims = edits.map((edit, id) => ({ id, edit, frame: 1 }));
      return replayPage.evaluate((request) => inBrowser.proveTrace("/trace", request), {
        context: 1,
        claims,
        ...options,
      });
    },
  };
}
