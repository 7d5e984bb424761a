import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT, type Result } from "../support/cli.js";

export const SCENE_PAGE = join(ROOT, "test/cli/pages/scene.html");
export const SCENE_SCRIPT = readFileSync(join(ROOT, "test/cli/pages/scene.js"), "utf8");
export const CALLS_IN_A_FRAME = 8;

/** For `expect.poll`: as long as a slow machine may need. */
export const PATIENTLY = { timeout: 120_000, interval: 50 };

/** The scene as one page. `options` is script text. */
export function scenePage({ before = "", options = "{ textureSize: 4 }" } = {}) {
  return `<!doctype html>${before}<canvas></canvas>
    <script>${SCENE_SCRIPT}; startScene(document.querySelector("canvas"), ${options});</script>`;
}

/** Exit 2, nothing on stdout, and one line on stderr that holds each of `parts`. */
export function expectRefusal(result: Result, ...parts: (string | RegExp)[]) {
  expect(result.stderr).toMatch(/^glscope: [^\n]+\n$/);
  // That hint marks an error that nobody foresaw.
  expect(result.stderr).not.toContain("GLSCOPE_DEBUG");
  for (const part of parts) expect(result.stderr).toMatch(part);
  expect({ code: result.code, stdout: result.stdout }).toEqual({ code: 2, stdout: "" });
}

/** Joins the lines that the text report wrapped. */
export function unwrapped(text: string) {
  return text.replace(/\s+/g, " ");
}
