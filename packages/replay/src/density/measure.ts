import type { Measurements, NotMeasured } from "@glscope/analyzer";
import { GL, TraceError, type Trace } from "@glscope/trace";
import type { PlayedContext } from "../player/context.js";
import { Player } from "../player/player.js";
import { DrawStates } from "./draw-state.js";
import { Meter } from "./meter.js";
import { LATE_REASON, planMeasurement, type Plan } from "./plan.js";
import { Tally } from "./tally.js";

export interface MeasureOptions {
  onProgress?(framesDone: number, frames: number): void;
}

const SOFTWARE_RENDERER = /swiftshader|llvmpipe|softpipe|lavapipe|software|basic render/i;

/** Replays a trace on this browser's GPU, and measures the texels per pixel of its textures. */
export async function measure(
  trace: Trace,
  options: MeasureOptions = {},
): Promise<Measurements | NotMeasured> {
  const plan = await planMeasurement(trace);
  const contexts = [...plan.contexts.values()];
  if (contexts.some(({ isLate }) => isLate) && contexts.every(({ frames }) => frames.size === 0)) {
    return { reason: LATE_REASON };
  }
  const renderer = rendererName();
  if (renderer === undefined) return { reason: "this browser has no WebGL on an OffscreenCanvas" };
  const frames = [...new Set(contexts.flatMap((context) => [...context.frames]))].sort((a, b) => a - b);
  const tally = new Tally();
  try {
    if (frames.length > 0) await replay(trace, plan, tally, options);
  } catch (error) {
    if (error instanceof TraceError || !(error instanceof Error)) throw error;
    return { reason: `the replay failed: ${error.message}` };
  }
  return { renderer, software: SOFTWARE_RENDERER.test(renderer), frames, ...tally.results() };
}

function rendererName(): string | undefined {
  const gl = typeof OffscreenCanvas === "undefined" ? null : new OffscreenCanvas(1, 1).getContext("webgl");
  if (!gl) return undefined;
  const name = gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? GL.RENDERER;
  const renderer = String(gl.getParameter(name));
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return renderer;
}

async function replay(trace: Trace, plan: Plan, tally: Tally, { onProgress }: MeasureOptions): Promise<void> {
  const states = new DrawStates();
  const meters = new Map<PlayedContext, Meter>();
  const measuredUses = new Set<string>();

  /** A context with nothing to measure has no meter, and its calls are dropped. */
  function meterOf(context: PlayedContext): Meter | undefined {
    const contextPlan = plan.contexts.get(context.id);
    if (!meters.has(context) && contextPlan?.frames.size) {
      const parts = { context, tally, measuredUses, programs: player.objects.programs };
      meters.set(context, new Meter({ ...parts, plan: contextPlan, state: states.get(context.id)! }));
    }
    return meters.get(context);
  }

  const player: Player = new Player(trace, {
    onCall: (call, context, execute) => meterOf(context)?.play(call, execute),
    editProgram: (sources, id, context) => meterOf(context)?.probes.edit(id, sources),
    onEvent(event) {
      const context = player.contexts.get(event.context);
      if (context && event.note.type === "resize") meters.get(context)?.passes.restartCanvas();
      states.applyEvent(event);
    },
  });

  try {
    // A live trace may have grown since it was planned.
    for await (const frame of trace.frames({ to: plan.frameCount - 1 })) {
      await player.play(frame);
      for (const meter of meters.values()) meter.passes.endFrame();
      onProgress?.(frame.index + 1, plan.frameCount);
    }
    for (const [id, { uses, isLate, lateTextures }] of plan.contexts) {
      const fault = isLate ? LATE_REASON : faultOf([...meters.keys()].filter((context) => context.id === id));
      for (const texture of lateTextures) tally.giveUp(texture, LATE_REASON);
      for (const [key, { texture }] of uses) {
        if (fault) tally.giveUp(texture, fault);
        else if (!measuredUses.has(key)) tally.giveUp(texture, "one of its uses is in no measured frame");
      }
    }
  } finally {
    player.dispose();
  }
}

/** Why draws may be missing from the replay of a context. */
function faultOf(lives: PlayedContext[]): string | undefined {
  if (lives.some((context) => !context.isLost && context.gl.isContextLost())) {
    return "the browser lost the context during the replay";
  }
  return lives.flatMap((context) => context.omissions.ofThisGpu)[0];
}
