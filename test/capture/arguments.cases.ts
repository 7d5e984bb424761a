import { expect, test } from "vitest";

const counting = (from, count) => Array.from({ length: count }, (_, index) => from + index);

export function argumentCases(lab) {
  test("C26: only the range that GL reads is stored", async () => {
    const { trace } = await lab.compare(() => {
      const gl = kit.context();
      const { color } = kit.triangle(gl);
      const { buffer } = Uint8Array.from({ length: 32 }, (_, index) => index);
      const shorts = new Uint16Array(buffer, 4, 6);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, shorts);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, shorts, 1, 2);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, shorts, 4, 0);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, shorts, 5);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, new DataView(buffer, 20, 8), 2, 3);
      const floats = Float32Array.from({ length: 10 }, (_, index) => index).subarray(2);
      gl.uniform4fv(color, floats, 1, 4);
      gl.uniform4fv(color, floats, 4, 0);
      gl.uniform4fv(color, floats, 4);
    });
    expect(trace.callsTo("bufferSubData").map(({ bytes }) => bytes)).toEqual([
      counting(4, 12),
      counting(6, 4),
      counting(12, 4),
      counting(14, 2),
      counting(22, 3),
    ]);
    const vectors = trace.callsTo("uniform4fv").map(({ args }) => args[1]);
    expect(vectors).toEqual([counting(3, 4), counting(6, 4), counting(6, 4)]);
  });

  test.each([false, true])(
    "C27: a view into a large, growing heap costs its own bytes (shared: %s)",
    async (shared) => {
      const { trace } = await lab.compare(
        (shared) => {
          const gl = kit.context();
          const { color } = kit.triangle(gl);
          kit.texture(gl);
          const memory = new WebAssembly.Memory({ initial: 4096, maximum: 4200, shared });
          for (const start of [0, 100]) {
            const heap = new Uint8Array(memory.buffer);
            const pointer = heap.length - 1024;
            for (let index = 0; index < 64; index++) heap[pointer + index] = start + index;
            gl.bufferData(gl.ARRAY_BUFFER, heap, gl.STATIC_DRAW, pointer, 64);
            gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, heap, pointer);
            const floats = new Float32Array(memory.buffer);
            floats.set([start, 1, 2, 3], 1000);
            gl.uniform4fv(color, floats, 1000, 4);
            gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, heap, 16);
            memory.grow(1);
          }
        },
        {
          input: shared,
          tag: `<script src="/glscope.js" data-server="${lab.server.url}"></script>`,
          headers: {
            "Cross-Origin-Opener-Policy": "same-origin",
            "Cross-Origin-Embedder-Policy": "require-corp",
          },
        },
      );
      const [first, second] = [counting(0, 64), counting(100, 64)];
      const uploads = trace.callsTo("bufferData", "texImage2D").slice(1);
      expect(uploads.map(({ bytes }) => bytes)).toEqual([first, first, second, second]);
      expect(trace.callsTo("uniform4fv").map(({ args }) => args[1].join())).toEqual(["0,1,2,3", "100,1,2,3"]);
    },
  );

  test("C28: values are those at the call, and an iterable is read once", async () => {
    const { result, trace } = await lab.compare(() => {
      const gl = kit.context();
      const { program, color } = kit.triangle(gl);
      const scratch = new Float32Array(4);
      let reads = 0;
      function* generator() {
        reads++;
        yield* [5, 6, 7, 8];
      }
      const held = [];
      for (const list of [scratch, scratch, [3, 3, 3, 3], new Set([1, 2, 3, 4]), generator()]) {
        gl.uniform4fv(color, list);
        scratch.fill(held.push(gl.getUniform(program, color).join()));
      }
      return { held, reads };
    });
    const expected = ["0,0,0,0", "1,1,1,1", "3,3,3,3", "1,2,3,4", "5,6,7,8"];
    expect(result).toEqual({ held: expected, reads: 1 });
    expect(trace.callsTo("uniform4fv").map(({ args }) => args[1].join())).toEqual(expected);
  });

  test("C29: DOM sources are stored as the texels that GL got, under each unpack setting", async () => {
    const { result, trace } = await lab.compare(async () => {
      const gl = kit.context();
      // It is left playing: on a pause, Chromium may or may not swap the frame for a YUV copy.
      const video = await kit.playingVideo();
      const makers = {
        canvas: (canvas) => canvas,
        image: async (canvas) => {
          const image = Object.assign(new Image(), { src: canvas.toDataURL() });
          return image.decode().then(() => image);
        },
        bitmap: (canvas) => createImageBitmap(canvas, { premultiplyAlpha: "none" }),
        data: (canvas) => canvas.getContext("2d").getImageData(0, 0, 16, 16),
        frame: (canvas) => new VideoFrame(canvas, { timestamp: 0 }),
        video: () => video,
      };
      const uploads = [];
      for (const [kind, make] of Object.entries(makers)) {
        for (let settings = 0; settings < 8; settings++) {
          const canvas = kit.paint(kit.canvas());
          const source = await make(canvas);
          gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, settings & 1);
          gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, settings & 2);
          gl.pixelStorei(
            gl.UNPACK_COLORSPACE_CONVERSION_WEBGL,
            settings & 4 ? gl.BROWSER_DEFAULT_WEBGL : gl.NONE,
          );
          const texture = kit.texture(gl);
          gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
          source.close?.();
          source.data?.fill(0);
          canvas.width = 1;
          const isFlipped = Boolean(settings & 1) && kind !== "bitmap";
          uploads.push({ kind, settings, isFlipped, texels: kit.texels(gl, texture, 16, 16) });
        }
      }
      return uploads;
    });
    const flip = (bytes) => counting(0, 16).flatMap((row) => bytes.slice((15 - row) * 64, (16 - row) * 64));
    const stored = trace.callsTo("texImage2D");
    expect(stored).toHaveLength(48);
    result.forEach(({ kind, settings, isFlipped, texels }, index) => {
      const { bytes } = stored[index];
      expect(flip(texels), kind).not.toEqual(texels);
      expect((isFlipped ? flip(bytes) : bytes).join(), `${kind}, settings ${settings}`).toBe(texels.join());
    });
  });

  test("C30: byte counts include padding and skips, and a buffer offset stays a number", async () => {
    const { trace } = await lab.compare(() => {
      const gl = kit.context();
      const bytes = Uint8Array.from({ length: 200 }, (_, index) => index);
      kit.texture(gl);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 3, 3, 0, gl.RGB, gl.UNSIGNED_BYTE, bytes);
      gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 8);
      gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 1);
      gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 2);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, gl.createBuffer());
      gl.bufferData(gl.PIXEL_UNPACK_BUFFER, bytes, gl.STATIC_DRAW);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, 12);
    });
    const [padded, cropped, fromBuffer] = trace.callsTo("texImage2D");
    // Two rows of 9 bytes padded to 12, and a last one of 9.
    expect(padded.bytes).toEqual(counting(0, 33));
    // A row of 32 bytes and 2 pixels are skipped; then one whole row and 2 pixels are read.
    expect(cropped.args.at(-1)).toEqual({ view: "Uint8Array", bytes: 40, skipped: 40 });
    expect(cropped.bytes).toEqual(counting(40, 40));
    expect(fromBuffer.args.at(-1)).toBe(12);
  });

  test("C31: immutable storage is counted once, with its levels and faces", async () => {
    const { trace } = await lab.compare(() => {
      const gl = kit.context();
      const fill = (target) =>
        gl.texSubImage2D(target, 0, 0, 0, 8, 8, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(256));
      kit.texture(gl);
      gl.texStorage2D(gl.TEXTURE_2D, 4, gl.RGBA8, 8, 8);
      fill(gl.TEXTURE_2D);
      kit.texture(gl, gl.TEXTURE_CUBE_MAP);
      gl.texStorage2D(gl.TEXTURE_CUBE_MAP, 2, gl.RGBA8, 8, 8);
      for (let face = 0; face < 6; face++) fill(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face);
    });
    const { textures } = await trace.report();
    expect(textures.sort((a, b) => a.id - b.id)).toMatchObject([
      { format: "RGBA8", width: 8, bytes: (64 + 16 + 4 + 1) * 4 },
      { format: "RGBA8", width: 8, bytes: (64 + 16) * 4 * 6 },
    ]);
    expect(new Set(trace.callsTo("texSubImage2D").map(({ data }) => data.address)).size).toBe(1);
  });

  test("C32: failing calls are recorded, and no tainted pixel is sent", async () => {
    lab.routes["secret.svg"] =
      '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="4" height="4"/></svg>';
    const { result, trace } = await lab.compare(
      async (otherOrigin) => {
        const gl = kit.context();
        const image = Object.assign(new Image(), { src: otherOrigin });
        await image.decode();
        const tainted = kit.canvas();
        tainted.getContext("2d").drawImage(image, 0, 0);
        const deleted = kit.texture(gl);
        gl.deleteTexture(deleted);
        const texture = kit.texture(gl);
        gl.bindTexture(gl.TEXTURE_2D, deleted);
        const seen = [gl.getError(), gl.getParameter(gl.TEXTURE_BINDING_2D) === texture];
        gl.uniform1f(null, 1);
        seen.push(kit.attempt(() => gl.drawArrays()));
        seen.push(
          kit.attempt(() => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, tainted)),
        );
        gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 2, 2);
        return seen;
      },
      { input: lab.site.url("/secret.svg").replace("127.0.0.1", "localhost") },
    );
    expect(result).toEqual([
      0x502,
      true,
      expect.stringMatching(/^TypeError/),
      expect.stringMatching(/^Security/),
    ]);
    expect(trace.callsTo("uniform1f", "drawArrays", "texImage2D")).toMatchObject([
      { args: [null, 1] },
      { args: [], threw: "TypeError" },
      { threw: "SecurityError", data: undefined },
    ]);
    expect((await trace.report()).textures).toMatchObject([{ id: 2, width: 2 }]);
  });

  test("C33: arguments are stored as WebGL coerces them", async () => {
    const { trace } = await lab.compare(() => {
      const gl = kit.context();
      const { color } = kit.triangle(gl, "uniform float color; void main() { gl_FragColor = vec4(color); }");
      gl.stencilMask(true);
      gl.viewport(0, 0, 99.5, "50");
      gl.bindTexture(gl.TEXTURE_2D, undefined);
      gl.uniform1f(color, NaN);
      gl.uniform1f(color, 0.1);
      gl.stencilMask(-1);
      gl.scissor(2 ** 32 + 1, -2.5, NaN, { valueOf: () => 7 });
      gl.depthMask("", "ignored");
    });
    expect(trace.calls.slice(-8).map(({ raw }) => raw)).toEqual([
      [1],
      [0, 0, 99, 50],
      [0x0de1, 0],
      [1, NaN],
      [1, Math.fround(0.1)],
      [0xffffffff],
      [1, -2, 0, 7],
      [false],
    ]);
  });
}
