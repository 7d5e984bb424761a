import type { Trace } from "@glscope/trace";
import { copiesPixels, DrawStates, type DrawState } from "./draw-state.js";
import type { Texture } from "./resources.js";

const MIN_SPREAD_FRAMES = 30;
const MAX_SPREAD_FRAMES = 200;
const LONGEST_STRIDE = 20;
/** Frames added for the first and last time that a texture is used in some way. */
const MAX_EXTRA_FRAMES = 100;

export const LATE_REASON =
  "the recording began after the app had set up its context, so its frames can't be replayed; " +
  "load the glscope tag before the app's scripts";

export interface ContextPlan {
  /** The frames to measure. */
  frames: Set<number>;
  /** Each `useKey` that a draw had, with its texture and its first and last frame. */
  uses: Map<string, { texture: number; first: number; last: number }>;
  /** Pixels are copied from the canvas, so draws to it can't be skipped. */
  readsCanvas: boolean;
  /** State changed where the recording could not see it. */
  isLate: boolean;
  /** The textures bound on a late context. */
  lateTextures: Set<number>;
}

export interface Plan {
  frameCount: number;
  contexts: Map<number, ContextPlan>;
}

/** One way of using a texture. Each must be measured at least once for the texture to get a figure. */
export function useKey(texture: Texture, state: DrawState): string {
  return `${texture.id} ${texture.width} ${texture.height} ${state.program} ${state.drawFramebuffer === 0}`;
}

/** An even spread that includes both ends. */
export function spread(frames: readonly number[]): number[] {
  const wanted = Math.ceil(frames.length / LONGEST_STRIDE) + 1;
  const count = Math.min(Math.max(wanted, MIN_SPREAD_FRAMES), MAX_SPREAD_FRAMES);
  if (frames.length <= count) return [...frames];
  const stride = (frames.length - 1) / (count - 1);
  return Array.from({ length: count }, (_, step) => {
    const position = Math.round(step * stride);
    // Odd and even frames take turns, since some apps alternate what they draw.
    const nudge = stride >= 2 && step < count - 1 && position % 2 !== step % 2 ? 1 : 0;
    return frames[position + nudge];
  });
}

function chooseFrames({ uses }: ContextPlan, texturedFrames: number[]): Set<number> {
  const frames = new Set(spread(texturedFrames));
  const limit = frames.size + MAX_EXTRA_FRAMES;
  for (const end of ["first", "last"] as const) {
    for (const use of uses.values()) if (frames.size < limit) frames.add(use[end]);
  }
  return frames;
}

/** Reads the trace once, with no GPU, to choose the frames to measure. */
export async function planMeasurement(trace: Trace): Promise<Plan> {
  const states = new DrawStates();
  const contexts = new Map<number, ContextPlan>();
  let frameCount = 0;
  for await (const frame of trace.frames()) {
    frameCount++;
    for (const record of frame) {
      const plan = contexts.get(record.context);
      if (record.type === "event") {
        const { note } = record;
        states.applyEvent(record);
        if (plan && note.type === "unseenCalls") plan.isLate = true;
        if (plan || note.type !== "context") continue;
        const blank = { frames: new Set<number>(), uses: new Map(), lateTextures: new Set<number>() };
        contexts.set(record.context, { ...blank, readsCanvas: false, isLate: note.late });
        continue;
      }
      const state = states.get(record.context);
      if (!plan || !state || record.threw !== undefined) continue;
      state.apply(record);
      if (plan.isLate && record.signature.core === "bindTexture" && record.args[1]) {
        plan.lateTextures.add(record.args[1] as number);
      }
      if (state.readFramebuffer === 0 && copiesPixels(record)) plan.readsCanvas = true;
      if (record.signature.category === "draw") noteDraw(plan, state, frame.index);
    }
  }
  // Until here, `frames` holds every frame with a textured draw.
  for (const plan of contexts.values())
    plan.frames = plan.isLate ? new Set() : chooseFrames(plan, [...plan.frames]);
  return { frameCount, contexts };
}

function noteDraw(plan: ContextPlan, state: DrawState, frame: number): void {
  for (const sampler of state.samplers) {
    const texture = state.textureOf(sampler);
    if (!texture) continue;
    plan.frames.add(frame);
    const key = useKey(texture, state);
    const use = plan.uses.get(key);
    if (use) use.last = frame;
    else plan.uses.set(key, { texture: texture.id, first: frame, last: frame });
  }
}
