// Each case draws into a cell of its own. `expected` gives, by texture name, the texels per pixel that
// arithmetic gives, or fields of its measurement, or a pattern for its reason, or null for no figure.

export const CELL = 128;

const FULL = [0, 0, CELL, CELL];
const SMALL = [0, 0, 32, 32];
const SOLID = { fragment: "void main() { gl_FragColor = vec4(1.0); }" };
const FOUR_MAPS = {
  fragment: `uniform sampler2D maps[4];
    void main() {
      gl_FragColor = texture2D(maps[0], uv);
      for (int i = 1; i < 4; i++) gl_FragColor *= texture2D(maps[1], uv + 0.0001 * float(i));
      gl_FragColor *= texture2D(maps[2], uv) * texture2D(maps[3], uv);
    }`,
};

/** Draws a 256² texture on 32 pixels, which is 8 where the shader leaves the coordinates alone. */
function shaderCase(name, expected, fragment, { uniform = "map", target, ...limits } = {}) {
  const draw = (kit) => kit.quad(SMALL, { [uniform]: kit.texture("map", 256, { target }) }, { fragment });
  return { name, expected: { map: expected }, draw, ...limits };
}

/** The 99% figure of a floor that fills a trapezoid, from finite differences of its exact mapping. */
function floorFigure(texels, farW) {
  const texelAt = (x, y) => {
    const s = y / CELL;
    const v = s / farW / (1 - s + s / farW);
    return [(0.5 + (x / CELL - 0.5) * (1 + v * (farW - 1))) * texels[0], v * texels[1]];
  };
  const shorter = [];
  for (let y = 0.5; y < CELL; y++) {
    for (let x = 0.5; x < CELL; x++) {
      const [at, right, up] = [texelAt(x, y), texelAt(x + 0.001, y), texelAt(x, y + 0.001)];
      if (at[0] < 0 || at[0] > texels[0]) continue;
      // The least stretch over all directions.
      const stretches = Array.from({ length: 90 }, (_, step) => {
        const [cos, sin] = [Math.cos((step * Math.PI) / 90), Math.sin((step * Math.PI) / 90)];
        return Math.hypot(...at.map((value, axis) => (right[axis] - value) * cos + (up[axis] - value) * sin));
      });
      shorter.push(Math.min(...stretches) * 1000);
    }
  }
  return shorter.sort((a, b) => a - b)[Math.floor(shorter.length / 100)];
}

function blended(kit, draw) {
  kit.gl.blendFunc(kit.gl.SRC_ALPHA, kit.gl.ONE_MINUS_SRC_ALPHA);
  kit.with(kit.gl.BLEND, draw);
}

