import { GL } from "@glscope/trace";
import type { PlayedContext } from "../player/context.js";
import { createMirrorDepth, Mirror, type MirrorDepth } from "./mirror.js";
import type { Target } from "./resources.js";
import type { Tally } from "./tally.js";

export const DEPTH_AND_STENCIL = GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT;

/**
 * The open passes of one context in a measured frame: one on the canvas, and one offscreen.
 * A pass ends, and is read back, as soon as anything could have seen its pixels.
 */
export class Passes {
  readonly #context: PlayedContext;
  readonly #tally: Tally;
  readonly #open = new Map<"canvas" | "offscreen", Mirror>();
  readonly #depths = new Map<string, MirrorDepth>();
  /** Buffer bits of the canvas that start as a new mirror's do. */
  #canvasKnown = 0;

  constructor(context: PlayedContext, tally: Tally) {
    this.#context = context;
    this.#tally = tally;
    this.endFrame();
  }

  mirrorOf(target: Target): Mirror {
    const place = target.key === "canvas" ? "canvas" : "offscreen";
    const offscreen = this.#open.get("offscreen");
    if (offscreen?.target.key !== target.key) this.#end("offscreen");
    if (this.#open.get(place)?.isFull) this.#end(place);
    if (!this.#open.has(place))
      this.#open.set(place, new Mirror(this.#context, target, this.#depthOf(target)));
    return this.#open.get(place)!;
  }

  /** Ends the pass on the canvas, or the one offscreen, if it has measured anything. */
  settle(onCanvas: boolean): void {
    const place = onCanvas ? "canvas" : "offscreen";
    if (this.#open.get(place)?.slots.length) this.#end(place);
  }

  /** A depth and stencil buffer was written by something that has no mirror. */
  forgetDepth(depthKey: string): void {
    const depth = this.#depths.get(depthKey);
    if (depthKey === "canvas") this.#canvasKnown = 0;
    if (!depth) return;
    for (const [place, mirror] of this.#open) if (mirror.depth === depth) this.#end(place);
    this.#context.gl.deleteRenderbuffer(depth.renderbuffer);
    this.#depths.delete(depthKey);
  }

  /** The canvas was resized, which wipes it. */
  restartCanvas(): void {
    this.#end("canvas");
    this.forgetDepth("canvas");
    this.#canvasKnown = DEPTH_AND_STENCIL;
  }

  endFrame(): void {
    for (const place of this.#open.keys()) this.#end(place);
    for (const { renderbuffer } of this.#depths.values()) this.#context.gl.deleteRenderbuffer(renderbuffer);
    this.#depths.clear();
    this.#canvasKnown = this.#context.note.attributes.preserveDrawingBuffer ? 0 : DEPTH_AND_STENCIL;
  }

  #depthOf(target: Target): MirrorDepth | undefined {
    const { depthKey } = target;
    if (depthKey === undefined) return undefined;
    if (!this.#depths.has(depthKey)) {
      const known = depthKey === "canvas" ? this.#canvasKnown : 0;
      this.#depths.set(depthKey, createMirrorDepth(this.#context, target, known));
    }
    return this.#depths.get(depthKey);
  }

  #end(place: "canvas" | "offscreen"): void {
    const mirror = this.#open.get(place);
    if (!mirror) return;
    this.#open.delete(place);
    // What the app drew just before it lost its context was never shown.
    if (mirror.slots.length > 0 && !this.#context.isLost) {
      const pixels = mirror.read();
      if (pixels) this.#tally.addPass(pixels, mirror.slots);
      else
        for (const { id } of mirror.slots)
          this.#tally.giveUp(id, "the GPU could not replay a pass that draws it");
    }
    mirror.dispose();
  }
}
