import { describe, expect, it } from "vitest";
import { expectTexture, useMeasured } from "./expectations.js";
import type { Harness } from "./harness.js";

const ADVICE = /older than the recording.*load the glscope tag before the app's scripts/;

export function lateCases(harness: Harness) {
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
      ]);
    });
  });
}
