// Each scene is played on a new context of each of its `apis`, and takes pictures as it goes.
import { tiles } from "./images.js";
import { animate, link } from "./kit.js";
import { RAMP } from "./stage.js";

const WEBGL1 = ["webgl"];
const WEBGL2 = ["webgl2"];

function once(target, type) {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}

function attach(gl, ...textures) {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  textures.forEach((texture, index) => {
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + index, gl.TEXTURE_2D, texture, 0);
  });
}

function twoCells({ draw, frame }) {
  return frame(() => [0, 6].forEach((cell) => draw(cell)));
}

export const SCENES = [
  {
    name: "the implicit clear, and state that outlives it",
    async play({ gl, draw, frame }) {
      await frame(() => {
        gl.enable(gl.DEPTH_TEST);
        draw(0);
        draw(12);
        gl.enable(gl.SCISSOR_TEST);
        gl.scissor(0, 0, 50, 50);
        gl.clearColor(0.2, 0.4, 0.6, 1);
        gl.colorMask(true, false, true, true);
      });
      await frame(() => {
        gl.clear(gl.COLOR_BUFFER_BIT);
        gl.disable(gl.SCISSOR_TEST);
        draw(12);
        gl.colorMask(true, true, true, true);
        gl.disable(gl.DEPTH_TEST);
      });
    },
  },
  {
    name: "resizes in the middle of a frame",
    async play({ gl, draw, frame }) {
      await frame(() => {
        draw(1);
        gl.canvas.width = 90;
        draw(2);
        gl.canvas.height = 80;
        draw(3);
      });
    },
  },
  {
    name: "calls that fail",
    async play({ gl, draw, frame }) {
      await frame(() => {
        try {
          gl.bindTexture(gl.TEXTURE_2D, "no texture");
        } catch {
          draw(4);
        }
        const deleted = gl.createTexture();
        gl.deleteTexture(deleted);
        gl.bindTexture(gl.TEXTURE_2D, deleted);
        draw(5);
      });
    },
  },
  {
    name: "padded rows and copies from the canvas",
    async play({ gl, draw, frame }) {
      await frame(() => {
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 3, 3, 0, gl.RGB, gl.UNSIGNED_BYTE, RAMP.subarray(5));
        gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
        gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
        draw(0);
        gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 0, 0, 32, 32, 0);
        draw(7);
      });
    },
  },
  {
    name: "vertex arrays and instancing by extension",
    apis: WEBGL1,
    async play({ gl, program, draw, frame }) {
      await frame(() => {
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
      });
    },
  },
  {
    name: "multi-draw",
    async play({ gl, draw, frame }) {
      await frame(() => {
        const extension = gl.getExtension("WEBGL_multi_draw");
        draw(0);
        draw(6, () =>
          extension?.multiDrawArraysWEBGL(gl.TRIANGLES, [9, 1], 1, new Int32Array([0, 0, 3]), 2, 1),
        );
      });
    },
  },
  {
    name: "compressed textures",
    async play({ gl, draw, frame }) {
      await frame(() => {
        draw(0);
        const format = gl.getExtension("WEBGL_compressed_texture_s3tc")?.COMPRESSED_RGB_S3TC_DXT1_EXT;
        if (format) gl.compressedTexImage2D(gl.TEXTURE_2D, 0, format, 8, 8, 0, RAMP.subarray(3, 35));
        draw(8);
      });
    },
  },
  {
    name: "ranges and skips",
    apis: WEBGL2,
    async play({ gl, place, draw, frame }) {
      await frame(() => {
        gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 8);
        gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 2);
        gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 3);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, RAMP, 7);
        draw(0);
        gl.texImage2D(
          gl.TEXTURE_2D,
          0,
          gl.RGBA,
          5,
          5,
          0,
          gl.RGBA,
          gl.UNSIGNED_BYTE,
          tiles(16, 1, { alpha: 0.37 }),
        );
        draw(1);
        for (const name of ["ROW_LENGTH", "SKIP_PIXELS", "SKIP_ROWS"])
          gl.pixelStorei(gl[`UNPACK_${name}`], 0);
        gl.bufferSubData(gl.ARRAY_BUFFER, 24, new Float32Array([7, 1.2, 0.9, 7]), 1, 2);
        gl.uniform4fv(place, [7, 7, 0, 0, 0.5, 0.5, 7], 2, 4);
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
        const format = gl.getExtension("WEBGL_compressed_texture_s3tc")?.COMPRESSED_RGB_S3TC_DXT1_EXT;
        if (format) gl.compressedTexImage2D(gl.TEXTURE_2D, 0, format, 8, 8, 0, RAMP, RAMP.length - 32);
        draw(2);
      });
    },
  },
  {
    name: "pixel buffers",
    apis: WEBGL2,
    async play({ gl, draw, frame }) {
      await frame(() => {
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
      });
    },
  },
  {
    name: "uniform blocks",
    apis: WEBGL2,
    async play({ gl, program: before, frame }) {
      await frame(() => {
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
      });
    },
  },

  {
    name: "a preserved drawing buffer",
    attributes: { preserveDrawingBuffer: true },
    async play({ draw, frame }) {
      for (const cell of [0, 6, 12]) await frame(() => draw(cell));
    },
  },
  { name: "a canvas with no alpha", attributes: { alpha: false }, play: twoCells },
  {
    name: "a premultiplied canvas",
    attributes: { premultipliedAlpha: true },
    async play({ gl, draw, frame }) {
      await frame(() => {
        gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 16, 16, 0, gl.RGBA, gl.UNSIGNED_BYTE, RAMP);
        draw(0);
      });
    },
  },
  {
    name: "a canvas outside the document",
    apis: WEBGL2,
    async play({ gl, draw, frame }) {
      gl.canvas.remove();
      for (const cell of [0, 6, 12]) await frame(() => draw(cell));
    },
  },
  {
    name: "a wide-gamut canvas",
    apis: WEBGL2,
    play(stage) {
      stage.gl.drawingBufferColorSpace = "display-p3";
      return twoCells(stage);
    },
  },
  {
    name: "drawingBufferStorage",
    apis: WEBGL2,
    play(stage) {
      stage.gl.drawingBufferStorage?.(stage.gl.SRGB8_ALPHA8, 60, 70);
      return twoCells(stage);
    },
  },
  {
    name: "pictures between the calls of a frame",
    async play({ gl, draw, snap, frame }) {
      await frame(() => {
        for (const cell of [0, 6, 12]) {
          draw(cell);
          snap();
        }
        gl.clear(gl.COLOR_BUFFER_BIT);
        draw(18);
      });
    },
  },
  {
    name: "a context that is lost and restored",
    async play(stage) {
      const { gl, draw, frame } = stage;
      const extension = gl.getExtension("WEBGL_lose_context");
      await frame(() => draw(0));
      gl.canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
      extension.loseContext();
      await once(gl.canvas, "webglcontextlost");
      await animate(1, () => draw(1));
      const older = stage.map;
      extension.restoreContext();
      await once(gl.canvas, "webglcontextrestored");
      stage.setUp();
      gl.bindTexture(gl.TEXTURE_2D, older);
      await frame(() => draw(11));
    },
  },
  {
    name: "a render target that feeds the next frame",
    async play(stage) {
      const { gl, draw, frame, map } = stage;
      const target = stage.texture();
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 80, 80, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      for (const cell of [0, 12]) {
        await frame(() => {
          attach(gl, target);
          gl.bindTexture(gl.TEXTURE_2D, map);
          draw(cell);
          gl.bindFramebuffer(gl.FRAMEBUFFER, null);
          gl.bindTexture(gl.TEXTURE_2D, target);
          gl.uniform4f(stage.place, -1, -1, 2, 2);
          gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
        });
      }
    },
  },
  {
    name: "several float targets at once, with a mask for each",
    apis: WEBGL2,
    async play(stage) {
      const { gl, draw, fill, frame } = stage;
      gl.getExtension("EXT_color_buffer_float");
      const targets = [gl.RGBA16F, gl.RGBA32F].map((format) => {
        const texture = stage.texture();
        gl.texStorage2D(gl.TEXTURE_2D, 1, format, 80, 80);
        return texture;
      });
      gl.getExtension("OES_draw_buffers_indexed")?.colorMaskiOES(1, false, true, true, true);
      for (let turn = 0; turn < 2; turn++) {
        await frame(() => {
          attach(gl, ...targets);
          gl.drawBuffers([gl.COLOR_ATTACHMENT0, gl.COLOR_ATTACHMENT1]);
          fill("out vec4 colors[2]; void main() { colors[0] = vec4(uv, 0, 1); colors[1] = vec4(1, uv, 1); }");
          gl.bindFramebuffer(gl.FRAMEBUFFER, null);
          targets.forEach((texture, cell) => (gl.bindTexture(gl.TEXTURE_2D, texture), draw(cell)));
        });
      }
    },
  },
  {
    name: "multisampling, on the canvas and offscreen",
    apis: WEBGL2,
    attributes: { antialias: true },
    async play(stage) {
      const { gl, draw, frame } = stage;
      const triangle = () => gl.drawArrays(gl.TRIANGLES, 0, 3);
      await frame(() => {
        draw(12, triangle);
        gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
        gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, 16, 16);
        const samples = gl.createFramebuffer();
        gl.bindFramebuffer(gl.FRAMEBUFFER, samples);
        gl.framebufferRenderbuffer(
          gl.FRAMEBUFFER,
          gl.COLOR_ATTACHMENT0,
          gl.RENDERBUFFER,
          gl.getParameter(gl.RENDERBUFFER_BINDING),
        );
        draw(0, triangle);
        const resolved = stage.texture();
        gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 16, 16);
        attach(gl, resolved);
        gl.bindFramebuffer(gl.READ_FRAMEBUFFER, samples);
        gl.blitFramebuffer(0, 0, 16, 16, 0, 0, 16, 16, gl.COLOR_BUFFER_BIT, gl.NEAREST);
        gl.invalidateFramebuffer(gl.READ_FRAMEBUFFER, [gl.COLOR_ATTACHMENT0]);
        gl.bindFramebuffer(gl.FRAMEBUFFER, null);
        draw(0);
      });
    },
  },
  {
    name: "transform feedback that builds on the frame before",
    apis: WEBGL2,
    async play({ gl, program, draw, frame }) {
      const step = link(
        gl,
        "#version 300 es\nin vec2 corner; out vec2 moved; void main() { moved = corner + vec2(0.5, 0.25); }",
        "#version 300 es\nvoid main() {}",
        { corner: 1 },
        ["moved"],
      );
      const buffers = [gl.getParameter(gl.ARRAY_BUFFER_BINDING), gl.createBuffer()];
      gl.bindBuffer(gl.ARRAY_BUFFER, buffers[1]);
      gl.bufferData(gl.ARRAY_BUFFER, 32, gl.DYNAMIC_COPY);
      gl.bindBuffer(gl.ARRAY_BUFFER, null);
      gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, gl.createTransformFeedback());
      for (let turn = 0; turn < 3; turn++) {
        await frame(() => {
          gl.useProgram(step);
          gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, buffers.reverse()[0]);
          gl.enable(gl.RASTERIZER_DISCARD);
          gl.beginTransformFeedback(gl.POINTS);
          gl.drawArrays(gl.POINTS, 0, 4);
          gl.endTransformFeedback();
          gl.disable(gl.RASTERIZER_DISCARD);
          gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);
          gl.bindBuffer(gl.ARRAY_BUFFER, buffers[0]);
          gl.vertexAttribPointer(1, 2, gl.FLOAT, false, 0, 0);
          gl.bindBuffer(gl.ARRAY_BUFFER, null);
          gl.useProgram(program);
          draw(0);
        });
      }
    },
  },
  {
    name: "3D, array and cube textures, and samplers",
    apis: WEBGL2,
    async play(stage) {
      const { gl, fill, frame } = stage;
      const show = (type, at) =>
        fill(`uniform lowp ${type} map; out vec4 color; void main() { color = texture(map, ${at}); }`);
      await frame(() => {
        stage.texture(gl.TEXTURE_3D);
        gl.pixelStorei(gl.UNPACK_IMAGE_HEIGHT, 6);
        gl.pixelStorei(gl.UNPACK_SKIP_IMAGES, 1);
        gl.texImage3D(gl.TEXTURE_3D, 0, gl.RGBA8, 4, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, RAMP, 3);
        gl.pixelStorei(gl.UNPACK_IMAGE_HEIGHT, 0);
        gl.pixelStorei(gl.UNPACK_SKIP_IMAGES, 0);
        show("sampler3D", "uv.xyx");
      });
      await frame(() => {
        stage.texture(gl.TEXTURE_2D_ARRAY);
        gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.RGBA8, 16, 4, 2);
        gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, 0, 0, 0, 16, 4, 2, gl.RGBA, gl.UNSIGNED_BYTE, tiles(20, 3));
        const sampler = gl.createSampler();
        gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
        gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
        gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_S, gl.MIRRORED_REPEAT);
        gl.bindSampler(0, sampler);
        show("sampler2DArray", "vec3(uv.x * 5.0, uv.y, uv.x)");
      });
      await frame(() => {
        stage.texture(gl.TEXTURE_CUBE_MAP);
        for (let face = 0; face < 6; face++) {
          gl.texImage2D(
            gl.TEXTURE_CUBE_MAP_POSITIVE_X + face,
            0,
            gl.RGBA,
            gl.RGBA,
            gl.UNSIGNED_BYTE,
            tiles(4, face),
          );
        }
        // One patch for each face, aimed at the middle of a texel.
        show(
          "samplerCube",
          "mix(vec3(0.25), vec3(sign(uv.y - 0.5)), equal(ivec3(uv.x * 3.0), ivec3(0, 1, 2)))",
        );
      });
    },
  },
  {
    name: "compressed arrays, and compressed data from a pixel buffer",
    apis: WEBGL2,
    async play(stage) {
      const { gl, fill, frame } = stage;
      const format = gl.getExtension("WEBGL_compressed_texture_s3tc").COMPRESSED_RGBA_S3TC_DXT1_EXT;
      await frame(() => {
        stage.texture(gl.TEXTURE_2D_ARRAY);
        gl.compressedTexImage3D(gl.TEXTURE_2D_ARRAY, 0, format, 8, 8, 2, 0, RAMP, 5, 64);
        gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, gl.createBuffer());
        gl.bufferData(gl.PIXEL_UNPACK_BUFFER, RAMP, gl.STATIC_DRAW);
        gl.compressedTexSubImage3D(gl.TEXTURE_2D_ARRAY, 0, 4, 4, 1, 4, 4, 1, format, 8, 200);
        fill(
          "uniform lowp sampler2DArray map; out vec4 color; void main() { color = texture(map, uv.xyx); }",
        );
      });
    },
  },
  {
    name: "queries and fences",
    apis: WEBGL2,
    async play({ gl, draw, frame }) {
      await frame(() => {
        const query = gl.createQuery();
        gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
        draw(0);
        gl.endQuery(gl.ANY_SAMPLES_PASSED);
        const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
        gl.waitSync(fence, 0, gl.TIMEOUT_IGNORED);
        gl.clientWaitSync(fence, 0, 0);
        gl.deleteSync(fence);
        gl.readPixels(0, 0, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(32), 16);
        gl.getError();
        draw(6);
      });
    },
  },
];
