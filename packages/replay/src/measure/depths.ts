import { GL } from "@glscope/trace";
import type { PlayedContext } from "../player/context.js";
import { createDepthStencil } from "../player/targets.js";
import type { Target } from "./state/resources.js";

export const DEPTH_AND_STENCIL = GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT;

/** The mirror of a depth and stencil buffer. It outlives a mirror, since passes can share one. */
export interface MirrorDepth {
  renderbuffer: WebGLRenderbuffer;
  /** The buffer bits whose contents match the app's, because this frame cleared them. */
  known: number;
}

/** The mirrored depth and stencil buffers of one frame, by `depthKey`. */
export class Depths {
  readonly #context: PlayedContext;
  readonly #made = new Map<string, MirrorDepth>();
  /** Where the app's buffer is known to be clear, or known not to be, whatever its target says. */
  readonly #startsClear = new Map<string, boolean>();

  constructor(context: PlayedContext) {
    this.#context = context;
  }

  of({ depthKey, width, height, startsClear }: Target): MirrorDepth | undefined {
    if (depthKey === undefined) return undefined;
    if (this.#made.has(depthKey)) return this.#made.get(depthKey);
    const renderbuffer = createDepthStencil(this.#context, width, height);
    const known = (this.#startsClear.get(depthKey) ?? startsClear) ? DEPTH_AND_STENCIL : 0;
    this.#made.set(depthKey, { renderbuffer, known });
    return this.#made.get(depthKey);
  }

  /** The app's buffer was wiped, or written by something that has no mirror. No open mirror may use it. */
  restart(depthKey: string, isClear: boolean): void {
    this.#context.gl.deleteRenderbuffer(this.#made.get(depthKey)?.renderbuffer ?? null);
    this.#made.delete(depthKey);
    this.#startsClear.set(depthKey, isClear);
  }

  endFrame(): void {
    for (const { renderbuffer } of this.#made.values()) this.#context.gl.deleteRenderbuffer(renderbuffer);
    this.#made.clear();
    this.#startsClear.clear();
  }
}
