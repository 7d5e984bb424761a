// A WebGL 2 scene whose objects are all made before the tag comes. Each texture fills one cell of
// the canvas, so a wrong texel, level, face, layer or parameter shows in the picture.
const CELL = 8;
const COLUMNS = 8;

const VERTEX = `#version 300 es
layout(location = 3) in vec2 corner;
in ivec2 nudge;
in vec4 constant;
uniform Place { vec4 scale; };
uniform mat2x3 turn;
out vec2 uv;
void main() {
  uv = (turn * corner).xy + vec2(nudge) * constant.x;
  gl_Position = vec4((corner * 2. - 1.) * scale.xy, 0, 1);
}`;

function link(gl, sampler, lookup) {
  const program = gl.createProgram();
  const fragment = `#version 300 es
    precision highp float;
    in vec2 uv;
    uniform highp ${sampler} image;
    uniform float gains[3];
    uniform bool isOn;
    out vec4 color;
    void main() { color = vec4(abs(vec4(${lookup}).rgb) * (gains[1] + gains[2]) * float(isOn), 1); }`;
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.bindAttribLocation(program, 5, "nudge");
  gl.bindAttribLocation(program, 1, "constant");
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.uniformBlockBinding(program, 0, 2);
  const at = (name) => gl.getUniformLocation(program, name);
  gl.uniformMatrix2x3fv(at("turn"), false, [1, 0, 0, 0, 1, 0]);
  gl.uniform1i(at("image"), 2);
  gl.uniform1i(at("isOn"), 1);
  // Equal values, so that only a marker can tell which of them a location stands for.
  gl.uniform1fv(at("gains"), [0.5, 0.5, 0.5]);
  return { program, gain: at("gains[2]") };
}

function geometry(gl) {
  const fill = (target, data) => {
    const buffer = gl.createBuffer();
    gl.bindBuffer(target, buffer);
    gl.bufferData(target, data, gl.STATIC_DRAW);
    return buffer;
  };
  const array = gl.createVertexArray();
  gl.bindVertexArray(array);
  fill(gl.ARRAY_BUFFER, new Uint8Array([9, 9, 0, 0, 9, 9, 255, 0, 9, 9, 0, 255, 9, 9, 255, 255]));
  gl.vertexAttribPointer(3, 2, gl.UNSIGNED_BYTE, true, 4, 2);
  fill(gl.ARRAY_BUFFER, new Int16Array([1, -1]));
  gl.vertexAttribIPointer(5, 2, gl.SHORT, 0, 0);
  gl.vertexAttribDivisor(5, 1);
  for (const index of [3, 5]) gl.enableVertexAttribArray(index);
  fill(gl.ELEMENT_ARRAY_BUFFER, new Uint8Array([0, 1, 2, 2, 1, 3]));
  gl.bindVertexArray(null);
  gl.vertexAttrib1f(1, 0.125);
  const offset = gl.getParameter(gl.UNIFORM_BUFFER_OFFSET_ALIGNMENT);
  const place = new Float32Array(offset / 4 + 4).fill(1, offset / 4);
  gl.bindBufferRange(gl.UNIFORM_BUFFER, 2, fill(gl.UNIFORM_BUFFER, place), offset, 16);
  return array;
}

