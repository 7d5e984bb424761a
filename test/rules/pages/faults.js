// One fault for each rule. A case sets itself up, and returns what it does in a frame.
import { paint, picture } from "./art.js";
import { times } from "./kit.js";

export default {
  "redundant-state":
    ({ gl, plain, draw }) =>
    () =>
      times(12, (cell) => {
        gl.bindTexture(gl.TEXTURE_2D, plain);
        if (cell < 3) gl.enable(gl.DITHER);
        draw(cell);
      }),

  "overwritten-state":
    ({ gl, plain, draw }) =>
    () =>
      times(12, (cell) => {
        gl.bindTexture(gl.TEXTURE_2D, null);
        gl.bindTexture(gl.TEXTURE_2D, plain);
        draw(cell);
      }),

  "redundant-uniform"({ gl, main, draw }) {
    gl.uniform3f(main.shade, 0.25, 0, 0);
    return () =>
      times(12, (cell) => {
        gl.uniform3f(main.shade, 0.25, 0, 0);
        if (cell < 2) gl.uniform3fv(main.place, [-1, -1, 1]);
        draw(cell);
      });
  },

  "blocking-query":
    ({ gl, draw }) =>
    () =>
      times(4, (cell) => {
        draw(cell);
        gl.getError();
        if (cell === 0) gl.getParameter(gl.CURRENT_PROGRAM);
      }),

  "mid-frame-flush":
    ({ gl, draw }) =>
    () => {
      times(12, (cell) => {
        draw(cell);
        gl.flush();
      });
      gl.finish();
    },

  "mid-frame-upload"({ gl, plain, texture, draw }) {
    const source = picture(64, 64, 0);
    const sign = texture(64, "sign");
    return (frame) => {
      paint(source, frame);
      gl.bindTexture(gl.TEXTURE_2D, plain);
      draw(0);
      gl.bindTexture(gl.TEXTURE_2D, sign);
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, source);
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
      draw(5, 64);
    };
  },

  "atlas-candidate"({ gl, texture, draw }) {
    // They could repeat, but only replay can tell that they don't.
    const icons = times(16, (index) => texture(32, `icon ${index}`, gl.REPEAT));
    return () =>
      icons.forEach((icon, cell) => {
        gl.bindTexture(gl.TEXTURE_2D, icon);
        draw(cell);
      });
  },

  "oversized-texture"({ texture, draw }) {
    texture(512, "poster");
    return () => times(2, (cell) => draw(cell));
  },
};
