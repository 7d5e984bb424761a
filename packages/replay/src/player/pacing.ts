import { GL } from "@glscope/trace";
import type { PlayedContext } from "./context.js";
import { createColorTexture, readColor, whileBound } from "./targets.js";

const FRAMES_AHEAD = 10;

/**
 * Keeps a replay from running far ahead of its GPU, as the display does for an app. Without it, all the
 * work of a long trace would pile up in memory, and progress would say nothing of when it will be done.
 */
export class Pacer {
  /** One pixel on each context, to read from. */
  readonly #targets = new WeakMap<PlayedContext, WebGLFramebuffer>();
  #frames = 0;

  endFrame(contexts: Iterable<PlayedContext>): void {
    const waits = ++this.#frames % FRAMES_AHEAD === 0;
    for (const context of contexts) {
      if (context.gl.isContextLost()) continue;
      // In Chromium, finish() only flushes.
      if (waits) readColor(context, this.#targetOn(context), 1, 1, new Uint8Array(4));
      else context.gl.flush();
    }
  }

  #targetOn(context: PlayedContext): WebGLFramebuffer {
    const { gl, drawTarget } = context;
    if (!this.#targets.has(context)) {
      const [framebuffer, texture] = [gl.createFramebuffer(), createColorTexture(context, 1, 1)];
      whileBound(context, framebuffer, () =>
        gl.framebufferTexture2D(drawTarget, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, texture, 0),
      );
      this.#targets.set(context, framebuffer);
    }
    return this.#targets.get(context)!;
  }
}