function cells(gl) {
  let seed = 1;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const noise = (Type, scale) => Type.from({ length: 1024 }, () => random() * scale);
  const flat = link(gl, "sampler2D", "texture(image, uv)");
  const lowLevel = link(gl, "sampler2D", "textureLod(image, uv, 1.)");
  const made = [];
  const add = (shader, target, fill, sampler = null) => {
    const texture = kit.texture(gl, target);
    gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    fill(target, texture);
    made.push({ ...shader, target, texture, sampler });
  };
  const image = (internal, format, type, data) => (target) =>
    gl.texImage2D(target, 0, gl[internal], 5, 3, 0, gl[format], gl[type], data);
  const bytes = (internal, format) => image(internal, format, "UNSIGNED_BYTE", noise(Uint8Array, 255));
  const floats = (internal, format) => image(internal, format, "FLOAT", noise(Float32Array, 1));

  for (const fill of [
    bytes("RGBA", "RGBA"),
    bytes("RGB8", "RGB"),
    bytes("R8", "RED"),
    bytes("RG8", "RG"),
    bytes("RGB565", "RGB"),
    bytes("SRGB8_ALPHA8", "RGBA"),
    bytes("SRGB8", "RGB"),
    bytes("RGBA4", "RGBA"),
    bytes("LUMINANCE", "LUMINANCE"),
    floats("RGBA16F", "RGBA"),
    floats("RG32F", "RG"),
    floats("R11F_G11F_B10F", "RGB"),
    floats("DEPTH_COMPONENT32F", "DEPTH_COMPONENT"),
    image("DEPTH_COMPONENT16", "DEPTH_COMPONENT", "UNSIGNED_SHORT", noise(Uint16Array, 65535)),
    image("RGBA8_SNORM", "RGBA", "BYTE", noise(Int8Array, -127)),
    bytes("LUMINANCE_ALPHA", "LUMINANCE_ALPHA"),
    (target) => {
      const format = gl.getExtension("WEBGL_compressed_texture_s3tc").COMPRESSED_RGB_S3TC_DXT1_EXT;
      gl.compressedTexImage2D(target, 0, format, 4, 4, 0, noise(Uint8Array, 255), 0, 8);
    },
    () => {},
  ]) {
    add(flat, gl.TEXTURE_2D, fill);
  }
  add(
    link(gl, "usampler2D", "vec4(texture(image, uv)) / 65535."),
    gl.TEXTURE_2D,
    image("RG16UI", "RG_INTEGER", "UNSIGNED_SHORT", noise(Uint16Array, 65535)),
  );
  add(
    link(gl, "isampler2D", "vec4(texture(image, uv)) / 1e9"),
    gl.TEXTURE_2D,
    image("R32I", "RED_INTEGER", "INT", noise(Int32Array, -1e9)),
  );

  const mirrored = gl.createSampler();
  gl.samplerParameteri(mirrored, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.samplerParameteri(mirrored, gl.TEXTURE_WRAP_S, gl.MIRRORED_REPEAT);
  add(flat, gl.TEXTURE_2D, bytes("RGBA8", "RGBA"), mirrored);

  for (const [internal, format, type, data] of [
    [gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, () => noise(Uint8Array, 255)],
    [gl.RG16F, gl.RG, gl.FLOAT, () => noise(Float32Array, 1)],
  ]) {
    const useMipmaps = (target) => gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST_MIPMAP_NEAREST);
    add(lowLevel, gl.TEXTURE_2D, (target) => {
      gl.texStorage2D(target, 3, internal, 8, 8);
      for (const level of [0, 1, 2])
        gl.texSubImage2D(target, level, 0, 0, 8 >> level, 8 >> level, format, type, data());
      gl.texParameteri(target, gl.TEXTURE_BASE_LEVEL, 1);
      useMipmaps(target);
    });
    const cube = link(
      gl,
      "samplerCube",
      "textureLod(image, vec3(cos(uv.x * 6.), uv.y * 5. - 2., sin(uv.x * 6.)), 1.)",
    );
    add(cube, gl.TEXTURE_CUBE_MAP, (target) => {
      for (let at = 0; at < 18; at++) {
        const [face, level] = [gl.TEXTURE_CUBE_MAP_POSITIVE_X + (at % 6), Math.floor(at / 6)];
        gl.texImage2D(face, level, internal, 4 >> level, 4 >> level, 0, format, type, data());
      }
      useMipmaps(target);
    });
    const volume = (target) => gl.texImage3D(target, 0, internal, 4, 2, 3, 0, format, type, data());
    add(link(gl, "sampler3D", "texture(image, uv.xyy)"), gl.TEXTURE_3D, volume);
    add(link(gl, "sampler2DArray", "texture(image, vec3(uv, uv.y * 3.))"), gl.TEXTURE_2D_ARRAY, volume);
  }
  return made;
}

