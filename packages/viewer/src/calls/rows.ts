// The rows of one frame, as columns: few objects to copy between threads, however many calls there are.

export const ROW_KINDS = [
  "other",
  "draw",
  "clear",
  "upload",
  "uniform",
  "query",
  "create",
  "delete",
  "group",
  "note",
] as const;

export interface Row {
  kind: (typeof ROW_KINDS)[number];
  /** Among the frame's calls. A group or a note has the index of the call after it. */
  index: number;
  /** How many groups are around it. */
  depth: number;
  between: boolean;
  /** 0 where it was not timed. */
  ms: number;
  name: string;
  args: string;
  outcome: string;
}

export interface CallTable {
  length: number;
  /** How many of the rows are calls. */
  calls: number;
  kind: Uint8Array;
  index: Uint32Array;
  depth: Uint32Array;
  between: Uint8Array;
  ms: Float32Array;
  /** Every row's name, arguments and outcome, end to end, and where each of the three starts. */
  text: string;
  starts: Uint32Array;
}

export function isCall({ kind }: Row): boolean {
  return kind !== "group" && kind !== "note";
}

export function packRows(rows: Row[]): CallTable {
  const texts = rows.flatMap((row) => [row.name, row.args, row.outcome]);
  const starts = new Uint32Array(texts.length + 1);
  texts.forEach((text, at) => (starts[at + 1] = starts[at] + text.length));
  return {
    length: rows.length,
    calls: rows.filter(isCall).length,
    kind: Uint8Array.from(rows, (row) => ROW_KINDS.indexOf(row.kind)),
    index: Uint32Array.from(rows, (row) => row.index),
    depth: Uint32Array.from(rows, (row) => row.depth),
    between: Uint8Array.from(rows, (row) => Number(row.between)),
    ms: Float32Array.from(rows, (row) => row.ms),
    text: texts.join(""),
    starts,
  };
}

export function rowAt(table: CallTable, at: number): Row {
  const text = (field: number): string =>
    table.text.slice(table.starts[at * 3 + field], table.starts[at * 3 + field + 1]);
  return {
    kind: ROW_KINDS[table.kind[at]],
    index: table.index[at],
    depth: table.depth[at],
    between: table.between[at] === 1,
    ms: table.ms[at],
    name: text(0),
    args: text(1),
    outcome: text(2),
  };
}

/** The row of a call, or -1. Groups and notes with the same index come before it. */
export function findCall(table: CallTable, index: number | undefined): number {
  const at = index === undefined ? -1 : table.index.lastIndexOf(index);
  return at >= 0 && isCall(rowAt(table, at)) ? at : -1;
}

/** The call nearest to a row, looking first in the direction of `step`. */
export function nearestCall(table: CallTable, from: number, step: 1 | -1): number | undefined {
  for (const direction of [step, -step]) {
    for (let at = from; at >= 0 && at < table.length; at += direction) {
      if (isCall(rowAt(table, at))) return table.index[at];
    }
  }
  return undefined;
}
