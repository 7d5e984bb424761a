// A finding's fix as an edit of the call stream. It is plain data, for replay to apply.
import type { Atlas } from "./report.js";

export type Edit = DropEdit | MoveEdit | ShrinkEdit | AtlasEdit;

/** Stands in for an edit where the fix can't be stated as one. */
export interface NoEdit {
  reason: string;
}

export interface DropEdit {
  kind: "drop";
  /** In the order of the trace. */
  calls: { frame: number; indices: number[] }[];
}

export interface MoveEdit {
  kind: "move";
  /** In the order of the trace. */
  calls: MovedCall[];
  /** What a replay can't show about this move. */
  caveat?: string;
}

/** A call that works on one texture, with the state that it needs wherever it goes. */
export interface MovedCall {
  frame: number;
  index: number;
  /** The index of the call that it goes ahead of. */
  before: number;
  texture: number;
  /** Where the texture must be bound. Absent for the call that creates it. */
  target?: number;
  pixelStore: [pname: number, value: number][];
  /** What the finding counts for it; 0 for a call that only has to come along. */
  bytes: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface ShrinkEdit {
  kind: "shrink";
  texture: number;
  target: number;
  isSrgb: boolean;
  from: Size;
  to: Size;
  /** The memory that it saves. */
  bytes: number;
}

export interface AtlasEdit {
  kind: "atlas";
  layout: Pick<Atlas, "kind" | "padding" | "pages">;
  isSrgb: boolean;
  usesMips: boolean;
  /** The sampling parameters that the textures share. */
  parameters: [pname: number, value: number][];
}