/** A layer that each frame draws into, by way of a multisampled renderbuffer. */
function offscreenPass(gl) {
  const texture = kit.texture(gl, gl.TEXTURE_2D_ARRAY);
  gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.RGBA8, CELL, CELL, 2);
  const [drawn, resolved] = [gl.createFramebuffer(), gl.createFramebuffer()];
  gl.bindFramebuffer(gl.FRAMEBUFFER, resolved);
  gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT1, texture, 0, 0);
  gl.drawBuffers([gl.NONE, gl.COLOR_ATTACHMENT1]);
  gl.bindFramebuffer(gl.FRAMEBUFFER, drawn);
  const renderbuffer = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, CELL, CELL);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, renderbuffer);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  const cell = {
    ...link(gl, "sampler2DArray", "texture(image, vec3(uv, 0))"),
    target: gl.TEXTURE_2D_ARRAY,
    texture,
  };
  return { drawn, resolved, cell };
}

/** Every parameter that the context answers, with objects given by the order in which they turn up. */
function stateOf(gl) {
  const objects = [];
  const plain = (value) => {
    if (!String(value).startsWith("[object WebGL")) return String(value);
    if (!objects.includes(value)) objects.push(value);
    return `${value} ${objects.indexOf(value)}`;
  };
  const names =
    /BINDING$|^(UN)?PACK_|WRITEMASK$|^(VIEWPORT|CURRENT_PROGRAM|ACTIVE_TEXTURE|CULL_FACE|SCISSOR_TEST)$/;
  const state = Object.keys(WebGL2RenderingContext.prototype)
    .filter((name) => names.test(name) && !/^(VERTEX_ATTRIB|UNIFORM_BLOCK)/.test(name))
    .map((name) => `${name} ${plain(gl.getParameter(gl[name]))}`);
  gl.activeTexture(gl.TEXTURE0);
  return [
    ...state,
    plain(gl.getParameter(gl.TEXTURE_BINDING_2D)),
    plain(gl.getParameter(gl.SAMPLER_BINDING)),
  ];
}

globalThis.drawOlderObjects = async () => {
  const gl = kit.context("webgl2", {}, kit.canvas(CELL * COLUMNS, CELL * 4));
  const array = geometry(gl);
  const pass = offscreenPass(gl);
  const shown = [...cells(gl), pass.cell];
  const draw = ({ program, gain, target, texture, sampler }, index, frame) => {
    gl.viewport((index % COLUMNS) * CELL, Math.floor(index / COLUMNS) * CELL, CELL, CELL);
    gl.useProgram(program);
    gl.uniform1f(gain, (frame + index) / 64);
    gl.bindTexture(target, texture);
    gl.bindSampler(2, sampler);
    gl.drawElementsInstanced(gl.TRIANGLES, 6, gl.UNSIGNED_BYTE, 0, 1);
  };
  const loose = gl.getError();

  // State that would spoil a careless read, and errors that the app has yet to ask for.
  gl.activeTexture(gl.TEXTURE2);
  gl.enable(gl.CULL_FACE);
  gl.enable(gl.SCISSOR_TEST);
  gl.colorMask(true, true, true, false);
  gl.clearColor(0, 0, 0, 1);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  for (const name of [gl.PACK_SKIP_ROWS, gl.UNPACK_SKIP_PIXELS]) gl.pixelStorei(name, 1);
  for (const target of [gl.PIXEL_PACK_BUFFER, gl.PIXEL_UNPACK_BUFFER])
    gl.bindBuffer(target, gl.createBuffer());
  gl.enable(0);
  gl.viewport(0, 0, -1, -1);
  await kit.attach();

  await kit.frames(5, (frame) => {
    gl.bindVertexArray(array);
    gl.bindFramebuffer(gl.FRAMEBUFFER, pass.drawn);
    gl.colorMask(true, true, true, true);
    gl.clear(gl.COLOR_BUFFER_BIT);
    draw(shown[0], 0, frame);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, pass.resolved);
    gl.blitFramebuffer(0, 0, CELL, CELL, 0, 0, CELL, CELL, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.colorMask(true, true, true, false);
    // Each frame meets a few more objects.
    shown.slice(0, 6 * (frame + 1)).forEach((cell, index) => draw(cell, index, frame));
  });
  const seen = {
    png: gl.canvas.toDataURL(),
    errors: [gl.getError(), gl.getError(), gl.getError()].sort(),
    state: stateOf(gl),
  };
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  gl.pixelStorei(gl.PACK_SKIP_ROWS, 0);
  return { ...seen, loose, cells: shown.length };
};
