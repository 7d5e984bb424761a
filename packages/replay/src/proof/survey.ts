// Reads the trace once, with no GPU, to plan the replays of one context.
import { GL, type Trace } from "@glscope/trace";
import { copiesPixels } from "../measure/state/draw-state.js";
import type { ProofRequest } from "./claims.js";

const SPREAD_FRAMES = 12;
const MOST_FRAMES = 48;

export interface Plan {
  context: number;
  /** The frames whose pictures are compared, in order. A replay ends with the last. */
  frames: number[];
  /** Nothing drawn on the canvas outlasts its frame, so frames that are not compared need not draw there. */
  canSkipDraws: boolean;
}

function spread(frames: readonly number[]): number[] {
  if (frames.length <= SPREAD_FRAMES) return [...frames];
  const stride = (frames.length - 1) / (SPREAD_FRAMES - 1);
  // Each pick but the last has its neighbour's parity in turn, since some apps alternate what they draw.
  return Array.from({ length: SPREAD_FRAMES }, (_, step) => {
    const position = Math.round(step * stride);
    const takesNext = stride >= 2 && step < SPREAD_FRAMES - 1 && position % 2 !== step % 2;
    return frames[position + Number(takesNext)];
  });
}

export async function planProofs(trace: Trace, request: ProofRequest, onFrame: () => void): Promise<Plan> {
  const { context, claims, frames: { from, to } = { from: 0, to: Infinity } } = request;
  const painting: number[] = [];
  let canSkipDraws = true;
  let readsCanvas = true;
  for await (const frame of trace.frames({ to })) {
    for (const record of frame) {
      if (record.type === "event") {
        const { note } = record;
        const isKept =
          note.type === "context" && record.context === context && note.attributes.preserveDrawingBuffer;
        if (isKept || note.type === "sameTask") canSkipDraws = false;
      } else if (record.context === context && record.threw === undefined) {
        const { core, category } = record.signature;
        if (core === "bindFramebuffer" && record.args[0] !== GL.DRAW_FRAMEBUFFER)
          readsCanvas = record.args[1] === 0;
        if (core === "deleteFramebuffer") readsCanvas = true;
        if (core === "beginTransformFeedback" || (readsCanvas && copiesPixels(record))) canSkipDraws = false;
        const paints = category === "draw" || category === "clear" || core === "blitFramebuffer";
        const isWanted = frame.index >= from && frame.kind !== "unfinished" && !record.between;
        if (paints && isWanted && painting.at(-1) !== frame.index) painting.push(frame.index);
      }
    }
    onFrame();
  }
  // What a claim changes shows in its own frame, or else in the next one that draws.
  const shown = claims.flatMap(({ frame }) => painting.find((index) => index >= frame) ?? []);
  const frames = [...new Set([...spread(painting), ...shown])].slice(0, MOST_FRAMES).sort((a, b) => a - b);
  return { context, frames, canSkipDraws };
}
