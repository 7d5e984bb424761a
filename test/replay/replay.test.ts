import type { Measurements, TextureMeasurement } from "@glscope/analyzer";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startHarness, type Harness, type Measured } from "./harness.js";
import { casesFor } from "./pages/density-cases.js";
import { FLAVORS } from "./pages/kit.js";

type Expected = number | Partial<TextureMeasurement> | RegExp | null;

let harness: Harness;
let measured: Measured;

beforeAll(async () => {
  harness = await startHarness();
});
afterAll(() => harness?.close());

function recordAndMeasure(page: string, frames: number): void {
  beforeAll(async () => {
    await harness.record(page, frames);
    measured = await harness.measure();
    expect(measured.result).not.toHaveProperty("reason");
  });
}

function expectTexture(label: string, expected: Expected): void {
  const { textures, unmeasured } = measured.result as Measurements;
  const id = measured.ids[label];
  expect(id, `${label} is in the trace`).toBeDefined();
  const found = textures.find((texture) => texture.id === id);
  const reason = unmeasured.find((texture) => texture.id === id)?.reason;
  if (expected instanceof RegExp) expect(reason, label).toMatch(expected);
  else expect(reason, label).toBeUndefined();
  if (expected === null || expected instanceof RegExp) return expect(found, label).toBeUndefined();

  const { texelsPerPixel, ...fields } =
    typeof expected === "number" ? { texelsPerPixel: expected } : expected;
  expect(found, label).toMatchObject(fields);
  if (texelsPerPixel === undefined) return;
  const error = Math.abs(found!.texelsPerPixel / texelsPerPixel - 1);
  expect(error, `${label} is ${found!.texelsPerPixel}, not ${texelsPerPixel}`).toBeLessThan(0.05);
}

async function expectSamePictures(count: number): Promise<void> {
  const { comparisons, leftOut } = await harness.compare();
  expect(comparisons).toHaveLength(count);
  expect(comparisons.filter(({ differing }) => differing > 0)).toEqual([]);
  expect(
    comparisons.filter(({ colors }) => colors < 2),
    "blank pictures",
  ).toEqual([]);
  expect(leftOut).toEqual([]);
}

describe("raw WebGL", () => {
  it("replays pixel for pixel: three contexts for nine frames, and one after it is lost and restored", async () => {
    await harness.record("raw", 10);
    await expectSamePictures(3 * 9 + 1);
  });
});

describe("texels per pixel", () => {
  recordAndMeasure("density", 1);

  describe.each(Object.entries(FLAVORS))("%s", (flavor, { glsl }) => {
    it.each(casesFor(glsl))("$name", ({ name, expected }) => {
      for (const [texture, value] of Object.entries<Expected>(expected)) {
        expectTexture(`${flavor}/${name}/${texture}`, value);
      }
    });
  });
});

describe("over 150 frames", () => {
  recordAndMeasure("over-time", 150);

  it.each<[string, Expected]>([
    ["always far", { texelsPerPixel: 16, canvas: { width: 128, height: 128 } }],
    ["close for a while", 4],
    ["drawn once", { texelsPerPixel: 16, frame: 43 }],
    ["placeholder first", { texelsPerPixel: 16, width: 256, height: 256 }],
    ["close once, by another program", { texelsPerPixel: 4, frame: 101 }],
  ])("measures a texture: %s", (name, expected) => expectTexture(`WebGL 2//${name}`, expected));

  it("measures a sample of the frames, and reports progress on all", () => {
    expect((measured.result as Measurements).frames.length).toBeLessThan(40);
    expect(measured.progress).toEqual(Array.from({ length: 150 }, (_, frame) => [frame + 1, 150]));
  });
});

describe("three.js", () => {
  recordAndMeasure("three", 4);

  it("replays pixel for pixel", () => expectSamePictures(4));

  it("measures every texture of lit, shadowed standard materials with an environment map", () => {
    expect((measured.result as Measurements).unmeasured).toEqual([]);
    expectTexture("color", { texelsPerPixel: 1024 / 64, repeats: false, readAsData: false });
    expectTexture("normals", 512 / 64);
    expectTexture("roughness", 256 / 64);
    expectTexture("tiled", { texelsPerPixel: (128 * 3) / 64, repeats: true });
    expectTexture("spinning", 512 / 32);
    expectTexture("near", 64 / 64);
  });
});

describe.each([1, 2])("PixiJS on WebGL %i", (webgl) => {
  recordAndMeasure(`pixi&webgl=${webgl}`, 4);

  it("replays pixel for pixel", () => expectSamePictures(4));

  it("measures batched, blended, masked and filtered sprites", () => {
    expect((measured.result as Measurements).unmeasured).toEqual([]);
    expectTexture("backdrop", 1);
    for (let index = 0; index < 36; index++) expectTexture(`icon ${index}`, 128 / (8 + (index % 12)));
    expectTexture("turning", 512 / 40);
    expectTexture("faint", 256 / 32);
    expectTexture("glow", 256 / 64);
    expectTexture("masked", 512 / 64);
    expectTexture("filtered", 512 / 50);
  });
});
