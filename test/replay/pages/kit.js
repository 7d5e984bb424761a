// What the raw WebGL pages share. Shaders are written in GLSL ES 1.00 and respelled for 3.00.

export const FLAVORS = {
  "WebGL 1": { api: "webgl", glsl: 100 },
  "WebGL 2 with GLSL ES 1.00": { api: "webgl2", glsl: 100 },
  "WebGL 2": { api: "webgl2", glsl: 300 },
};

const VERTEX = `
attribute vec4 position;
attribute vec2 coordinate;
varying vec2 uv;
void main() { uv = coordinate; gl_Position = position; }`;

export const PLAIN = "uniform sampler2D map; void main() { gl_FragColor = texture2D(map, uv); }";

export function link(gl, vertex, fragment, locations = {}, varyings) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  for (const [name, location] of Object.entries(locations)) gl.bindAttribLocation(program, location, name);
  if (varyings) gl.transformFeedbackVaryings(program, varyings, gl.SEPARATE_ATTRIBS);
  gl.linkProgram(program);
  for (const shader of gl.getAttachedShaders(program)) {
    gl.detachShader(program, shader);
    gl.deleteShader(shader);
  }
  return program;
}

export function createContext(api, width, height, attributes = {}) {
  const canvas = document.body.appendChild(
    Object.assign(document.createElement("canvas"), { width, height }),
  );
  return canvas.getContext(api, attributes);
}

export const query = new URLSearchParams(globalThis.location?.search);
const pictures = [];

export function loadScript(src) {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

/** Runs the page, and gives the pictures that it took. With `late`, the page attaches the shim itself. */
export async function run() {
  if (query.has("tag") && !query.has("late")) await loadScript(query.get("tag"));
  const [name] = /^[\w-]+/.exec(query.get("name"));
  await import(new URL(`${name}.js`, location.href).href);
  if (query.has("tag")) await glscope.stop();
  return pictures;
}

export async function animate(frames, draw) {
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    draw(frame);
  }
}

/** With `late`, draws a few frames that the shim does not see, and then attaches it. */
export async function attachIfLate(draw) {
  if (!query.has("late")) return;
  await animate(2, draw);
  await loadScript(query.get("tag"));
}

/** Keeps what the canvas shows now, and marks the place in the trace, on the context of the last call. */
export function snap(canvas, name) {
  if (!query.has("tag") || !globalThis.glscope) return;
  glscope.group(`picture ${pictures.length}`);
  glscope.groupEnd();
  pictures.push({ name, png: canvas.toDataURL() });
}

export function label(object, name) {
  globalThis.glscope?.label(object, name);
}

export class Kit {
  #programs = new Map();
  #textures = new Map();

  constructor(flavor, width, height, attributes) {
    const { api, glsl } = FLAVORS[flavor];
    this.flavor = flavor;
    this.glsl = glsl;
    this.gl = createContext(api, width, height, { stencil: true, antialias: false, ...attributes });
    /** The size of the viewport, and a prefix for the names of textures. */
    this.size = [width, height];
    this.scope = "";
    this.gl.bindBuffer(this.gl.ARRAY_BUFFER, this.gl.createBuffer());
  }

