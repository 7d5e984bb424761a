// The tag is added to pages that are already drawing, and the findings are held against an early attach.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { analyzeJson, startGlscope, tempDir } from "../support/cli.js";
import { serveSite } from "../support/site.js";

const FRAMES = 8;
const ADVICE = /load the glscope tag before the app/i;
const out = tempDir();
const routes = {};
const [site, browser, server] = await Promise.all([
  serveSite(routes),
  launchBrowser(),
  startGlscope(["serve", "--port", "0", "--out", out]),
]);
afterAll(() => Promise.all([site.close(), browser.close()]));

async function reportOn(path, { isLate }) {
  const tag = new URL("glscope.js", server.url).href;
  const html = await (await fetch(site.url(`/rules/pages/${path}`))).text();
  const known = readdirSync(out);
  const page = await browser.newPage();
  const draw = async (frames) => {
    const until = (await page.evaluate(() => globalThis.framesDrawn ?? 0)) + frames;
    await page.waitForFunction((count) => globalThis.framesDrawn >= count, { timeout: 0 }, until);
  };
  routes["/rules/pages/served.html"] = isLate
    ? html
    : html.replace("<title>", `<script src="${tag}"></script><title>`);
  await page.goto(site.url(`/rules/pages/served.html${new URL(site.url(path)).search}`));
  if (isLate) {
    await draw(3);
    await page.addScriptTag({ url: tag });
  }
  await draw(FRAMES);
  await page.evaluate(() => glscope.stop());
  await page.close();
  const trace = readdirSync(out).find((name) => !known.includes(name));
  const report = await analyzeJson(join(out, trace), ["--no-replay"]);
  expect(report.trace.attachedLate).toBe(isLate);
  return report;
}

/** What a finding says, less what depends on the length of the recording or on timing. */
function gist({ findings }, rule) {
  return findings
    .filter((finding) => finding.rule === rule)
    .map(({ call, perFrame, groups, saving, atlas }) =>
      [call, perFrame, groups, saving.bytesPerFrame, atlas?.bindsSaved].join(),
    )
    .sort();
}

test.each(["raw.html?cases=faults&webgl=1", "raw.html?cases=faults&webgl=2", "three.html", "pixi.html"])(
  "%s has the findings of an early attach, or says what was not seen",
  async (path) => {
    const early = await reportOn(path, { isLate: false });
    const late = await reportOn(path, { isLate: true });
    for (const { id, status, reason } of late.rules.filter(({ id }) => id !== "oversized-texture")) {
      // Only the atlas needs to know what is in older textures, and only WebGL 2 can read those back.
      if (id === "atlas-candidate" && path.endsWith("webgl=1"))
        expect([status, reason]).toEqual(["not-measured", expect.stringMatching(ADVICE)]);
      else expect(gist(late, id), id).toEqual(gist(early, id));
    }
    expect(late.trace.contexts.at(-1).engine).toBe(early.trace.contexts.at(-1).engine);
  },
);

test.each([1, 2])("look-alikes get no finding after a late attach in WebGL %i", async (webgl) => {
  const { findings } = await reportOn(`raw.html?cases=look-alikes&webgl=${webgl}`, { isLate: true });
  expect(findings).toEqual([]);
});

test("calls that the tag can't see make what depends on them not measured", async () => {
  const report = await reportOn("ogl.html", { isLate: true });
  for (const id of ["redundant-state", "overwritten-state", "atlas-candidate"]) {
    expect(report.rules).toContainEqual({
      id,
      status: "not-measured",
      reason: expect.stringMatching(ADVICE),
    });
  }
  expect(report.findings).toMatchObject([{ rule: "blocking-query", call: "getError", perFrame: 1 }]);
});
