// A WebGL 1 and a WebGL 2 context, each with a different hazard for replay in every frame.
import { imageOf, tiles } from "./images.js";
import { animate, createContext, link, reportPicture } from "./kit.js";

const translucent = tiles(16, 1, { alpha: 0.37 });
const sources = [
  translucent,
  await imageOf(translucent),
  await createImageBitmap(translucent),
  await createImageBitmap(translucent, { premultiplyAlpha: "none" }),
  translucent.getContext("2d").getImageData(0, 0, 16, 16),
];
const ramp = Uint8Array.from({ length: 1024 }, (_, index) => (index * 37) % 256);

function setUp(gl) {
  const program = link(
    gl,
    `attribute vec2 shift; attribute vec2 corner; uniform vec4 place; varying vec2 uv;
     void main() { uv = corner; gl_Position = vec4(place.xy + corner * place.zw + shift, 0, 1); }`,
    `precision mediump float; uniform sampler2D map; varying vec2 uv;
     void main() { gl_FragColor = texture2D(map, uv); }`,
  );
  gl.useProgram(program);
  // This takes effect only at the next link, which never comes.
  gl.bindAttribLocation(program, 5, "corner");
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(
    gl.ARRAY_BUFFER,
    new Float32Array([9, 9, 0, 0, 1, 0, 0, 1, 1, 1]).subarray(2),
    gl.STATIC_DRAW,
  );
  const corner = gl.getAttribLocation(program, "corner");
  gl.enableVertexAttribArray(corner);
  gl.vertexAttribPointer(corner, 2, gl.FLOAT, false, 0, 0);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 8, 8, 0, gl.RGBA, gl.UNSIGNED_BYTE, ramp);
  const place = gl.getUniformLocation(program, "place");
  const draw = (cell, send = () => gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4)) => {
    gl.uniform4f(place, (cell % 5) * 0.4 - 1, Math.floor(cell / 5) * 0.4 - 1, 0.37, 0.37);
    send();
  };
  return { gl, program, place, draw };
}

const COMMON_STEPS = [
  function domSources({ gl, draw }) {
    for (let cell = 0; cell < 20; cell++) {
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, cell & 1);
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, cell & 2);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, sources[cell >> 2]);
      draw(cell);
    }
    // The settings still hold for an array.
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 8, 8, 0, gl.RGBA, gl.UNSIGNED_BYTE, ramp);
    draw(20);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  },
  function stateThatMustOutliveTheImplicitClear({ gl, draw }) {
    gl.enable(gl.DEPTH_TEST);
    draw(0);
    draw(12);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 0, 50, 50);
    gl.clearColor(0.2, 0.4, 0.6, 1);
    gl.colorMask(true, false, true, true);
  },
  function afterTheImplicitClear({ gl, draw }) {
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.disable(gl.SCISSOR_TEST);
    draw(12);
    gl.colorMask(true, true, true, true);
    gl.disable(gl.DEPTH_TEST);
  },
  function resizeMidFrame({ gl, draw }) {
    draw(1);
    gl.canvas.width = 90;
    draw(2);
    gl.canvas.height = 100;
    draw(3);
  },
  function callsThatFail({ gl, draw }) {
    try {
      gl.bindTexture(gl.TEXTURE_2D, "no texture");
    } catch {
      draw(4);
    }
    const deleted = gl.createTexture();
    gl.deleteTexture(deleted);
    gl.bindTexture(gl.TEXTURE_2D, deleted);
    draw(5);
  },
  function paddedRowsAndCopies({ gl, draw }) {
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 3, 3, 0, gl.RGB, gl.UNSIGNED_BYTE, ramp.subarray(5));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    draw(0);
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 0, 0, 32, 32, 0);
    draw(7);
  },
];

const WEBGL1_STEPS = [
  function extensions({ gl, program, draw }) {
    const arrays = gl.getExtension("OES_vertex_array_object");
    const instancing = gl.getExtension("angle_instanced_arrays");
    arrays.bindVertexArrayOES(arrays.createVertexArrayOES());
    for (const name of ["corner", "shift"]) {
      const location = gl.getAttribLocation(program, name);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 2, gl.FLOAT, false, 0, 0);
      instancing.vertexAttribDivisorANGLE(location, name === "shift" ? 1 : 0);
    }
    draw(0, () => instancing.drawArraysInstancedANGLE(gl.TRIANGLE_STRIP, 0, 4, 4));
    arrays.bindVertexArrayOES(null);
  },
  function multiDraw({ gl, draw }) {
    const extension = gl.getExtension("WEBGL_multi_draw");
    draw(6, () => extension.multiDrawArraysWEBGL(gl.TRIANGLES, [9, 1], 1, new Int32Array([0, 0, 3]), 2, 1));
  },
  function compressed({ gl, draw }) {
    const format = gl.getExtension("WEBGL_compressed_texture_s3tc")?.COMPRESSED_RGB_S3TC_DXT1_EXT;
    if (format) gl.compressedTexImage2D(gl.TEXTURE_2D, 0, format, 8, 8, 0, ramp.subarray(3, 35));
    draw(8);
  },
];

