import { readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { launchBrowser } from "../support/browser.js";
import { record } from "../support/cli.js";
import { serveSite } from "../support/site.js";
import type * as InBrowser from "./in-browser.js";

declare const inBrowser: typeof InBrowser;

/** Records the pages of `./pages` with the CLI, and replays their traces in one shared browser. */
export async function startHarness() {
  const bundle = await build({
    entryPoints: [fileURLToPath(new URL("in-browser.ts", import.meta.url))],
    bundle: true,
    write: false,
    globalName: "inBrowser",
  });
  let pictures: InBrowser.Picture[] = [];
  let tracePath = "";
  const site = await serveSite({
    "/page.html": (request: IncomingMessage, response: ServerResponse) => {
      const name = /name=([\w-]+)/.exec(request.url!)![1];
      response.setHeader("Content-Type", "text/html");
      response.end(`<body><script type="module" src="/replay/pages/${name}.js"></script>`);
    },
    "/picture": async (request: IncomingMessage, response: ServerResponse) => {
      pictures.push(JSON.parse(await text(request)));
      response.end();
    },
    "/trace": (_: IncomingMessage, response: ServerResponse) => void response.end(readFileSync(tracePath)),
    "/blank.html": "<body>",
  });
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.goto(site.url("/blank.html"));
  await page.addScriptTag({ content: bundle.outputFiles[0].text });

  return {
    /** The other methods are about the last recording. */
    async record(name: string, frames: number, args: string[] = []) {
      pictures = [];
      tracePath = await record(site.url(`/page.html?name=${name}`), ["--frames", `${frames}`, ...args]);
    },
    measure: () => page.evaluate(() => inBrowser.measureTrace("/trace")),
    compare: () => page.evaluate((live) => inBrowser.comparePictures("/trace", live), pictures),
    async close() {
      await browser.close();
      await site.close();
    },
  };
}

export type Harness = Awaited<ReturnType<typeof startHarness>>;
export type Measured = Awaited<ReturnType<Harness["measure"]>>;
