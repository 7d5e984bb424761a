const EARLY_ENDINGS = new Map([
  ["unloaded", "the page was closed or went to another"],
  ["backlog", "the page made data faster than the server took it"],
  ["size", "it reached the size limit, which --max-size raises"],
  ["disk", "the server could not write to its disk"],
  ["server", "glscope was stopped"],
  ["fault", "the capture script failed, and the page's console says why"],
]);

/** Why a recording ended before anyone in the page asked it to, if it did. */
export function earlyEnding(reason: string | undefined): string | undefined {
  return EARLY_ENDINGS.get(reason ?? "");
}

export const CUT_TRACE = "The trace is cut short or damaged; this covers it up to its last whole chunk.";
