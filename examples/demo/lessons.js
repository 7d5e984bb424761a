// Five faults that real apps have, each beside its mend. Both sides draw the same picture.
import { createPen, paintBalloon, paintCaption, paintMoon } from "./art.js";
import { createTexture, drawQuads, gl, quads, upload } from "./gl.js";
import { BALLOONS, HEIGHT, PIXEL_RATIO, WIDTH } from "./scene.js";

/**
 * 1. Redundant state (`redundant-state`, `redundant-uniform`).
 * GL keeps its state, and each program keeps its uniforms, so most of these calls change nothing.
 */
export const state = {
  faulty: () => ({
    bind: (texture) => gl.bindTexture(gl.TEXTURE_2D, texture),
    use(program) {
      gl.useProgram(program.handle);
      gl.bindVertexArray(quads);
      gl.enable(gl.BLEND);
      gl.uniform2f(program.viewSize, WIDTH, HEIGHT);
    },
  }),

  // Set what never changes once, and remember the rest.
  mended(programs) {
    let boundTexture, usedProgram;
    gl.enable(gl.BLEND);
    for (const program of programs) {
      gl.useProgram(program.handle);
      gl.uniform2f(program.viewSize, WIDTH, HEIGHT);
    }
    return {
      bind(texture) {
        if (texture !== boundTexture) gl.bindTexture(gl.TEXTURE_2D, (boundTexture = texture));
      },
      use(program) {
        if (program !== usedProgram) gl.useProgram((usedProgram = program).handle);
      },
    };
  },
};

function throwOnError() {
  const error = gl.getError();
  if (error !== gl.NO_ERROR) throw new Error(`WebGL error ${error}`);
}

/**
 * 2. A query and a flush mid-frame (`blocking-query`, `mid-frame-flush`).
 * `getError` makes the page wait until the GPU process has worked through every call so far.
 */
export const errors = {
  faulty: () => ({
    afterPass() {
      gl.flush();
      throwOnError();
    },
  }),

  // Ask once. The browser flushes at the end of each frame, and logs errors to the console anyway.
  mended: () => ({ afterLoading: throwOnError }),
};

function captionUpdater(bind, texture) {
  return (seconds) => {
    bind(texture);
    upload(paintCaption(seconds));
  };
}

/**
 * 3. A texture upload mid-frame (`mid-frame-upload`).
 * Uploading just when the picture is needed breaks up the GPU's work on the frame.
 */
export const caption = {
  faulty: (bind, texture) => ({ beforeItsDraw: captionUpdater(bind, texture) }),

  // The same upload, before anything is drawn.
  mended: (bind, texture) => ({ beforeFrame: captionUpdater(bind, texture) }),
};

/**
 * 4. Bind churn (`atlas-candidate`).
 * A draw can't change textures halfway, so sixteen textures take sixteen binds and sixteen draws.
 */
export const balloons = {
  faulty() {
    const textures = BALLOONS.map((balloon) =>
      createTexture(`balloon ${balloon.index + 1}`, paintBalloon(balloon), gl.LINEAR),
    );
    return {
      draw(prepare, firstQuad) {
        textures.forEach((texture, index) => {
          prepare(texture);
          drawQuads(firstQuad + index);
        });
      },
    };
  },

  // Put them side by side in one texture, and give each quad its own part of it.
  mended() {
    const pictures = BALLOONS.map(paintBalloon);
    const width = pictures.reduce((sum, picture) => sum + picture.width, 0);
    const height = Math.max(...pictures.map((picture) => picture.height));
    const atlas = createPen(width, height, 1);
    let left = 0;
    const uvs = pictures.map((picture) => {
      atlas.drawImage(picture, left, 0);
      left += picture.width;
      return [(left - picture.width) / width, 0, left / width, picture.height / height];
    });
    const texture = createTexture("balloon atlas", atlas.canvas, gl.LINEAR);
    return {
      uvs,
      draw(prepare, firstQuad) {
        prepare(texture);
        drawQuads(firstQuad, pictures.length);
      },
    };
  },
};

/**
 * 5. Wasted texels (`oversized-texture`).
 * The moon is 136 pixels wide, so the largest mip levels are never read: 21 MB for nothing.
 */
export const moon = {
  faulty: () => createTexture("moon", paintMoon(2048), gl.LINEAR_MIPMAP_LINEAR),

  // Start at the largest level that is read.
  mended: () => createTexture("moon", paintMoon(256 * PIXEL_RATIO), gl.LINEAR_MIPMAP_LINEAR),
};
