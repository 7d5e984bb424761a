import { describe, expect, it } from "vitest";
import { expectSamePictures, expectTexture, useMeasured } from "./expectations.js";
import type { Harness } from "./harness.js";

const ADVICE = /older than the recording.*load the glscope tag before the app's scripts/;

const FIGURES: Record<string, Record<string, number>> = {
  three: { color: 1024 / 64, normals: 512 / 64, tiled: (128 * 3) / 64, spinning: 512 / 32, near: 64 / 64 },
  babylon: { wall: 256 / 128, albedo: 512 / 32, sprite: 256 / 16 },
};

export function lateCases(harness: Harness) {
  describe.each(["three", "three-effects", "babylon"])("to %s", (name) => {
    const measured = useMeasured(harness, `${name}&late`);

    it("replays pixel for pixel", async () => {
      expectSamePictures((await harness.replay(await harness.record(`${name}&late`))).comparisons);
    });

    it("measures every program and texture", () => {
      expect(measured.unmeasured).toEqual([]);
      expect(measured.programs!.measured).toBe(measured.programs!.total);
      for (const [texture, figure] of Object.entries(FIGURES[name] ?? {}))
        expectTexture(measured, texture, figure);
    });
  });

  describe("WebGL 1", () => {
    const page = "late&late&webgl=1";
    const measured = useMeasured(harness, page);

    it("gives the reason for what is older, and measures what is newer", () => {
      expectTexture(measured, "older", ADVICE);
      const [older, newer] = measured.profiles![0].passes[0].draws;
      expect(older).toMatchObject({
        pixelsCovered: null,
        gpuMs: null,
        reason: expect.stringMatching(ADVICE),
      });
      expect(newer).toMatchObject({ pixelsCovered: 256, textures: [{ texelsPerPixel: 16 }] });
    });

    it("says that the picture lacks older objects", async () => {
      const { leftOut } = await harness.picture(await harness.record(page));
      expect(leftOut).toEqual([
        expect.stringMatching(/before the recording are missing \(.*1 program.*load the/),
        expect.stringMatching(/what the preserved canvas held/),
      ]);
    });
  });
}
