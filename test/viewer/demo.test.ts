// The bundled demo, through `record` and `analyze`.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { analyzeJson, glscope, record, ROOT } from "../support/cli.js";

const DEMO = join(ROOT, "examples/demo/index.html");
// A number of frames and no time limit, so that a slow machine records what a fast one does.
const FRAMES = ["--frames", "12"];

test("the demo's report shows a finding of each of the five kinds, by rule id", async () => {
  const { code, stdout } = await glscope(["analyze", await record(DEMO, FRAMES)]);
  expect(code).toBe(0);
  // A query that waits long on a real GPU is an error, so either severity will do.
  const headings = [...stdout.matchAll(/^(?:warning|error) +([a-z-]+)/gm)].map(([, rule]) => rule);
  expect([...new Set(headings)].sort()).toEqual([
    "atlas-candidate",
    "blocking-query",
    "mid-frame-upload",
    "oversized-texture",
    "redundant-state",
    "redundant-uniform",
  ]);
  const text = stdout.replace(/\s+/g, " ");
  expect(text).toContain("mid-frame-flush");
  // Sixteen balloons in one draw, and 2048 texels across 136 pixels.
  expect(text).toContain("15 binds and 15 draws");
  expect(text).toMatch(/"moon" is 2048×2048 .{0,20}\b15\.1 texels per pixel/);
});

test.each(["1", "2"])("mended, it gets no warning at a pixel ratio of %s", async (ratio) => {
  const url = `${pathToFileURL(DEMO)}?mended`;
  const { findings, rules, frames } = await analyzeJson(await record(url, [...FRAMES, "--dpr", ratio]));
  expect(findings.filter(({ severity }) => severity !== "info")).toEqual([]);
  // Silence counts only where every rule could judge.
  expect(rules.filter(({ reason }) => reason !== undefined)).toEqual([]);
  // Sky, moon, balloons, lake and caption.
  expect(frames.map(({ draws }) => draws)).toEqual(Array(12).fill(5));
});
