import { GL, type Call } from "@glscope/trace";
import { companionValue } from "../glsl/probe.js";
import type { PlayedContext } from "../player/context.js";
import type { PlayedProgram } from "../player/program.js";
import { copiesPixels, type DrawState } from "./draw-state.js";
import { layeringOf, OPAQUE } from "./layering.js";
import type { Mirror } from "./mirror.js";
import { DEPTH_AND_STENCIL, Passes } from "./passes.js";
import { useKey, type ContextPlan } from "./plan.js";
import { Probes, type Probe } from "./probes.js";
import type { Tally } from "./tally.js";

const GOLDEN_RATIO = 0.6180339887;

const CLEARED_BITS = new Map<number, number>([
  [GL.COLOR, GL.COLOR_BUFFER_BIT],
  [GL.DEPTH, GL.DEPTH_BUFFER_BIT],
  [GL.STENCIL, GL.STENCIL_BUFFER_BIT],
  [GL.DEPTH_STENCIL, DEPTH_AND_STENCIL],
]);

export interface MeterParts {
  context: PlayedContext;
  state: DrawState;
  plan: ContextPlan;
  tally: Tally;
  programs: ReadonlyMap<number, PlayedProgram>;
  /** Gains the `useKey` of each use that is measured. */
  measuredUses: Set<string>;
}

/** Measures one context: in the planned frames it repeats each draw into a mirror of its target. */
export class Meter {
  readonly probes: Probes;
  readonly passes: Passes;
  readonly #parts: MeterParts;
  #seed = 0;

  constructor(parts: MeterParts) {
    this.#parts = parts;
    this.probes = new Probes(parts.context);
    this.passes = new Passes(parts.context, parts.tally);
  }

  play(call: Call, execute: () => void): void {
    const { state, plan } = this.#parts;
    const { category } = call.signature;
    const isMeasured = plan.frames.has(call.frame) && !state.enabled.has(GL.RASTERIZER_DISCARD);
    if (category === "draw") this.#draw(call, execute, isMeasured);
    else if (category === "clear" && isMeasured) this.#clear(call, execute);
    else if (copiesPixels(call) && isMeasured) this.#copy(call);

    const onlyPaints = category === "clear" || (category === "draw" && !state.capturesVertices);
    const isUnseen = onlyPaints && state.drawFramebuffer === 0 && !plan.readsCanvas;
    if (!isUnseen) execute();
    state.apply(call);
  }

