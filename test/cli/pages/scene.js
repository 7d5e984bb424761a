// A scene whose calls and pixels are known. It runs as a script or a module, in a page or a worker.
//
// On a 64×64 canvas, frame N is cleared to (N, 0, 0). Then a green 1024² texture is drawn on the
// top left 32×32 pixels, and again on the bottom right. Each frame after the first makes these calls:
//   0 clearColor  1 clear  2 useProgram (redundant)  3 viewport  4 drawArrays
//   5 getError (mid-frame)  6 viewport  7 drawArrays
globalThis.startScene = (canvas, { frames = Infinity, textureSize = 1024, onFrame } = {}) => {
  canvas.width = canvas.height = 64;
  const gl = canvas.getContext("webgl2", { antialias: false });
  const program = gl.createProgram();
  const sources = {
    [gl.VERTEX_SHADER]: `#version 300 es
      out vec2 uv;
      void main() {
        uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
        gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
      }`,
    [gl.FRAGMENT_SHADER]: `#version 300 es
      precision highp float;
      uniform sampler2D picture;
      in vec2 uv;
      out vec4 color;
      void main() { color = texture(picture, uv); }`,
  };
  for (const [type, source] of Object.entries(sources)) {
    const shader = gl.createShader(Number(type));
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);

  const texture = gl.createTexture();
  const green = new Uint8Array(new Uint32Array(textureSize ** 2).fill(0xff00ff00).buffer);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, textureSize, textureSize, 0, gl.RGBA, gl.UNSIGNED_BYTE, green);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  globalThis.glscope?.label(texture, "lawn");
  globalThis.glscope?.label(program, "painter");

  globalThis.framesDrawn = 0;
  requestAnimationFrame(function draw() {
    gl.clearColor((globalThis.framesDrawn % 256) / 255, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    globalThis.glscope?.group("Garden");
    gl.useProgram(program);
    gl.viewport(0, 32, 32, 32);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    gl.getError();
    gl.viewport(32, 0, 32, 32);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    globalThis.glscope?.groupEnd();
    onFrame?.(gl, globalThis.framesDrawn);
    if (++globalThis.framesDrawn < frames) requestAnimationFrame(draw);
  });
};
