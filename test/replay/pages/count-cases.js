// `draws` gives [covered, shaded] for each draw and `pass` for all together, by arithmetic.

export const SIZE = 64;

const FULL = [0, 0, SIZE, SIZE];
const AREA = SIZE * SIZE;
const SOLID = { fragment: "void main() { gl_FragColor = vec4(0.5); }" };

/** One draw that lays `layers` triangles over each pixel, each nearer (`towards` -1) or farther (1). */
function stack(kit, layers, towards = 0) {
  const { gl } = kit;
  kit.prepare({}, SOLID);
  const corners = (z) => [-1, -1, z, 1, 0, 0, 3, -1, z, 1, 0, 0, -1, 3, z, 1, 0, 0];
  const vertices = Array.from({ length: layers }, (_, layer) => corners((towards * layer) / layers)).flat();
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(vertices), gl.STREAM_DRAW);
  gl.drawArrays(gl.TRIANGLES, 0, layers * 3);
}

export const COUNT_CASES = [
  {
    name: "quads that overlap, and more of them than one read holds",
    draws: [...Array(6).fill([200, 200]), [0, 0], [16, 16]],
    pass: [45 * 10 + 16, 6 * 200 + 16],
    draw(kit) {
      for (let index = 0; index < 6; index++) kit.quad([index * 5, 0, 20, 10], {}, SOLID);
      kit.quad([100, 0, 8, 8], {}, SOLID);
      kit.quad([60, 60, 8, 8], {}, SOLID);
    },
  },
  {
    name: "a draw that overlaps itself, blended in the app's own way",
    draws: [[AREA, AREA * 7]],
    pass: [AREA, AREA * 7],
    draw(kit) {
      kit.gl.blendFunc(kit.gl.DST_COLOR, kit.gl.ZERO);
      kit.gl.blendEquation(kit.gl.FUNC_SUBTRACT);
      kit.with(kit.gl.BLEND, () => stack(kit, 7));
    },
  },
  {
    name: "front to back, and then back to front",
    draws: [
      [AREA, AREA],
      [AREA, AREA * 4],
      [0, 0],
    ],
    pass: [AREA, AREA * 5],
    draw(kit) {
      kit.with(kit.gl.DEPTH_TEST, () => {
        stack(kit, 5, 1);
        // Its first layer ties with what is there, and so fails.
        stack(kit, 5, -1);
        kit.quad(FULL, {}, SOLID);
      });
    },
  },
  {
    name: "discard, scissor, culling and a colour mask",
    draws: [
      [AREA / 4, AREA / 4],
      [15, 15],
      [0, 0],
      [64, 64],
    ],
    pass: [AREA / 4 + 15, AREA / 4 + 15 + 64],
    draw(kit) {
      const { gl } = kit;
      kit.quad(FULL, {}, { fragment: "void main() { if (uv.x > 0.25) discard; gl_FragColor = vec4(1.0); }" });
      gl.scissor(40, 40, 5, 3);
      kit.with(gl.SCISSOR_TEST, () => kit.quad(FULL, {}, SOLID));
      kit.with(gl.CULL_FACE, () => kit.quad([SIZE, 0, -SIZE, SIZE], {}, SOLID));
      gl.colorMask(false, false, false, false);
      kit.quad([0, 0, 8, 8], {}, SOLID);
      gl.colorMask(true, true, true, true);
    },
  },
  {
    name: "a stencil mask",
    draws: [
      [100, 100],
      [100, 100],
    ],
    pass: [100, 200],
    draw(kit) {
      const { gl } = kit;
      kit.with(gl.STENCIL_TEST, () => {
        gl.stencilFunc(gl.ALWAYS, 1, 0xff);
        gl.stencilOp(gl.KEEP, gl.KEEP, gl.REPLACE);
        kit.quad([3, 3, 10, 10], {}, SOLID);
        gl.stencilFunc(gl.EQUAL, 1, 0xff);
        kit.quad(FULL, {}, SOLID);
      });
    },
  },
  {
    name: "uniforms that were set in parts, and before the measured draw",
    draws: [
      [16 * 8, 16 * 8],
      [32 * 8, 32 * 8],
    ],
    pass: [32 * 8, 48 * 8],
    draw(kit) {
      const { gl } = kit;
      const vertex = `attribute vec4 position; uniform float sides[2]; varying vec2 uv;
        void main() { uv = position.xy; gl_Position = vec4((uv + 1.0) * vec2(sides[0], sides[1]) - 1.0, 0, 1); }`;
      const program = kit.prepare({}, { ...SOLID, vertex });
      const set = (name, ...values) => gl.uniform1fv(gl.getUniformLocation(program, name), values);
      set("sides[1]", 1);
      set("sides", 1, 8 / SIZE);
      for (const width of [16, 32]) {
        set("sides", width / SIZE);
        kit.quad(FULL, {}, { ...SOLID, vertex });
      }
    },
  },
  {
    name: "two draws of one texture",
    draws: [
      [256, 256],
      [1024, 1024],
    ],
    pass: [1280, 1280],
    densities: [16, 8],
    draw(kit) {
      kit.quad([0, 0, 16, 16], { map: kit.texture("map", 256) });
      kit.quad([20, 0, 32, 32], { map: kit.texture("map", 256) });
    },
  },
  {
    name: "more layers than can be counted",
    draws: [[AREA, null]],
    pass: [AREA, null],
    reason: /too many to count/,
    draw: (kit) => stack(kit, 260),
  },
  {
    name: "depth from an earlier frame",
    clears: false,
    draws: [
      [null, null],
      [4, 4],
    ],
    pass: [null, null],
    reason: /depth or stencil that this frame did not draw/,
    draw(kit) {
      kit.with(kit.gl.DEPTH_TEST, () => kit.quad(FULL, {}, SOLID));
      kit.quad([0, 0, 2, 2], {}, SOLID);
    },
  },
];
