// An app whose every call is known. It draws only when asked: `await draw(frames)`.
import { BIG_FRAME, BIG_FRAME_UNIFORMS, extraDraws, GROUP, LABEL, REDUNDANT_ENABLES } from "./facts.js";

const canvas = Object.assign(document.createElement("canvas"), { width: 32, height: 32 });
document.body.append(canvas);
const gl = canvas.getContext("webgl2", { antialias: false });

const VERTEX = `#version 300 es
out vec2 uv;
void main() {
  uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
}`;
const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D picture;
uniform float shade;
in vec2 uv;
out vec4 colour;
void main() {
  colour = texture(picture, uv) + shade;
}`;

const program = gl.createProgram();
for (const [type, source] of [
  [gl.VERTEX_SHADER, VERTEX],
  [gl.FRAGMENT_SHADER, FRAGMENT],
]) {
  const shader = gl.createShader(type);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);
const shade = gl.getUniformLocation(program, "shade");
gl.enable(gl.BLEND);

// 1024 texels across the 32 pixels of the canvas.
const texture = gl.createTexture();
globalThis.glscope?.label(texture, LABEL);
gl.bindTexture(gl.TEXTURE_2D, texture);
const pixels = new Uint8Array(1024 * 1024 * 4).fill(128);
gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1024, 1024, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);

function drawFrame(frame) {
  gl.bindTexture(gl.TEXTURE_2D, texture);
  globalThis.glscope?.group("Scene");
  for (let count = 0; count < REDUNDANT_ENABLES; count++) gl.enable(gl.BLEND);
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  gl.getError();
  globalThis.glscope?.group(GROUP);
  for (let count = 0; count < extraDraws(frame); count++) gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  globalThis.glscope?.groupEnd();
  globalThis.glscope?.groupEnd();
  if (frame !== BIG_FRAME) return;
  for (let value = 1; value <= BIG_FRAME_UNIFORMS; value++) gl.uniform1f(shade, value);
}

let nextFrame = 0;
globalThis.draw = async (frames) => {
  for (let count = 0; count < frames; count++) {
    await new Promise((resolve) => requestAnimationFrame(() => resolve(drawFrame(nextFrame++))));
  }
};
