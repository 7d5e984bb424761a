// Plain WebGL 2 plumbing. Nothing here is at fault.
import { HEIGHT, PIXEL_RATIO, WIDTH } from "./scene.js";
import { QUAD } from "./shaders.js";

const MOST_QUADS = 32;
const FLOATS_PER_QUAD = 6 * 4;

const canvas = document.querySelector("canvas");
canvas.width = WIDTH * PIXEL_RATIO;
canvas.height = HEIGHT * PIXEL_RATIO;

export const gl = canvas.getContext("webgl2", { antialias: false, depth: false });
if (!gl) {
  canvas.replaceWith("This demo needs WebGL 2, which this browser does not offer.");
  throw new Error("WebGL 2 is not available");
}
gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);

export function createProgram(fragmentSource) {
  const handle = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, QUAD],
    [gl.FRAGMENT_SHADER, fragmentSource],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(handle));
  return { handle, viewSize: gl.getUniformLocation(handle, "viewSize") };
}

function allocateTexture(name, { width, height }, filter, levels = 1) {
  const texture = gl.createTexture();
  // Findings then name the texture. Without glscope on the page, this does nothing.
  globalThis.glscope?.label(texture, name);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, levels, gl.RGBA8, width, height);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  return texture;
}

/** Fills the texture that is bound. */
export function upload(picture) {
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, picture);
}

export function createTexture(name, picture, filter) {
  const mipmapped = filter === gl.LINEAR_MIPMAP_LINEAR;
  const texture = allocateTexture(name, picture, filter, mipmapped ? Math.log2(picture.width) + 1 : 1);
  upload(picture);
  if (mipmapped) gl.generateMipmap(gl.TEXTURE_2D);
  return texture;
}

/** Something to draw into, as large as the canvas. */
export function createTarget(name) {
  const texture = allocateTexture(name, canvas, gl.LINEAR);
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  return { texture, framebuffer };
}

// One buffer holds all the quads of a frame.
const corners = new Float32Array(MOST_QUADS * FLOATS_PER_QUAD);
export const quads = gl.createVertexArray();
gl.bindVertexArray(quads);
gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
gl.bufferData(gl.ARRAY_BUFFER, corners.byteLength, gl.DYNAMIC_DRAW);
gl.enableVertexAttribArray(0);
gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 0);

/** Each is `{ x, y, width, height }`, with `uv` where it shows only a part of its texture. */
export function uploadQuads(list) {
  list.forEach(({ x, y, width, height, uv: [u0, v0, u1, v1] = [0, 0, 1, 1] }, index) => {
    const [a, b] = [
      [x, y, u0, v0],
      [x + width, y, u1, v0],
    ];
    const [c, d] = [
      [x, y + height, u0, v1],
      [x + width, y + height, u1, v1],
    ];
    corners.set([a, b, c, c, b, d].flat(), index * FLOATS_PER_QUAD);
  });
  gl.bufferSubData(gl.ARRAY_BUFFER, 0, corners, 0, list.length * FLOATS_PER_QUAD);
}

export function drawQuads(first, count = 1) {
  gl.drawArrays(gl.TRIANGLES, first * 6, count * 6);
}