  #clear({ signature, args }: Call, execute: () => void): void {
    const { state, context } = this.#parts;
    const { target, depthMask, stencilMasks } = state;
    const isPlain = signature.core === "clear";
    const bits = isPlain ? (args[0] as number) : (CLEARED_BITS.get(args[0] as number) ?? 0);
    // The page may have copied the canvas with drawImage, so what a clear covers still counts.
    if (bits & GL.COLOR_BUFFER_BIT) this.passes.settle(state.drawFramebuffer === 0);
    if (!target?.depthKey || !(bits & DEPTH_AND_STENCIL)) return;
    const mirror = this.passes.mirrorOf(target);
    mirror.whileBound(isPlain ? () => context.gl.clear(bits & DEPTH_AND_STENCIL) : execute);
    const writable = (depthMask ? GL.DEPTH_BUFFER_BIT : 0) | (stencilMasks.front ? GL.STENCIL_BUFFER_BIT : 0);
    mirror.depth!.known |= bits & writable;
  }

  #copy({ signature, args }: Call): void {
    const { readFramebuffer, target } = this.#parts.state;
    this.passes.settle(readFramebuffer === 0);
    const copiesDepth = signature.core === "blitFramebuffer" && (args[8] as number) & DEPTH_AND_STENCIL;
    if (copiesDepth && target?.depthKey) this.passes.forgetDepth(target.depthKey);
  }

  #draw(call: Call, execute: () => void, isMeasured: boolean): void {
    const { state, plan, tally, programs, measuredUses } = this.#parts;
    const { samplers } = state;
    const probe = this.probes.get(state.program, programs.get(state.program), samplers);
    const target = isMeasured ? state.target : undefined;
    samplers.forEach((sampler, index) => {
      const texture = state.textureOf(sampler);
      if (!texture) return;
      if (plan.frames.has(call.frame)) measuredUses.add(useKey(texture, state));
      if (typeof probe === "string") return tally.giveUp(texture.id, probe);
      const { companion, readsAsData } = probe.samplers[index];
      tally.noteDrawn(texture, readsAsData);
      if (!companion || readsAsData) return;
      if (texture.target === GL.TEXTURE_3D)
        tally.giveUp(texture.id, "a 3D texture has no texels-per-pixel figure");
      if (isMeasured && !target)
        tally.giveUp(texture.id, "it is drawn into a target whose size is not known");
    });
    if (!target) return;
    const mirror = this.passes.mirrorOf(target);
    this.#inMirror(mirror, () => {
      if (typeof probe === "string") this.#drawDepthAndStencil(execute);
      else this.#drawMeasuring(call, execute, probe, mirror);
    });
  }

  /** Runs `draw` on the mirror with blending off, and with each test off that its buffers can't answer. */
  #inMirror(mirror: Mirror, draw: () => void): void {
    const { state, context } = this.#parts;
    const { gl } = context;
    const { target } = mirror;
    const known = mirror.depth?.known ?? 0;
    // Against a far buffer these two hide no more than they do against the app's.
    const keepsNearer = state.depthFunction === GL.LESS || state.depthFunction === GL.LEQUAL;
    const unanswered = [
      target.hasDepth && (known & GL.DEPTH_BUFFER_BIT || keepsNearer) ? [] : GL.DEPTH_TEST,
      target.hasStencil && known & GL.STENCIL_BUFFER_BIT ? [] : GL.STENCIL_TEST,
    ]
      .flat()
      .filter((test) => state.enabled.has(test));
    const blends = state.enabled.has(GL.BLEND);

    for (const test of unanswered) gl.disable(test);
    if (blends) context.setFirstBlend(false);
    if (state.capturesVertices) gl.pauseTransformFeedback();
    mirror.whileBound(draw);
    if (state.capturesVertices) gl.resumeTransformFeedback();
    if (blends) context.setFirstBlend(true);
    for (const test of unanswered) gl.enable(test);
  }

  #drawDepthAndStencil(execute: () => void): void {
    const { enabled, depthMask } = this.#parts.state;
    if (enabled.has(GL.STENCIL_TEST) || (enabled.has(GL.DEPTH_TEST) && depthMask))
      this.#drawMasked(false, execute);
  }

  #drawMasked(writesColor: boolean, execute: () => void): void {
    const { state, context } = this.#parts;
    const differs = state.colorMask.includes(!writesColor);
    if (differs) context.setFirstColorMask(writesColor, writesColor, writesColor, writesColor);
    execute();
    if (differs) context.setFirstColorMask(...state.colorMask);
  }

  #drawMeasuring(call: Call, execute: () => void, probe: Probe, mirror: Mirror): void {
    const { state, context } = this.#parts;
    const { gl } = context;
    // With no colour written, a texture shows only by what it discards.
    if (!state.colorMask.includes(true) && !probe.discards) return this.#drawDepthAndStencil(execute);

    const layering = layeringOf(state);
    // A see-through draw discards pixels that the app's would not, so depth and stencil need a second one.
    const needsSecond = layering !== OPAQUE;
    const holdsWrites = needsSecond && state.enabled.has(GL.STENCIL_TEST);
    this.#setCompanions(call, probe, mirror);
    this.#seed = (this.#seed + GOLDEN_RATIO) % 1;
    gl.uniform4f(probe.mode, 1, this.#seed, layering.hidesAt, layering.vanishes);
    if (holdsWrites) {
      gl.depthMask(false);
      gl.stencilMask(0);
    }
    this.#drawMasked(true, execute);
    if (holdsWrites) {
      gl.depthMask(state.depthMask);
      gl.stencilMaskSeparate(GL.FRONT, state.stencilMasks.front);
      gl.stencilMaskSeparate(GL.BACK, state.stencilMasks.back);
    }
    gl.uniform4f(probe.mode, 0, 0, 0, 0);
    if (needsSecond) this.#drawDepthAndStencil(execute);
  }

  #setCompanions({ frame, index }: Call, probe: Probe, mirror: Mirror): void {
    const { state, context } = this.#parts;
    const values = new Map<number, number[]>();
    state.samplers.forEach((sampler, position) => {
      const { companion } = probe.samplers[position];
      if (!companion) return;
      const texture = state.textureOf(sampler);
      if (!texture?.width || texture.target === GL.TEXTURE_3D)
        return context.gl.uniform4f(companion, 0, 0, 0, 0);
      const { id, width, height } = texture;
      if (!values.has(id)) {
        const slot = mirror.addSlot({ id, width, height, frame, index, canvas: { ...state.canvas } });
        values.set(
          id,
          companionValue(width, height, texture.target === GL.TEXTURE_CUBE_MAP, slot, values.size),
        );
      }
      context.gl.uniform4fv(companion, values.get(id)!);
    });
  }
}
