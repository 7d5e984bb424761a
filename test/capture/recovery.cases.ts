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

  test("an older transform feedback object keeps its buffer range, and its program its varyings", async () => {
    const { result, trace } = await lab.compare(
      async () => {
        const gl = kit.context();
        const { program } = kit.triangle(gl);
        gl.transformFeedbackVaryings(program, ["gl_Position"], gl.SEPARATE_ATTRIBS);
        gl.linkProgram(program);
        const [feedback, buffer] = [gl.createTransformFeedback(), gl.createBuffer()];
        gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, feedback);
        gl.bindBufferRange(gl.TRANSFORM_FEEDBACK_BUFFER, 0, buffer, 4, 16);
        gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, new Float32Array([7, 7, 7, 7, 7]), gl.STREAM_COPY);
        gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, null);
        await kit.attach();
        gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, feedback);
        gl.beginTransformFeedback(gl.POINTS);
        gl.drawArrays(gl.POINTS, 1, 1);
        gl.endTransformFeedback();
        const written = new Float32Array(5);
        gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, written);
        return [...written];
      },
      { attach: "late" },
    );
    expect(result).toEqual([7, 1, -1, 0, 1]);
    expect(trace.notesOf("unknownOrigin")).toEqual([]);
    const setupCall = (wanted) => trace.setup.find(({ name }) => name === wanted).args;
    expect(setupCall("transformFeedbackVaryings")).toEqual([{ program: 1 }, ["gl_Position"], 0x8c8d]);
    expect(setupCall("bindBufferRange")).toEqual([0x8c8e, 0, { buffer: expect.any(Number) }, 4, 16]);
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
