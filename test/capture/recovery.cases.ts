import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compare } from "../replay/pictures.js";
import { glscope as command, tempDir } from "../support/cli.js";

export function recoveryCases(lab) {
  test("every kind of older object is read back unnoticed, and replays pixel for pixel", async () => {
    const { result, outcome, trace } = await lab.compare(() => globalThis.drawOlderObjects(), {
      attach: "late",
      after: '<script src="/capture/pages/older-objects.js"></script>',
    });
    // Firefox keeps only the first error.
    expect(result).toMatchObject({
      loose: 0,
      cells: 30,
      errors: lab.isFirefox ? [0, 0, 0x500] : [0, 0x500, 0x501],
    });
    expect(outcome[0].errors).toEqual([]);
    // The two luminance textures and the compressed one.
    expect(trace.notesOf("unknownOrigin")).toMatchObject(
      Array(3).fill({ objectType: "texture", reason: expect.stringMatching(/format/) }),
    );

    const picture = join(tempDir(), "replay.png");
    const browser = lab.isFirefox ? ["--browser", "firefox"] : [];
    expect(await command(["replay", trace.path, "-o", picture, ...browser])).toMatchObject({ code: 0 });
    const replayed = `data:image/png;base64,${readFileSync(picture, "base64")}`;
    const { differing, colors } = compare(result.png, replayed);
    expect(differing).toBe(0);
    // Most of the 30 cells show 15 texels of noise, or more.
    expect(colors).toBeGreaterThan(300);

    const { textures } = await trace.report();
    expect(textures.map(({ format }) => format)).toEqual(
      expect.arrayContaining([
        "RGB8",
        "R8",
        "SRGB8",
        "RG32F",
        "R11F_G11F_B10F",
        "RGBA8_SNORM",
        "RG16UI",
        "R32I",
      ]),
    );
  });

  test("what can't be read back is marked, with the reason, and the app's query is not disturbed", async () => {
    const { result, trace } = await lab.compare(
      async () => {
        const gl = kit.context();
        const { program, draw } = kit.triangle(gl);
        for (const shader of gl.getAttachedShaders(program)) gl.detachShader(program, shader);
        const texture = kit.texture(gl);
        gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 4, 4);
        gl.bindTexture(gl.TEXTURE_2D, null);
        await kit.attach();
        const query = gl.createQuery();
        await kit.frames(1, () => {
          draw();
          gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
          gl.bindTexture(gl.TEXTURE_2D, texture);
          gl.endQuery(gl.ANY_SAMPLES_PASSED);
        });
        await kit.until(() => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE));
        return Number(gl.getQueryParameter(query, gl.QUERY_RESULT));
      },
      { attach: "late" },
    );
    expect(result).toBe(0);
    expect(
      trace.notesOf("unknownOrigin").map(({ objectType, reason }) => `${objectType}: ${reason}`),
    ).toEqual([
      expect.stringMatching(/^program: .*detached/),
      expect.stringMatching(/^texture: .*occlusion query/),
    ]);
  });
}
