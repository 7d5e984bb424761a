import { expect, test, vi } from "vitest";
import { PATIENTLY } from "./lab.js";

/** A scene with a habit for each call-stream rule. It draws for a while before it calls `kit.attach()`. */
async function wastefulApp() {
  const gl = kit.context();
  const shader =
    "uniform vec4 color; uniform sampler2D image; void main() { gl_FragColor = color * texture2D(image, vec2(.5)); }";
  const { program, color, draw } = kit.triangle(gl, shader);
  const pixels = new Uint8Array(64 * 64 * 4).fill(200);
  const upload = () => gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 64, 64, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  const textures = Array.from({ length: 9 }, () => {
    const texture = kit.texture(gl);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 64, 64);
    for (const side of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.texParameteri(gl.TEXTURE_2D, side, gl.CLAMP_TO_EDGE);
    upload();
    return texture;
  });
  const streamed = textures.pop();
  const frame = (index) => {
    gl.useProgram(program);
    gl.uniform4f(color, 1, 1, 1, 1);
    gl.bindTexture(gl.TEXTURE_2D, null);
    for (let sprite = 0; sprite < 32; sprite++) {
      gl.bindTexture(gl.TEXTURE_2D, textures[sprite % 8]);
      draw();
    }
    gl.getError();
    gl.flush();
    gl.bindTexture(gl.TEXTURE_2D, streamed);
    pixels[0] = index;
    upload();
    draw();
  };
  await kit.frames(5, frame);
  await kit.attach();
  await kit.frames(20, frame);
}

export function switchingCases(lab) {
  test("a late tag gives the findings of an early one, or says what it could not see", async () => {
    const reportOf = async (attach) => (await lab.compare(wastefulApp, { attach })).trace.report();
    const [early, late] = [await reportOf("early"), await reportOf("late")];
    const habits = ({ findings }) =>
      findings.map(({ rule, call, perFrame }) => `${rule} ${call} ${perFrame}`).sort();
    expect(habits(early)).toEqual([
      expect.stringMatching(/^atlas-candidate/),
      "blocking-query getError 1",
      "mid-frame-flush flush 1",
      "mid-frame-upload texSubImage2D 1",
      "overwritten-state bindTexture 1",
      "redundant-state useProgram 1",
      "redundant-uniform uniform4f 1",
    ]);
    const atlas = late.rules.find(({ id }) => id === "atlas-candidate");
    if (atlas.status !== "flagged") expect(atlas.reason).toMatch(/tag/);
    expect(habits(late)).toEqual(habits(early).slice(atlas.status === "flagged" ? 0 : 1));
  });

  test.each(["snippet", "bookmarklet"])(
    "the %s that serve prints attaches to a running page",
    async (kind) => {
      const line = lab.server
        .stdout()
        .match(kind === "snippet" ? /^ +(document.*)/m : /^ +(javascript:.*)/m)[1];
      const { page, mark } = await lab.open({ attach: "never" });
      await page.evaluate(async () => {
        const { draw } = kit.triangle(kit.context());
        kit.frames(Infinity, draw);
        await kit.frames(5);
      });
      if (kind === "snippet") await page.evaluate(`void ${line}`);
      else await page.evaluate((href) => Object.assign(document.createElement("a"), { href }).click(), line);
      const trace = await lab.traceWhen(mark, ({ frames }) => frames.length > 5);
      expect(new Set(trace.drawsPerFrame())).toEqual(new Set([1]));
    },
  );

  test("stop() and start() give one whole trace each time", async () => {
    const { result, mark, warnings } = await lab.run(async () => {
      const gl = kit.context();
      const { color, draw } = kit.triangle(gl);
      const frame = () => (gl.uniform4f(color, 0, 1, 0, 1), draw());
      const saved = [];
      for (const count of [2, 3, 4]) {
        glscope.start();
        glscope.start();
        await kit.frames(count, frame);
        saved.push(await glscope.stop());
        await kit.frames(2, frame);
      }
      return saved;
    });
    expect({ result, warnings }).toEqual({ result: [true, true, true], warnings: [] });
    const traces = await lab.traces(mark);
    expect(traces.map((trace) => [trace.isComplete, trace.callsTo("drawArrays").length])).toEqual([
      [true, 2],
      [true, 3],
      [true, 4],
    ]);
    for (const trace of traces.slice(1)) {
      const [location] = trace.callsTo("uniform4f")[0].args;
      expect(trace.setup).toContainEqual(
        expect.objectContaining({
          name: "getUniformLocation",
          args: [{ program: 1 }, "color"],
          result: location,
        }),
      );
    }
  });

  test("stop() ends the recording at once, even inside a frame", async () => {
    const { trace } = await lab.record(async () => {
      const { draw } = kit.triangle(kit.context());
      await kit.frames(3, (frame) => (draw(), frame === 1 && glscope.stop(), draw()));
    });
    expect(trace.drawsPerFrame()).toEqual([2, 1]);
  });

  test("a paused tag records nothing until the page or the viewer starts it", async () => {
    const { page, mark } = await lab.open({ tag: `<script src="${lab.shimUrl}" data-paused></script>` });
    await page.evaluate(async () => {
      const { draw } = kit.triangle(kit.context());
      await kit.frames(5, draw);
      glscope.start();
      await kit.frames(2, draw);
      await glscope.stop();
      kit.frames(Infinity, draw);
    });
    expect((await lab.traces(mark)).map((trace) => trace.drawsPerFrame())).toEqual([[1, 1]]);

    const press = (button) =>
      fetch(`${lab.server.url}api/record/${button}`, {
        method: "POST",
        headers: { Origin: new URL(lab.server.url).origin },
      });
    await vi.waitUntil(
      async () => (await press("start")) && (await lab.traces(mark))[1]?.frames.length > 0,
      PATIENTLY,
    );
    await press("stop");
    await vi.waitUntil(async () => (await lab.traces(mark))[1].isComplete, PATIENTLY);
    expect(await page.evaluate(() => kit.warnings)).toEqual([]);
  });

  test("C40: calls through a method that was saved before a late tag are noticed", async () => {
    const { trace } = await lab.compare(
      async () => {
        const gl = kit.context();
        const bindVertexArray = gl.bindVertexArray.bind(gl);
        const arrays = [gl.createVertexArray(), gl.createVertexArray()];
        const { draw } = kit.triangle(gl);
        const indices = gl.createBuffer();
        await kit.attach();
        await kit.frames(10, (frame) => {
          for (const array of arrays) {
            bindVertexArray(array);
            // Each call changes its own vertex array, though it seems to repeat the one before.
            gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, frame % 2 ? indices : null);
            draw();
          }
        });
      },
      { attach: "late" },
    );
    expect(trace.notesOf("unseenCalls").flatMap(({ functions }) => functions)).toContain("bindVertexArray");
    const { findings, rules } = await trace.report();
    expect(findings).toEqual([]);
    expect(rules.find(({ id }) => id === "redundant-state").reason).toMatch(/tag/);
  });
}
