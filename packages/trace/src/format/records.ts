// A calls chunk is 32-bit words. Each record starts with one that holds its op, flags and length.

export const OP_MASK = 0x3ff;
export const LENGTH_SHIFT = 13;
export const MAX_RECORD_WORDS = 2 ** (32 - LENGTH_SHIFT) - 1;

/** Ops from here up are not calls. */
export const FIRST_EVENT_OP = 1008;
export const EventOp = { context: 1008, frameBegin: 1009, frameEnd: 1010, note: 1011 } as const;
export const FRAME_END_WORDS = 6;

export const Flag = {
  /** The call threw: its body is the arguments as given and the error's name, all tagged. */
  threw: 1 << 10,
  /** Not the app's call: it rebuilds state from before the recording. */
  setup: 1 << 11,
  /** Refers to text in the payload stream. */
  text: 1 << 12,
} as const;

/** An `l` that does not fit one word is this word and then a double. */
export const LONG_ESCAPE = 0xffffffff;

/**
 * What ended a frame; the order is part of the format.
 * `inferred`: a task outside requestAnimationFrame drew. `manual`: `glscope.frame()`.
 */
export const FRAME_KINDS = ["animation", "inferred", "manual", "xr"] as const;
/** `unfinished` holds calls that no recorded frame follows or precedes, or the tail of a cut trace. */
export type FrameKind = (typeof FRAME_KINDS)[number] | "unfinished";
