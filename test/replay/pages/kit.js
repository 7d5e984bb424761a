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

export function link(gl, vertex, fragment) {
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

export function animate(frames, draw) {
  let frame = 0;
  requestAnimationFrame(function tick() {
    draw(frame);
    if (++frame < frames) requestAnimationFrame(tick);
  });
}

/** Sends the test what the canvas shows now. It blocks, so that it arrives before the recording ends. */
export function reportPicture(canvas, context, frame) {
  const request = new XMLHttpRequest();
  request.open("POST", "/picture", false);
  request.send(JSON.stringify({ context, frame, png: canvas.toDataURL() }));
}

export class Kit {
  #programs = new Map();
  #textures = new Map();

  constructor(flavor, width, height) {
    const { api, glsl } = FLAVORS[flavor];
    this.flavor = flavor;
    this.glsl = glsl;
    this.gl = createContext(api, width, height, { stencil: true, antialias: false });
    /** The size of the viewport, and a prefix for the names of textures. */
    this.size = [width, height];
    this.scope = "";
    this.gl.bindBuffer(this.gl.ARRAY_BUFFER, this.gl.createBuffer());
  }

  /** Made on first use, white, and labelled for the test to find. */
  texture(name, size, { alpha = 255, target = this.gl.TEXTURE_2D } = {}) {
    const { gl } = this;
    const label = `${this.flavor}/${this.scope}/${name}`;
    if (!this.#textures.has(label)) {
      this.#textures.set(label, { handle: gl.createTexture(), target });
      glscope.label(this.#textures.get(label).handle, label);
    }
    const texture = this.#textures.get(label);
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

  /**
   * Draws a rectangle `[x, y, width, height]`, or four corners `[x, y, w = 1]` in strip order, in pixels.
   * `samplers` maps uniform names to textures, or to lists of them.
   */
  quad(place, samplers = {}, { fragment = PLAIN, vertex = VERTEX, uvScale = 1, z = 0 } = {}) {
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
    for (const [name, size, offset] of [
      ["position", 4, 0],
      ["coordinate", 2, 16],
    ]) {
      const location = gl.getAttribLocation(program, name);
      if (location < 0) continue;
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 24, offset);
    }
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