  /** Made on first use, white, and labelled for the test to find. */
  texture(name, size, { alpha = 255, target = this.gl.TEXTURE_2D } = {}) {
    const { gl } = this;
    const key = `${this.flavor}/${this.scope}/${name}`;
    if (!this.#textures.has(key)) {
      this.#textures.set(key, { handle: gl.createTexture(), target });
      label(this.#textures.get(key).handle, key);
    }
    const texture = this.#textures.get(key);
    const [width, height = width] = [size].flat();
    if (texture.width === width) return texture;
    texture.width = width;
    gl.bindTexture(target, texture.handle);
    const pixels = new Uint8Array(new Uint32Array(width * height).fill((alpha << 24) | 0xffffff).buffer);
    const upload = [0, gl.RGBA, gl.UNSIGNED_BYTE, pixels];
    if (target === gl.TEXTURE_2D) gl.texImage2D(target, 0, gl.RGBA, width, height, ...upload);
    else if (target !== gl.TEXTURE_CUBE_MAP) gl.texImage3D(target, 0, gl.RGBA, width, height, 1, ...upload);
    else
      for (let face = 0; face < 6; face++) gl.texImage2D(0x8515 + face, 0, gl.RGBA, width, height, ...upload);
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    return texture;
  }

  shadowTexture(name, size, target) {
    const { gl } = this;
    const handle = gl.createTexture();
    label(handle, `${this.flavor}/${this.scope}/${name}`);
    gl.bindTexture(target, handle);
    if (target === gl.TEXTURE_2D_ARRAY) gl.texStorage3D(target, 1, gl.DEPTH_COMPONENT16, size, size, 1);
    else gl.texStorage2D(target, 1, gl.DEPTH_COMPONENT16, size, size);
    gl.texParameteri(target, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
    return { handle, target };
  }

  /** A framebuffer with colour, depth and stencil. */
  target(name, size) {
    const { gl } = this;
    const framebuffer = gl.createFramebuffer();
    const depth = gl.createRenderbuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(
      gl.FRAMEBUFFER,
      gl.COLOR_ATTACHMENT0,
      gl.TEXTURE_2D,
      this.texture(name, size).handle,
      0,
    );
    gl.bindRenderbuffer(gl.RENDERBUFFER, depth);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_STENCIL, size, size);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, depth);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    return framebuffer;
  }

  /** Sets up a draw, all but its vertices. `samplers` maps uniform names to textures, or to lists of them. */
  prepare(samplers, { fragment = PLAIN, vertex = VERTEX } = {}) {
    const { gl } = this;
    const program = this.#program(vertex, fragment);
    gl.useProgram(program);
    let nextUnit = 0;
    for (const [name, textures] of Object.entries(samplers)) {
      const units = [textures].flat().map(({ target, handle }) => {
        gl.activeTexture(gl.TEXTURE0 + nextUnit);
        gl.bindTexture(target, handle);
        return nextUnit++;
      });
      gl.uniform1iv(gl.getUniformLocation(program, name), units);
    }
    for (const [name, size, offset] of [
      ["position", 4, 0],
      ["coordinate", 2, 16],
    ]) {
      const location = gl.getAttribLocation(program, name);
      if (location < 0) continue;
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 24, offset);
    }
    return program;
  }

  /** Draws a rectangle `[x, y, width, height]`, or four corners `[x, y, w = 1]` in strip order, in pixels. */
  quad(place, samplers = {}, { uvScale = 1, z = 0, ...shaders } = {}) {
    const { gl } = this;
    this.prepare(samplers, shaders);
    const [left, bottom, width, height] = place;
    const corners = Array.isArray(left)
      ? place
      : [0, 1, 2, 3].map((corner) => [left + (corner & 1) * width, bottom + (corner >> 1) * height]);
    const vertices = corners.flatMap(([x, y, w = 1], corner) => [
      ...[(2 * x) / this.size[0] - 1, (2 * y) / this.size[1] - 1, z, 1].map((value) => value * w),
      (corner & 1) * uvScale,
      (corner >> 1) * uvScale,
    ]);
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(vertices), gl.STREAM_DRAW);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }

  /** Runs `draw` with a capability on. */
  with(capability, draw) {
    this.gl.enable(capability);
    draw();
    this.gl.disable(capability);
  }

  #program(vertex, body) {
    const fragment = `precision mediump float;\nvarying vec2 uv;\n${body}`;
    if (!this.#programs.has(vertex + body)) {
      const sources =
        this.glsl === 100 ? [vertex, fragment] : [respell(vertex, "out"), respell(fragment, "in")];
      this.#programs.set(vertex + body, link(this.gl, ...sources));
    }
    return this.#programs.get(vertex + body);
  }
}

function respell(source, varying) {
  const output = source.includes("gl_FragColor") ? "out mediump vec4 color;\n" : "";
  return `#version 300 es\n${output}${source}`
    .replaceAll("attribute", "in")
    .replaceAll("varying", varying)
    .replaceAll("gl_FragColor", "color")
    .replace(/\btexture(2D|Cube)/g, "texture");
}
