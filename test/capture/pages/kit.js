// What the capture cases build their pages from. A classic script, so that workers can load it too.
globalThis.kit = {
  /** Set by the lab where the shim is to come late. */
  lateShim: undefined,
  contexts: [],
  warnings: [],

  /** A context whose picture and errors are compared with those of the bare page. */
  context(type = "webgl2", attributes = {}, canvas = kit.canvas()) {
    const gl = canvas.getContext(type, { antialias: false, preserveDrawingBuffer: true, ...attributes });
    kit.contexts.push(gl);
    return gl;
  },

  canvas(width = 16, height = 16) {
    return document.body.appendChild(Object.assign(document.createElement("canvas"), { width, height }));
  },

  program(gl, fragmentBody = "uniform vec4 color; void main() { gl_FragColor = color; }") {
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, "attribute vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }"],
      [gl.FRAGMENT_SHADER, `precision highp float; ${fragmentBody}`],
    ]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.bindAttribLocation(program, 0, "corner");
    gl.linkProgram(program);
    return program;
  },

  /** Readies a triangle over the lower left half of the canvas. `draw` is one call. */
  triangle(gl, fragmentBody) {
    const program = kit.program(gl, fragmentBody);
    gl.useProgram(program);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 1, -1, -1, 1]), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    const color = gl.getUniformLocation(program, "color");
    gl.uniform4f(color, 1, 0.5, 0, 1);
    return { program, color, draw: () => gl.drawArrays(gl.TRIANGLES, 0, 3) };
  },

  texture(gl, target = gl.TEXTURE_2D) {
    const texture = gl.createTexture();
    gl.bindTexture(target, texture);
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    return texture;
  },

  /** The RGBA8 texels of a texture, bottom row first. */
  texels(gl, texture, width, height) {
    const texels = new Uint8Array(width * height * 4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, texels);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    return [...texels];
  },

  /** Fills a canvas with a picture that has no symmetry, and is partly see-through. */
  paint(canvas) {
    const painter = canvas.getContext("2d");
    painter.clearRect(0, 0, canvas.width, canvas.height);
    painter.fillStyle = "#c84";
    painter.fillRect(0, 0, canvas.width, 4);
    painter.fillStyle = "#39f8";
    painter.fillRect(0, 4, 6, canvas.height);
    return canvas;
  },

  async playingVideo() {
    const canvas = kit.paint(kit.canvas());
    const video = Object.assign(document.createElement("video"), { muted: true });
    video.srcObject = canvas.captureStream();
    setInterval(() => kit.paint(canvas), 20);
    await document.body.appendChild(video).play();
    await new Promise((resolve) => video.requestVideoFrameCallback(resolve));
    return video;
  },

  /** Calls `work` in each of the next `count` callbacks of `request`, and resolves in a later task. */
  frames(count, work = () => {}, request = (callback) => requestAnimationFrame(callback)) {
    return new Promise((resolve) => {
      let frame = 0;
      request(function tick() {
        work(frame);
        if (++frame < count) request(tick);
        else setTimeout(resolve);
      });
    });
  },

  sleep: (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms)),

  async until(condition) {
    while (!(await condition())) await kit.sleep(10);
  },

  busy(ms) {
    for (const end = performance.now() + ms; performance.now() < end;);
  },

  event: (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true })),

  /** What a call returns, or what it throws. */
  attempt(work) {
    try {
      return work();
    } catch (error) {
      return `${error.name}: ${error.message}`;
    }
  },

  load(src, attributes = {}) {
    const script = Object.assign(document.createElement("script"), { src });
    Object.assign(script.dataset, attributes);
    return kit.event(document.head.appendChild(script), "load");
  },

  /** Adds the tag now, in a run where it comes late. */
  async attach() {
    if (kit.lateShim) await kit.load(kit.lateShim);
  },

  /** What the app would find on each context. */
  outcome() {
    return kit.contexts.map((gl) => {
      const errors = [];
      for (let error = gl.getError(); error; error = gl.getError()) errors.push(error);
      const pixels = new Uint8Array(gl.drawingBufferWidth * gl.drawingBufferHeight * 4);
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      gl.readPixels(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      return { errors: errors.sort(), pixels: pixels.join() };
    });
  },
};

console.warn = (message) => kit.warnings.push(String(message));
