import type { DrawProfile, PassProfile } from "@glscope/analyzer";
import { GL, type Call } from "@glscope/trace";
import { STEP_UNIFORM } from "../glsl/counting.js";
import type { PlayedContext } from "../player/context.js";
import { Depths } from "./depths.js";
import { Mirror, UNKNOWN_TARGET } from "./mirror.js";
import type { DrawState } from "./state/draw-state.js";
import type { Target } from "./state/resources.js";
import type { Twins } from "./twins.js";

const CHANNELS = 4;
const MOST_LAYERS = 255;
const STEPS = [0, 1, 2, 3].map((channel) => [0, 1, 2, 3].map((each) => (each === channel ? 1 / 255 : 0)));

export interface CounterParts {
  context: PlayedContext;
  state: DrawState;
  twins: Twins;
  /** Called at each readback, since a frame can take thousands. */
  onWork(): void;
}

/**
 * Counts the fragments of each draw, by adding them up in a mirror. WebGL's occlusion queries only say
 * "any", so the mirror must be read back: each of its channels takes one draw, and a read serves four.
 */
export class PixelCounter {
  readonly #parts: CounterParts;
  readonly #depths: Depths;
  #mirror: Mirror | undefined;
  /** By channel. */
  #unread: DrawProfile[] = [];
  #pass: PassProfile | undefined;
  /** 1 for each pixel that the pass has covered. */
  #covered = new Uint8Array();

  constructor(parts: CounterParts) {
    this.#parts = parts;
    this.#depths = new Depths(parts.context);
  }

  clear(call: Call, execute: () => void): void {
    const { target } = this.#parts.state;
    if (target?.depthKey) this.#mirrorOf(target).repeatClear(call, execute);
  }

  /** Gives the reason where the draw can't be counted. */
  draw(execute: () => void, pass: PassProfile, draw: DrawProfile): string | undefined {
    const { context, state, twins } = this.#parts;
    const { target } = state;
    if (!target) return UNKNOWN_TARGET;
    const mirror = this.#mirrorOf(target);
    if (mirror.unansweredTests.length > 0)
      return "it tests depth or stencil that this frame did not draw itself";
    const twin = twins.get("counting");
    if (typeof twin === "string") return twin;
    if (pass !== this.#pass) {
      this.#read();
      this.#pass = pass;
      this.#covered = new Uint8Array(target.width * target.height);
    }

    context.setFirstBlendFunction([GL.ONE, GL.ONE, GL.ONE, GL.ONE], [GL.FUNC_ADD, GL.FUNC_ADD]);
    mirror.draw(true, [], () => {
      twins.whileUsed(twin, () => {
        context.gl.uniform4fv(twin.location(STEP_UNIFORM), STEPS[this.#unread.length]);
        mirror.masked(true, execute);
      });
    });
    context.setFirstBlendFunction(state.blendFactors, state.blendEquations);
    if (this.#unread.push(draw) === CHANNELS) this.#read();
    return undefined;
  }

  /** A draw that was not counted may have written depth or stencil that later ones test. */
  skipDraw(): void {
    const { state } = this.#parts;
    const depth = state.target && this.#depths.of(state.target);
    if (depth && state.enabled.has(GL.DEPTH_TEST) && state.depthMask) depth.known &= ~GL.DEPTH_BUFFER_BIT;
    if (depth && state.enabled.has(GL.STENCIL_TEST)) depth.known &= ~GL.STENCIL_BUFFER_BIT;
  }

  restartDepth(depthKey: string, isClear: boolean): void {
    this.#closeMirror();
    this.#depths.restart(depthKey, isClear);
  }

  endFrame(): void {
    this.#closeMirror();
    this.#depths.endFrame();
    this.#pass = undefined;
  }

  #mirrorOf(target: Target): Mirror {
    const { context, state } = this.#parts;
    if (this.#mirror?.target.key !== target.key) this.#closeMirror();
    return (this.#mirror ??= new Mirror(context, state, target, this.#depths.of(target)));
  }

  #closeMirror(): void {
    this.#read();
    this.#mirror?.dispose();
    this.#mirror = undefined;
  }

  #read(): void {
    const draws = this.#unread.splice(0);
    if (!this.#mirror || !this.#pass || draws.length === 0) return;
    const pixels = this.#mirror.read();
    this.#parts.onWork();
    if (!pixels) {
      for (const draw of draws) draw.reason = "the GPU could not replay its pass";
      return;
    }
    this.#mirror.clearColor();
    const { covered, shaded, overflows, newlyCovered } = sumChannels(pixels, this.#covered);
    this.#pass.pixelsCovered = (this.#pass.pixelsCovered ?? 0) + newlyCovered;
    draws.forEach((draw, channel) => {
      draw.pixelsCovered = covered[channel];
      if (overflows[channel])
        draw.reason = `it shades a pixel ${MOST_LAYERS} times or more, which is too many to count`;
      else draw.pixelsShaded = shaded[channel];
    });
  }
}

interface Sums {
  covered: Float64Array;
  shaded: Float64Array;
  overflows: Uint8Array;
  /** Pixels that were not marked before. */
  newlyCovered: number;
}

function sumChannels(pixels: Uint32Array, marks: Uint8Array): Sums {
  const [covered, shaded] = [new Float64Array(CHANNELS), new Float64Array(CHANNELS)];
  const overflows = new Uint8Array(CHANNELS);
  let newlyCovered = 0;
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] === 0) continue;
    newlyCovered += 1 - marks[at];
    marks[at] = 1;
    for (let rest = pixels[at], channel = 0; rest !== 0; rest >>>= 8, channel++) {
      const layers = rest & 0xff;
      if (layers === 0) continue;
      covered[channel]++;
      shaded[channel] += layers;
      if (layers === MOST_LAYERS) overflows[channel] = 1;
    }
  }
  return { covered, shaded, overflows, newlyCovered };
}