export const CASES = [
  {
    name: "plain quads",
    expected: { a: { texelsPerPixel: 32, repeats: false, readAsData: false, width: 1024 }, b: 10.24, c: 0.8 },
    draw(kit) {
      kit.quad([0, 0, 100, 100], { map: kit.texture("b", 1024) });
      kit.quad([96, 96, 32, 32], { map: kit.texture("a", 1024) });
      kit.quad([0, 104, 20, 20], { map: kit.texture("c", 16) });
    },
  },
  {
    name: "quads of a few pixels",
    expected: { one: 256, three: 256 / 3, a: 64, b: 32, c: 16, d: 8 },
    draw(kit) {
      kit.quad([3, 5, 1, 1], { map: kit.texture("one", 256) });
      kit.quad([11, 11, 3, 3], { map: kit.texture("three", 256) });
      const maps = ["a", "b", "c", "d"].map((name, index) => kit.texture(name, 256 >> index));
      kit.quad([21, 21, 4, 4], { maps }, FOUR_MAPS);
    },
  },
  {
    name: "scaled UVs",
    expected: {
      tiled: { texelsPerPixel: 24, repeats: true },
      cropped: { texelsPerPixel: 2, repeats: false },
    },
    draw(kit) {
      kit.quad(SMALL, { map: kit.texture("tiled", 256) }, { uvScale: 3 });
      kit.quad([40, 0, 32, 32], { map: kit.texture("cropped", 256) }, { uvScale: 0.25 });
    },
  },
  {
    name: "the shorter axis",
    // A shear of 1 has singular values of φ and 1/φ.
    expected: { squashed: 4, oblong: 2, turned: 256 / 50, sheared: (8 * 2) / (1 + Math.sqrt(5)) },
    draw(kit) {
      kit.quad([0, 0, 64, 8], { map: kit.texture("squashed", 256) });
      kit.quad([70, 0, 32, 32], { map: kit.texture("oblong", [256, 64]) });
      // prettier-ignore
      kit.quad([[10, 20], [50, 50], [4, 28], [44, 58]], { map: kit.texture("turned", 256) });
      // prettier-ignore
      kit.quad([[0, 80], [32, 80], [32, 112], [64, 112]], { map: kit.texture("sheared", 256) });
    },
  },
  {
    name: "a tilted floor",
    get expected() {
      return { floor: floorFigure([256, 1024], 4) };
    },
    // prettier-ignore
    draw: (kit) => kit.quad([[0, 0], [128, 0], [48, 128, 4], [80, 128, 4]], { map: kit.texture("floor", [256, 1024]) }),
  },
  {
    name: "samplers passed through functions",
    expected: { a: 16, b: 4 },
    draw(kit) {
      const fragment = `uniform sampler2D a, b;
        vec4 read(in lowp sampler2D, vec2);
        vec4 read(float a, vec2 at) { return vec4(a); }
        vec4 scaled(float by, sampler2D b) { return read(b, uv * by); }
        vec4 read(in lowp sampler2D from, vec2 at) { return texture2D(from, at, 1.0); }
        void main(void) { gl_FragColor = scaled(2.0, a) * scaled(0.5, (b)); { float a = 1.0; gl_FragColor *= read(a, uv); } }`;
      kit.quad(SMALL, { a: kit.texture("a", 256), b: kit.texture("b", 256) }, { fragment });
    },
  },
  shaderCase(
    "macros and conditionals",
    24,
    `#define READ(from, at) texture2D(from, SCALE * (at))
     #if defined(GL_ES) && 7 / 2 == 3 && 0x10 == 020 && !defined GL_NO_such_extension
     #define SCALE 3.0
     #else
     #define SCALE 5.0
     #endif
     #define ALIAS READ
     uniform sampler2D _map; // texture2D(
     void main() { gl_FragColor = ALIAS(_map, vec2(uv.x, uv.y)); }`,
    { uniform: "_map" },
  ),
  shaderCase(
    "a sampler in a struct",
    16,
    `struct Layer { vec2 shift; sampler2D map; };
     uniform Layer layers[2];
     vec4 read(Layer layer) { return texture2D(layer.map, uv * 2.0 + layer.shift); }
     void main() { gl_FragColor = read(layers[0]); }`,
    { uniform: "layers[0].map" },
  ),
  shaderCase(
    "names and globals that only GLSL ES 1.00 allows",
    16,
    `uniform sampler2D texture;
     uniform float filter;
     float smooth = filter + 2.0, layout;
     float round(float x) { return floor(x + 0.5); }
     void main() { gl_FragData[0] = texture2D(texture, uv * round(smooth)); }`,
    { uniform: "texture", glsl: 100 },
  ),
  shaderCase(
    "a projective lookup",
    2,
    "uniform sampler2D map; void main() { gl_FragColor = texture2DProj(map, vec4(uv, 9, 4)); }",
  ),
  shaderCase(
    "the closest of several lookups",
    4,
    "uniform sampler2D map; void main() { gl_FragColor = texture2D(map, uv * 3.0) + texture2D(map, uv * 0.5) + texture2D(map, uv); }",
  ),
  shaderCase(
    "a cube",
    4,
    "uniform samplerCube map; void main() { gl_FragColor = textureCube(map, 3.0 * vec3(uv.x - 0.5, -1.0, uv.y - 0.5)); }",
    { target: 0x8513 },
  ),
  shaderCase(
    "a discard",
    8,
    `uniform sampler2D map;
     void main() {
       vec2 at = uv * (uv.x < 0.5 ? 0.1 : 1.0);
       if (uv.x < 0.5 || mod(gl_FragCoord.y, 2.0) < 1.0) discard;
       gl_FragColor = texture2D(map, at);
     }`,
  ),
  shaderCase(
    "lookups in a loop",
    4,
    `uniform sampler2D map;
     void main() {
       vec4 sum = vec4(0.0);
       for (int i = 4; i > 0; i--) sum += texture2D(map, uv * 0.5 * float(i));
       gl_FragColor = sum;
     }`,
  ),
  {
    name: "lookups in branches that part along a diagonal",
    expected: { a: 16, b: 4, c: null, d: null },
    draw(kit) {
      const fragment = `uniform sampler2D maps[4];
        void main() {
          if (uv.x + 0.7 * uv.y < 0.83) { vec2 at = uv * 2.0; gl_FragColor = texture2D(maps[0], at); }
          else if (uv.x > 2.0) gl_FragColor = texture2D(maps[2], uv);
          else gl_FragColor = uv.y < 2.0 ? texture2D(maps[1], uv * 0.5) : texture2D(maps[3], uv);
        }`;
      kit.quad(SMALL, { maps: ["a", "b", "c", "d"].map((name) => kit.texture(name, 256)) }, { fragment });
    },
  },
  {
    name: "shadow samplers",
    glsl: 300,
    expected: { flat: 2, cube: 1, layered: 6 },
    draw(kit) {
      const { gl } = kit;
      const shadow = (name, target) => kit.shadowTexture(name, 64, target);
      const fragment = `uniform lowp sampler2DShadow near; uniform lowp samplerCubeShadow around;
        uniform lowp sampler2DArrayShadow cascades;
        void main() {
          gl_FragColor = vec4(texture(near, vec3(uv, uv.x * 9.0)), texture(around, vec4(uv - 0.5, 1.0, uv.x)),
            texture(cascades, vec4(uv * 3.0, 0.0, uv.y)), 1.0);
        }`;
      const samplers = {
        near: shadow("flat", gl.TEXTURE_2D),
        around: shadow("cube", gl.TEXTURE_CUBE_MAP),
        cascades: shadow("layered", gl.TEXTURE_2D_ARRAY),
      };
      kit.quad(SMALL, samplers, { fragment });
    },
  },
  shaderCase(
    "an output that is no vec4",
    8,
    "uniform sampler2D map; out vec3 rgb; void main() { rgb = texture(map, uv).rgb; }",
    { glsl: 300 },
  ),
  shaderCase(
    "a 2D array",
    8,
    "uniform lowp sampler2DArray map; void main() { gl_FragColor = texture(map, vec3(uv, uv.x * 9.0)); }",
    { target: 0x8c1a, glsl: 300 },
  ),
  shaderCase(
    "a 3D texture",
    /3D texture/,
    "uniform lowp sampler3D map; void main() { gl_FragColor = texture(map, uv.xyx); }",
    { target: 0x806f, glsl: 300 },
  ),
  {
    name: "Lod, Grad and Offset lookups",
    glsl: 300,
    expected: { a: 8, b: 16, c: 24, d: 4 },
    draw(kit) {
      const fragment = `uniform sampler2D maps[4];
        void main() {
          gl_FragColor = textureLod(maps[0], uv, 0.0) + textureGrad(maps[1], uv * 2.0, dFdx(uv), dFdy(uv))
            + textureOffset(maps[2], uv * 3.0, ivec2(1, 0)) + textureProjLodOffset(maps[3], vec3(uv, 2), 0.0, ivec2(1));
        }`;
      kit.quad(SMALL, { maps: ["a", "b", "c", "d"].map((name) => kit.texture(name, 256)) }, { fragment });
    },
  },
  shaderCase(
    "texelFetch",
    { texelsPerPixel: 8, readAsData: true },
    `uniform sampler2D map;
     vec4 entry(sampler2D table) { return texelFetch(table, ivec2(0), 0); }
     void main() { gl_FragColor = texture(map, uv) * entry(map); }`,
    { glsl: 300 },
  ),
  {
    name: "a read in the vertex stage",
    expected: { heights: { texelsPerPixel: 8, readAsData: true }, bones: null, paint: { readAsData: false } },
    draw(kit) {
      const vertex = `attribute vec4 position; attribute vec2 coordinate; varying vec2 uv;
        uniform sampler2D heights, bones, paint;
        vec4 unused() { return texture2D(paint, coordinate); }
        void main() { uv = coordinate; gl_Position = position * texture2D(heights, uv).a * texture2D(bones, uv).a; }`;
      const fragment = `uniform sampler2D heights, paint;
        void main() { gl_FragColor = texture2D(heights, uv) * texture2D(paint, uv); }`;
      const names = ["heights", "bones", "paint"];
      kit.quad(SMALL, Object.fromEntries(names.map((name) => [name, kit.texture(name, 256)])), {
        vertex,
        fragment,
      });
    },
  },
  {
    name: "a shader that can't be rewritten, beside one that can",
    expected: { map: /its shader/ },
    draw(kit) {
      // The rewriter's own names are taken.
      const fragment = `uniform sampler2D map; uniform float glscopeOfmap;
        void main() { gl_FragColor = texture2D(map, uv) + glscopeOfmap; }`;
      kit.quad(SMALL, { map: kit.texture("map", 256) });
      kit.quad([40, 0, 64, 64], { map: kit.texture("map", 256) }, { fragment });
    },
  },
  {
    name: "the 99% rule",
    // 81 close pixels are 0.5% of the cell, and 324 are 2%.
    expected: { rarely: 8, often: 1 },
    draw(kit) {
      const [rarely, often] = ["rarely", "often"].map((name) => kit.texture(name, 1024));
      const others = ["a", "b", "c"].map((name) => kit.texture(name, 4));
      kit.quad(FULL, { maps: [rarely, often, rarely, rarely] }, FOUR_MAPS);
      kit.quad([0, 0, 9, 9], { map: rarely }, { uvScale: 9 / 1024 });
      // Three other textures compete for these pixels, and only one for the far ones.
      kit.quad([20, 0, 18, 18], { maps: [often, ...others] }, { ...FOUR_MAPS, uvScale: 18 / 1024 });
    },
  },
  {
    name: "pixels that are covered, out of view or scissored",
    expected: { map: 8, covered: null },
    draw(kit, { x, y }) {
      const map = kit.texture("map", 256);
      kit.quad([0, 0, 64, 64], { map });
      kit.quad([0, 64, 64, 64], { map: kit.texture("covered", 256) });
      kit.quad([0, 0, 64, 128], {}, SOLID);
      kit.quad([200, 0, 128, 128], { map });
      kit.gl.scissor(x, y, 0, 0);
      kit.with(kit.gl.SCISSOR_TEST, () => kit.quad(FULL, { map }));
      kit.quad([70, 0, 32, 32], { map });
    },
  },
  {
    name: "pixels that fail the depth or stencil test",
    expected: { map: 8, masked: 4 },
    draw(kit) {
      const { gl } = kit;
      const map = kit.texture("map", 256);
      kit.with(gl.DEPTH_TEST, () => {
        // A wall that can't be seen still writes depth.
        blended(kit, () =>
          kit.quad([0, 0, 64, 64], { map: kit.texture("glass", 4, { alpha: 0 }) }, { z: -0.5 }),
        );
        kit.quad([0, 0, 64, 64], { map });
        kit.quad([70, 0, 32, 32], { map });
      });
      kit.with(gl.STENCIL_TEST, () => {
        gl.stencilFunc(gl.ALWAYS, 1, 0xff);
        gl.stencilOp(gl.KEEP, gl.KEEP, gl.INCR);
        gl.colorMask(false, false, false, false);
        kit.quad([0, 64, 64, 64], {}, SOLID);
        gl.colorMask(true, true, true, true);
        gl.stencilFunc(gl.EQUAL, 1, 0xff);
        kit.quad([0, 64, 64, 64], { map: kit.texture("masked", 256) });
        kit.quad([0, 0, 128, 128], { map: kit.texture("masked", 256) });
      });
    },
  },
  {
    name: "blended layers",
    expected: { ground: 2, tint: 4, mist: 1, clear: null, hidden: null, lid: 8 },
    draw(kit) {
      blended(kit, () => {
        kit.quad(FULL, { map: kit.texture("ground", 256) });
        kit.quad(SMALL, { map: kit.texture("hidden", 256) });
        kit.quad(SMALL, { map: kit.texture("lid", 256) });
        kit.quad(FULL, { map: kit.texture("tint", 512, { alpha: 128 }) });
        for (let layer = 0; layer < 4; layer++)
          kit.quad(FULL, { map: kit.texture("mist", 128, { alpha: 20 }) });
        kit.quad(FULL, { map: kit.texture("clear", 256, { alpha: 0 }) });
      });
    },
  },
  {
    name: "a render target",
    expected: { source: 16, target: 2 },
    draw(kit, { x, y }) {
      const { gl } = kit;
      const target = kit.texture("target", 64);
      const framebuffer = gl.createFramebuffer();
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target.handle, 0);
      gl.viewport(0, 0, 64, 64);
      kit.quad(FULL, { map: kit.texture("source", 1024) });
      gl.deleteFramebuffer(framebuffer);
      gl.viewport(x, y, CELL, CELL);
      kit.quad(SMALL, { map: target });
    },
  },
];

export function casesFor(glsl) {
  return CASES.filter((each) => (each.glsl ?? glsl) === glsl);
}
