import { describe, expect, it } from "vitest";
import { expectSamePictures, expectTexture, useMeasured } from "./expectations.js";
import type { Harness } from "./harness.js";
import { compare } from "./pictures.js";

const PAGES = ["three", "three-effects", "babylon", "pixi&webgl=1", "pixi&webgl=2", "maplibre"];

export function engineCases(harness: Harness) {
  it.each(PAGES)("replays %s pixel for pixel", async (page) => {
    const recording = await harness.record(page);
    const [first, last] = [recording.pictures[0], recording.pictures.at(-1)!];
    expect(compare(first.png, last.png).differing, "pixels that the page moves").toBeGreaterThan(50);
    expectSamePictures((await harness.replay(recording)).comparisons);
  });

  describe.each(PAGES)("measuring %s", (page) => {
    const measured = useMeasured(harness, page);

    it("covers every program, texture and draw", () => {
      const { programs, unmeasured, profiles, leftOut } = measured;
      const uncounted = profiles!.flatMap(({ passes }) => passes.flatMap(({ reason }) => reason ?? []));
      expect({ unmeasured, uncounted, leftOut }).toEqual({ unmeasured: [], uncounted: [], leftOut: [] });
      expect(programs!.total).toBeGreaterThan(1);
      expect(programs!.measured).toBe(programs!.total);
    });
  });

  describe("Babylon.js", () => {
    const measured = useMeasured(harness, "babylon");

    it("measures standard and PBR materials, and sprites", () => {
      expectTexture(measured, "wall", 256 / 128);
      expectTexture(measured, "albedo", 512 / 32);
      expectTexture(measured, "bumps", 128 / 32);
      expectTexture(measured, "sprite", 256 / 16);
    });
  });

  describe("three.js", () => {
    const measured = useMeasured(harness, "three");

    it("measures every texture of lit, shadowed standard materials with an environment map", () => {
      expect(measured.unmeasured).toEqual([]);
      expectTexture(measured, "color", { texelsPerPixel: 1024 / 64, repeats: false, readAsData: false });
      expectTexture(measured, "normals", 512 / 64);
      expectTexture(measured, "roughness", 256 / 64);
      expectTexture(measured, "tiled", { texelsPerPixel: (128 * 3) / 64, repeats: true });
      expectTexture(measured, "spinning", 512 / 32);
      expectTexture(measured, "near", 64 / 64);
    });
  });

  describe.each([1, 2])("PixiJS on WebGL %i", (webgl) => {
    const measured = useMeasured(harness, `pixi&webgl=${webgl}`);

    it("measures batched, blended, masked and filtered sprites", () => {
      expect(measured.unmeasured).toEqual([]);
      expectTexture(measured, "backdrop", 1);
      for (let index = 0; index < 36; index++)
        expectTexture(measured, `icon ${index}`, 128 / (8 + (index % 12)));
      expectTexture(measured, "turning", 512 / 40);
      expectTexture(measured, "faint", 256 / 32);
      expectTexture(measured, "glow", 256 / 64);
      expectTexture(measured, "masked", 512 / 64);
      expectTexture(measured, "filtered", 512 / 50);
    });
  });
}