const WEBGL2_STEPS = [
  function rangesAndSkips({ gl, place, draw }) {
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 8);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 2);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 3);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, ramp, 7);
    draw(0);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 5, 5, 0, gl.RGBA, gl.UNSIGNED_BYTE, translucent);
    draw(1);
    for (const name of ["ROW_LENGTH", "SKIP_PIXELS", "SKIP_ROWS"]) gl.pixelStorei(gl[`UNPACK_${name}`], 0);
    gl.bufferSubData(gl.ARRAY_BUFFER, 24, new Float32Array([7, 1.2, 0.9, 7]), 1, 2);
    gl.uniform4fv(place, [7, 7, 0, 0, 0.5, 0.5, 7], 2, 4);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    const format = gl.getExtension("WEBGL_compressed_texture_s3tc")?.COMPRESSED_RGB_S3TC_DXT1_EXT;
    if (format) gl.compressedTexImage2D(gl.TEXTURE_2D, 0, format, 8, 8, 0, ramp, ramp.length - 32);
    draw(2);
  },
  function pixelBuffers({ gl, draw }) {
    draw(0);
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, 2048, gl.STREAM_COPY);
    gl.readPixels(0, 0, 16, 16, gl.RGBA, gl.UNSIGNED_BYTE, 64);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, buffer);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 16, 16, 0, gl.RGBA, gl.UNSIGNED_BYTE, 128);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    draw(9);
  },
  function uniformBlocks({ gl, program: before }) {
    const program = link(
      gl,
      `#version 300 es
       uniform Place { vec4 place; };
       void main() { gl_Position = vec4(place.xy + vec2(gl_VertexID & 1, gl_VertexID >> 1) * place.zw, 0, 1); }`,
      `#version 300 es
       precision mediump float; uniform Paint { vec4 paint; }; out vec4 color;
       void main() { color = paint; }`,
    );
    Object.entries({ Paint: [0.9, 0.5, 0.1, 1], Place: [-0.5, -0.3, 0.7, 1.1] }).forEach(
      ([name, values], index) => {
        gl.uniformBlockBinding(program, gl.getUniformBlockIndex(program, name), index + 2);
        gl.bindBufferBase(gl.UNIFORM_BUFFER, index + 2, gl.createBuffer());
        gl.bufferData(gl.UNIFORM_BUFFER, new Float32Array(values).buffer, gl.STATIC_DRAW);
      },
    );
    gl.useProgram(program);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    gl.useProgram(before);
  },
];

const apps = [
  { steps: WEBGL1_STEPS, ...setUp(createContext("webgl", 100, 100)) },
  { steps: WEBGL2_STEPS, ...setUp(createContext("webgl2", 100, 100, { antialias: false })) },
];
const preserving = setUp(createContext("webgl2", 50, 50, { preserveDrawingBuffer: true, alpha: false }));
const STEPS = COMMON_STEPS.length + 3;

animate(STEPS, (frame) => {
  apps.forEach((app, index) => {
    [...COMMON_STEPS, ...app.steps][frame](app);
    reportPicture(app.gl.canvas, index + 1, frame);
  });
  preserving.draw(frame);
  reportPicture(preserving.gl.canvas, 3, frame);
  if (frame === STEPS - 1) loseAndRestore(apps[0].gl);
});

function loseAndRestore(gl) {
  const extension = gl.getExtension("WEBGL_lose_context");
  gl.canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    setTimeout(() => extension.restoreContext());
  });
  gl.canvas.addEventListener("webglcontextrestored", () => {
    animate(1, () => {
      setUp(gl).draw(11);
      reportPicture(gl.canvas, 1, STEPS);
    });
  });
  extension.loseContext();
  gl.clear(gl.COLOR_BUFFER_BIT);
}
