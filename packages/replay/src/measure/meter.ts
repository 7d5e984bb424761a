import type { DrawProfile, PassProfile } from "@glscope/analyzer";
import { GL, type Call } from "@glscope/trace";
import type { PlayedContext } from "../player/context.js";
import type { PlayedProgram } from "../player/program.js";
import { DensityGauge } from "./density/gauge.js";
import type { Tally } from "./density/tally.js";
import { DEPTH_AND_STENCIL } from "./depths.js";
import { GpuTimer } from "./gpu-timer.js";
import { PixelCounter } from "./pixel-counter.js";
import type { ContextPlan } from "./plan.js";
import type { Profiles } from "./profile.js";
import { CANVAS, copiesPixels, type DrawState } from "./state/draw-state.js";
import { UniformLog } from "./state/uniform-log.js";
import { SHADER_FAULT, Twins } from "./twins.js";

/** No later call depends on the app's own queries, and they would get in the way of ours. */
const APP_QUERIES = new Set(["beginQuery", "endQuery", "queryCounterEXT"]);

export interface MeterParts {
  context: PlayedContext;
  state: DrawState;
  plan: ContextPlan;
  programs: ReadonlyMap<number, PlayedProgram>;
  tally: Tally;
  profiles: Profiles;
  /** Gains each program that a measured frame draws with, and whether it could always be measured. */
  programOutcomes: Map<number, boolean>;
  onWork(): void;
}

/** Stands between the player and one context, and hands the draws of the planned frames to the gauges. */
export class Meter {
  readonly #parts: MeterParts;
  readonly #uniforms = new UniformLog();
  readonly #twins: Twins;
  readonly #density: DensityGauge;
  readonly #counter: PixelCounter;
  readonly #timer: GpuTimer;

  constructor(parts: MeterParts) {
    this.#parts = parts;
    const twins = (this.#twins = new Twins({ ...parts, uniforms: this.#uniforms }));
    this.#density = new DensityGauge({ ...parts, twins, texturedTargets: parts.plan.texturedTargets });
    this.#counter = new PixelCounter({ ...parts, twins });
    this.#timer = new GpuTimer(parts.context);
  }

  play(call: Call, execute: () => void): void {
    const { state } = this.#parts;
    const { category, core } = call.signature;
    if (category === "draw") this.#draw(call, execute);
    else if (category === "clear") this.#clear(call, execute);
    else if (core === "deleteProgram" || core === "linkProgram") this.#endProgram(call, execute);
    else if (copiesPixels(call)) this.#copy(call, execute);
    else if (!APP_QUERIES.has(core)) execute();
    this.#uniforms.apply(call, state.program);
    state.apply(call);
  }

  /** The canvas is about to be resized, which wipes it. */
  restartCanvas(): void {
    this.#density.restartDepth(CANVAS, true);
    this.#counter.restartDepth(CANVAS, true);
  }

  async endFrame(): Promise<void> {
    this.#density.endFrame();
    this.#counter.endFrame();
    await this.#timer.endFrame();
  }

  /** Nothing can tell whether a draw or a clear on the canvas was made, unless it is copied or timed. */
  #isNeeded({ frame }: Call): boolean {
    const { state, plan } = this.#parts;
    if (state.drawFramebuffer !== 0 || state.capturesVertices || plan.readsCanvas) return true;
    return plan.timedFrames.has(frame);
  }

  #endProgram({ signature, args }: Call, execute: () => void): void {
    const id = args[0] as number;
    this.#twins.forget(id);
    // A deleted program lives on while it is current, which would end with the next twin.
    if (signature.core === "linkProgram" || id !== this.#parts.state.program) execute();
  }

  #clear(call: Call, execute: () => void): void {
    const { state, plan } = this.#parts;
    if (!state.enabled.has(GL.RASTERIZER_DISCARD)) {
      if (plan.frames.has(call.frame)) this.#density.clear(call, execute);
      if (plan.profiledFrames.has(call.frame)) this.#counter.clear(call, execute);
    }
    if (this.#isNeeded(call)) execute();
  }

  #copy({ signature, args }: Call, execute: () => void): void {
    const { readFramebuffer, target } = this.#parts.state;
    this.#density.settle(readFramebuffer);
    const copiesDepth = signature.core === "blitFramebuffer" && (args[8] as number) & DEPTH_AND_STENCIL;
    if (copiesDepth && target?.depthKey) {
      this.#density.restartDepth(target.depthKey, false);
      this.#counter.restartDepth(target.depthKey, false);
    }
    execute();
  }

  #draw(call: Call, execute: () => void): void {
    const { state, plan, profiles, programs } = this.#parts;
    if (plan.frames.has(call.frame)) {
      const gap = state.gaps?.ofDraw();
      const hasProgram = programs.get(state.program)?.note?.linked;
      const profile = plan.profiledFrames.has(call.frame) ? profiles.addDraw(call, state) : undefined;
      if (gap || hasProgram) this.#measureDensity(call, execute, gap, profile?.draw);
      if (profile) {
        const makesFragments = (gap || hasProgram) && !state.enabled.has(GL.RASTERIZER_DISCARD);
        if (makesFragments) this.#count(execute, gap, profile.pass, profile.draw);
        else Object.assign(profile.draw, { pixelsCovered: 0, pixelsShaded: 0 });
        if (!gap) return this.#timer.time(execute, profile.draw);
      }
    }
    if (this.#isNeeded(call)) execute();
  }

  #measureDensity(call: Call, execute: () => void, gap: string | undefined, draw?: DrawProfile): void {
    const { state, tally, programOutcomes } = this.#parts;
    const fault = gap ?? this.#density.draw(call, execute, draw);
    programOutcomes.set(state.program, !fault && (programOutcomes.get(state.program) ?? true));
    if (!fault) return;
    for (const sampler of state.samplers) {
      const texture = state.textureOf(sampler);
      if (texture) tally.giveUp(texture.id, fault);
    }
  }

  #count(execute: () => void, gap: string | undefined, pass: PassProfile, draw: DrawProfile): void {
    const { state, plan, programOutcomes } = this.#parts;
    const fault = gap ?? plan.countLimit ?? this.#counter.draw(execute, pass, draw);
    if (!fault) return;
    draw.reason = fault;
    this.#counter.skipDraw();
    if (fault.startsWith(SHADER_FAULT)) programOutcomes.set(state.program, false);
  }
}
