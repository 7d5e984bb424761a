import type { Measurements } from "@glscope/analyzer";
import { describe, expect, it } from "vitest";
import { expectSamePictures, expectTexture, useMeasured } from "./expectations.js";
import type { Harness } from "./harness.js";
import { compare, decode } from "./pictures.js";

export function pictureCases(harness: Harness) {
  const [IDLE, BUSY, AS_BUSY] = [1, 2, 3];

  it("is by default the end of the last frame, on the first of the busiest contexts", async () => {
    const recording = await harness.record("sequence");
    const { png, ...picture } = await harness.picture(recording);
    expect(picture).toEqual({ frame: 3, context: BUSY, width: 80, height: 80, leftOut: [], remarks: [] });
    expect(compare(recording.pictures.at(-1)!.png, png)).toMatchObject({ differing: 0 });
  });

  it("can be after any call, and keeps what a frame of the same task drew", async () => {
    const recording = await harness.record("sequence");
    const pictures = recording.pictures.filter(
      ({ context, frame }) => context === AS_BUSY && frame > 0 && frame < 3,
    );
    expect(pictures).toHaveLength(4);
    for (const { png, context, frame, call } of pictures) {
      const picture = await harness.picture(recording, { context, frame, call });
      expect(compare(png, picture.png), `frame ${frame}, call ${call}`).toMatchObject({ differing: 0 });
    }
  });

  it("is blank for a context that the frame does not draw on, and says so", async () => {
    const { png, remarks } = await harness.picture(await harness.record("sequence"), { context: IDLE });
    expect(decode(png).data.some(Boolean)).toBe(false);
    expect(remarks).toEqual([expect.stringMatching(/context 1 has drawn nothing/)]);
  });

  it.each([
    [{ frame: 4 }, "the trace has no frame 4; its frames are 0 to 3"],
    [{ context: 9 }, "the trace has no context 9; it has 1, 2, 3"],
    [{ frame: 1, call: 8 }, "frame 1 has no call 8; its calls are 0 to 7"],
  ])("refuses %j", async (options, message) => {
    await expect(harness.picture(await harness.record("sequence"), options)).rejects.toThrow(message);
  });

  it("matches attributes and uniform blocks by name", async () => {
    const recording = await harness.record("exact&only=uniform blocks|instancing");
    expectSamePictures((await harness.replay(recording, { edit: "otherNumbering" })).comparisons);
  });

  it("makes the app's queries only when asked to", async () => {
    const recording = await harness.record("exact&only=queries and fences");
    const [plain, asking] = [
      await harness.replay(recording),
      await harness.replay(recording, { playsQueries: true }),
    ];
    expectSamePictures(asking.comparisons);
    expect(asking.called).toEqual(expect.arrayContaining(["getError", "readPixels"]));
    expect(plain.called).not.toContain("getError");
  });

  describe("on a GPU that lacks an extension", () => {
    const lacks = ["WEBGL_multi_draw", "WEBGL_compressed_texture_s3tc"];

    it.each([
      [
        "multi-draw",
        "this GPU lacks WEBGL_multi_draw, so the replay left out 1 call to multiDrawArraysWEBGL",
      ],
      [
        "compressed textures",
        "this GPU lacks WEBGL_compressed_texture_s3tc, so the replay left out 1 call to " +
          "compressedTexImage2D with COMPRESSED_RGB_S3TC_DXT1_EXT",
      ],
    ])("names it and what was left out: %s", async (scene, sentence) => {
      const recording = await harness.record(`exact&only=^${scene}.*2`);
      const { png, leftOut } = await harness.picture(recording, { lacks });
      expect(leftOut).toEqual([sentence]);
      const { differing } = compare(recording.pictures[0].png, png);
      expect(differing, "at most the one cell").toBeLessThanOrEqual(16 * 16);
      expect(differing).toBeGreaterThan(0);
    });

    it("gives no texel figure where a draw was left out", async () => {
      const { result } = await harness.measure(await harness.record("exact&only=^multi-draw.*2"), { lacks });
      const { textures, unmeasured } = result as Measurements;
      expect(textures).toEqual([]);
      expect(unmeasured).toEqual([{ id: 1, reason: expect.stringMatching(/lacks WEBGL_multi_draw/) }]);
    });
  });

  describe("C24: in an XR session", () => {
    const measured = useMeasured(harness, "xr&late");

    it("shows a substitute for the layer, which starts each frame clear", async () => {
      const { png, leftOut, remarks } = await harness.picture(await harness.record("xr&late"), { frame: 2 });
      const { width, height, data } = decode(png);
      expect({ width, height, leftOut }).toEqual({ width: 96, height: 40, leftOut: [] });
      expect(remarks).toEqual([expect.stringMatching(/XR layer/)]);
      const isQuad = (at: number) => (at % 96) % 48 >= 32 && Math.floor(at / 96) >= 40 - 16;
      expect([...data]).toEqual([...data].map((_, at) => (isQuad(at >> 2) ? 255 : 0)));
    });

    it("measures against the layer", () => {
      expectTexture(measured, "WebGL 2//map", 128 / 16);
      expect(measured.profiles![0].passes).toMatchObject([
        { width: 96, height: 40, pixelsCovered: 2 * 16 * 16 },
      ]);
    });
  });
}
