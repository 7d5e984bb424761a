// A small context with one textured quad, on which the scenes of `exact.js` are played.
import { animate, createContext, link, snap } from "./kit.js";

export const RAMP = Uint8Array.from({ length: 4096 }, (_, index) => (index * 37 + (index >> 5)) % 256);

const VERTEX = `attribute vec2 shift; attribute vec2 corner; uniform vec4 place; varying vec2 uv;
  void main() { uv = corner; gl_Position = vec4(place.xy + corner * place.zw + shift, 0, 1); }`;
const FRAGMENT = `precision mediump float; uniform sampler2D map; varying vec2 uv;
  void main() { gl_FragColor = texture2D(map, uv); }`;

export const FULL_SCREEN = `#version 300 es
  out vec2 uv;
  void main() { uv = vec2(gl_VertexID & 1, gl_VertexID >> 1); gl_Position = vec4(uv * 2.0 - 1.0, 0, 1); }`;

/** Its 80×80 canvas has 25 cells, each of which shows a 16² texture texel for pixel. */
export class Stage {
  constructor(name, api, attributes) {
    this.name = name;
    // Without premultiplied alpha, a picture holds the pixels as they are, in any browser.
    this.gl = createContext(api, 80, 80, { antialias: false, premultipliedAlpha: false, ...attributes });
    this.setUp();
  }

  setUp() {
    const { gl } = this;
    this.program = link(gl, VERTEX, FRAGMENT, { shift: 3, corner: 1 });
    gl.useProgram(this.program);
    // This takes effect only at the next link, which never comes.
    gl.bindAttribLocation(this.program, 5, "corner");
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(
      gl.ARRAY_BUFFER,
      new Float32Array([9, 9, 0, 0, 1, 0, 0, 1, 1, 1]).subarray(2),
      gl.STATIC_DRAW,
    );
    gl.enableVertexAttribArray(1);
    gl.vertexAttribPointer(1, 2, gl.FLOAT, false, 0, 0);
    this.map = this.texture();
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 8, 8, 0, gl.RGBA, gl.UNSIGNED_BYTE, RAMP);
    this.place = gl.getUniformLocation(this.program, "place");
  }

  texture(target = this.gl.TEXTURE_2D) {
    const { gl } = this;
    const texture = gl.createTexture();
    gl.bindTexture(target, texture);
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(target, filter, gl.NEAREST);
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.texParameteri(target, wrap, gl.CLAMP_TO_EDGE);
    return texture;
  }

  draw = (cell, send = () => this.gl.drawArrays(this.gl.TRIANGLE_STRIP, 0, 4)) => {
    this.gl.uniform4f(this.place, (cell % 5) * 0.4 - 1, Math.floor(cell / 5) * 0.4 - 1, 0.4, 0.4);
    send();
  };

  /** Fills the viewport by a GLSL ES 3.00 fragment shader. */
  fill = (fragment) => {
    const { gl } = this;
    gl.useProgram(link(gl, FULL_SCREEN, `#version 300 es\nprecision highp float; in vec2 uv;\n${fragment}`));
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    gl.useProgram(this.program);
  };

  snap = () => snap(this.gl.canvas, this.name);

  /** Runs one animation frame, and takes a picture at its end. */
  frame = (draw) => animate(1, () => (draw(), this.snap()));
}
