// The part of the timeline that is in view, in frames. Frame n runs from n to n + 1.
import { clamp } from "../format.js";

export interface Range {
  start: number;
  span: number;
}

const NARROWEST_SPAN = 8;
/** A short trace leaves room to its right, so that bars stay bars. */
const SHORTEST_WHOLE = 30;

export function wholeRange(frames: number): Range {
  return { start: 0, span: Math.max(frames, SHORTEST_WHOLE) };
}

export function confine({ start, span }: Range, frames: number): Range {
  const whole = wholeRange(frames).span;
  const kept = clamp(span, NARROWEST_SPAN, whole);
  return { start: clamp(start, 0, whole - kept), span: kept };
}

/** `anchor` stays where it is on the screen. */
export function zoom(range: Range, factor: number, anchor: number, frames: number): Range {
  const { span } = confine({ start: 0, span: range.span * factor }, frames);
  return confine({ start: anchor - ((anchor - range.start) * span) / range.span, span }, frames);
}

export function around(frame: number, span = NARROWEST_SPAN * 2): Range {
  return { start: frame + 0.5 - span / 2, span };
}

export function contains({ start, span }: Range, frame: number): boolean {
  return frame >= start && frame + 1 <= start + span;
}

/** The least of 1, 2, 5, 10, … times a power of ten that reaches `value`. */
export function roundUp(value: number, steps = [1, 2, 5, 10]): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * (steps.find((step) => step * power >= value) ?? 10);
}

/** The top of a track. A few huge frames, such as loading, are cut off so as not to flatten the rest. */
export function trackCeiling(values: Float32Array | Uint32Array): number {
  const sorted = values.slice().sort();
  const most = sorted[sorted.length - 1];
  const usual = sorted[Math.floor((sorted.length - 1) * 0.95)];
  const wanted = most > usual * 3 && usual > 0 ? usual * 1.5 : most;
  return wanted > 0 ? roundUp(wanted, [1, 2, 3, 4, 5, 6, 8, 10]) : 1;
}
