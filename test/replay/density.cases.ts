import { describe, expect, it } from "vitest";
import { expectTexture, useMeasured, type Expected } from "./expectations.js";
import type { Harness } from "./harness.js";
import { casesFor } from "./pages/density-cases.js";
import { FLAVORS } from "./pages/kit.js";

export function densityCases(harness: Harness) {
  describe("texels per pixel", () => {
    const measured = useMeasured(harness, "density");

    describe.each(Object.entries(FLAVORS))("%s", (flavor, { glsl }) => {
      it.each(casesFor(glsl))("$name", ({ name, expected }) => {
        for (const [texture, value] of Object.entries<Expected>(expected)) {
          expectTexture(measured, `${flavor}/${name}/${texture}`, value);
        }
      });
    });
  });

  describe("over 150 frames", () => {
    const measured = useMeasured(harness, "over-time");

    it.each<[string, Expected]>([
      ["always far", { texelsPerPixel: 16, canvas: { width: 128, height: 128 } }],
      ["close for a while", 4],
      ["drawn once", { texelsPerPixel: 16, frame: 43 }],
      ["placeholder first", { texelsPerPixel: 16, width: 256, height: 256 }],
      ["close once, by another program", { texelsPerPixel: 4, frame: 101 }],
    ])("measures a texture: %s", (name, expected) => expectTexture(measured, `WebGL 2//${name}`, expected));

    it("measures only a range of frames when asked to", async () => {
      const recording = await harness.record("over-time");
      const { result } = await harness.measure(recording, { frames: { from: 80, to: 100 } });
      const ranged = { ...measured, ...result };
      expect([ranged.frames[0], ranged.frames.at(-1)]).toEqual([80, 100]);
      expectTexture(ranged, "WebGL 2//close for a while", 16);
      expectTexture(ranged, "WebGL 2//drawn once", null);
    });

    it("measures a sample of the frames, and reports progress on all", () => {
      expect(measured.frames.length).toBeLessThan(40);
      const framesDone = new Set(measured.progress.map(([done]) => done));
      expect([...framesDone]).toEqual(Array.from({ length: 150 }, (_, frame) => frame + 1));
      expect(measured.progress.at(-1)).toEqual([150, 150]);
    });
  });
}
