import type { Measurements, TextureMeasurement } from "@glscope/analyzer";
import { beforeAll, expect } from "vitest";
import type { BrowserName, Harness } from "./harness.js";

/** Texels per pixel, or fields of the measurement, or a pattern for the reason, or null for no figure. */
export type Expected = number | Partial<TextureMeasurement> | RegExp | null;

export interface Measured extends Measurements {
  ids: Record<string, number>;
  progress: [number, number][];
}

/** The object is filled before the tests of the enclosing `describe` run. */
export function useMeasured(harness: Harness, page: string, browser?: BrowserName): Measured {
  const measured = {} as Measured;
  beforeAll(async () => {
    const recording = await harness.record(page, browser);
    const { result, progress } = await harness.measure(recording, {}, browser);
    expect(result).not.toHaveProperty("reason");
    Object.assign(measured, result, { progress, ids: recording.ids });
  });
  return measured;
}

export function expectTexture(measured: Measured, label: string, expected: Expected): void {
  const { textures, unmeasured } = measured;
  const id = measured.ids[label];
  expect(id, `${label} is in the trace`).toBeDefined();
  const found = textures.find((texture) => texture.id === id);
  const reason = unmeasured.find((texture) => texture.id === id)?.reason;
  if (expected instanceof RegExp) expect(reason, label).toMatch(expected);
  else expect(reason, label).toBeUndefined();
  if (expected === null || expected instanceof RegExp) return expect(found, label).toBeUndefined();

  const { texelsPerPixel, ...fields } =
    typeof expected === "number" ? { texelsPerPixel: expected } : expected;
  expect(found, label).toBeDefined();
  expect(found, label).toMatchObject(fields);
  if (texelsPerPixel === undefined) return;
  const error = Math.abs(found!.texelsPerPixel / texelsPerPixel - 1);
  expect(error, `${label} is ${found!.texelsPerPixel}, not ${texelsPerPixel}`).toBeLessThan(0.05);
}

type Comparisons = Awaited<ReturnType<Harness["replay"]>>["comparisons"];

export function expectSamePictures(comparisons: Comparisons, tolerance = 0): void {
  expect(comparisons).not.toEqual([]);
  for (const { name, maxError, colors, leftOut } of comparisons) {
    expect(leftOut, name).toEqual([]);
    expect(maxError, `the largest error in ${name}`).toBeLessThanOrEqual(tolerance);
    expect(colors, `colours in ${name}`).toBeGreaterThan(1);
  }
}
