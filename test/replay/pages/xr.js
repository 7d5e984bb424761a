// Two eyes in the opaque framebuffer of a mock XR session. It attaches the shim itself: open it with `late`.
import { Kit, loadScript, query } from "./kit.js";

// A browser makes the layer's framebuffer with no call that the shim could see.
const unseen = {};
for (const name of Object.keys(WebGL2RenderingContext.prototype)) {
  unseen[name] = Object.getOwnPropertyDescriptor(WebGL2RenderingContext.prototype, name).value;
}
const request = requestAnimationFrame;

window.XRSession = class {
  requestAnimationFrame(callback) {
    return request(callback);
  }
};
window.XRWebGLLayer = class {
  framebufferWidth = 96;
  framebufferHeight = 40;
  #framebuffer;
  constructor(gl) {
    const [framebuffer, color] = [unseen.createFramebuffer.call(gl), unseen.createRenderbuffer.call(gl)];
    unseen.bindFramebuffer.call(gl, gl.FRAMEBUFFER, framebuffer);
    unseen.bindRenderbuffer.call(gl, gl.RENDERBUFFER, color);
    unseen.renderbufferStorage.call(gl, gl.RENDERBUFFER, gl.RGBA8, 96, 40);
    unseen.framebufferRenderbuffer.call(gl, gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, color);
    unseen.bindFramebuffer.call(gl, gl.FRAMEBUFFER, null);
    this.#framebuffer = framebuffer;
  }
  get framebuffer() {
    return this.#framebuffer;
  }
};
await loadScript(query.get("tag"));

const kit = new Kit("WebGL 2", 8, 8);
const { gl } = kit;
const [session, layer] = [new window.XRSession(), new window.XRWebGLLayer(gl)];
kit.size = [48, 40];

for (let frame = 0; frame < 3; frame++) {
  await new Promise((resolve) => session.requestAnimationFrame(resolve));
  gl.bindFramebuffer(gl.FRAMEBUFFER, layer.framebuffer);
  for (const eye of [0, 48]) {
    gl.viewport(eye, 0, 48, 40);
    kit.quad([frame * 16, 0, 16, 16], { map: kit.texture("map", 128) });
  }
}
