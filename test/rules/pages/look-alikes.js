// For each rule, a page that comes close to its fault and must get no finding.
import { paint, picture } from "./art.js";
import { SIDE, times } from "./kit.js";

export default {
  /** Equal arguments, but on another unit, another texture or another buffer. */
  "redundant-state"({ gl, plain, texture, draw }) {
    const textures = [plain, texture(32)];
    const buffers = [gl.getParameter(gl.ARRAY_BUFFER_BINDING), gl.createBuffer()];
    gl.bindBuffer(gl.ARRAY_BUFFER, buffers[1]);
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 0.5, 1]), gl.STATIC_DRAW);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.activeTexture(gl.TEXTURE1);
    return (frame) =>
      times(2, (cell) => {
        for (const unit of [gl.TEXTURE0, gl.TEXTURE1]) {
          gl.activeTexture(unit);
          gl.bindTexture(gl.TEXTURE_2D, textures[cell]);
        }
        gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, frame % 2 ? gl.LINEAR : gl.NEAREST);
        gl.bindBuffer(gl.ARRAY_BUFFER, buffers[cell]);
        gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
        draw(cell);
      });
  },

  /** The unbind prevents a feedback loop, and each scissor box is used by a clear. */
  "overwritten-state"({ gl, target, draw }) {
    const { color, framebuffer } = target(SIDE);
    gl.clearColor(0.2, 0.4, 0.6, 1);
    return () => {
      gl.bindTexture(gl.TEXTURE_2D, null);
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      draw(1);
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      gl.bindTexture(gl.TEXTURE_2D, color);
      draw(0, SIDE);
      gl.enable(gl.SCISSOR_TEST);
      times(10, (index) => {
        gl.scissor(index * 8, 100, 4, 4);
        gl.clear(gl.COLOR_BUFFER_BIT);
      });
      gl.disable(gl.SCISSOR_TEST);
    };
  },

  /** Equal values in different programs. */
  "redundant-uniform"({ gl, main, program, draw }) {
    const programs = [main, program()];
    return (frame) =>
      programs.forEach((each, index) => {
        each.use();
        gl.uniform3f(each.shade, (1 + (frame % 2)) / 8, 0, 0);
        times(2, (cell) => draw(index * 4 + cell));
      });
  },

  /** Start-up queries, and polls. */
  "blocking-query"({ gl, webgl, draw }) {
    const fence = webgl === 2 && gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    return (frame) => {
      draw(0);
      if (frame === 0) times(5, () => gl.getError());
      if (fence) gl.clientWaitSync(fence, 0, 0);
      gl.isContextLost();
      gl.getContextAttributes();
      draw(1);
    };
  },

  /** A fence's flush, and one after the last draw. */
  "mid-frame-flush":
    ({ gl, webgl, draw }) =>
    () => {
      draw(0);
      if (webgl === 2) {
        const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
        gl.flush();
        gl.deleteSync(fence);
      }
      draw(1);
      gl.flush();
    },

  /** An upload ahead of the draws, and an allocation between them. */
  "mid-frame-upload"({ gl, texture, draw }) {
    const source = picture(64, 64, 0);
    const [sign, scratch] = [texture(64), texture(64)];
    return (frame) => {
      paint(source, frame);
      gl.bindTexture(gl.TEXTURE_2D, sign);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, source);
      draw(0, 64);
      gl.bindTexture(gl.TEXTURE_2D, scratch);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      draw(10, 64);
    };
  },

  /** Textures that do repeat, and have no size in common. */
  "atlas-candidate"({ gl, main, texture, draw }) {
    const tiles = times(6, (index) => texture(2 << index, undefined, gl.REPEAT));
    gl.uniform1f(main.extraRepeats, 1);
    return () =>
      tiles.forEach((tile, cell) => {
        gl.bindTexture(gl.TEXTURE_2D, tile);
        draw(cell);
      });
  },

  /** A texture that comes close in one frame, and a large render target. */
  "oversized-texture"({ gl, texture, target, draw }) {
    const { color } = target(512);
    const poster = texture(512, "poster");
    return (frame) => {
      gl.bindTexture(gl.TEXTURE_2D, color);
      draw(15);
      gl.bindTexture(gl.TEXTURE_2D, poster);
      draw(0, frame === 4 ? 512 : 32);
    };
  },
};
