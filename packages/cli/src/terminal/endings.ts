const EARLY_ENDINGS = new Map([
  ["unloaded", "The page closed while recording."],
  ["backlog", "The recording ended early: the page made data faster than the server took it."],
  ["size", "The recording ended early, at the size limit; --max-size raises it."],
  ["disk", "The recording ended early: the server could not write to its disk."],
  ["server", "The recording ended when glscope was stopped."],
  ["fault", "The recording ended early: the capture script failed, and the page's console says why."],
]);

/** What to tell of how a trace ends, where it is not as the page or the user asked. No `reason` means no end. */
export function endingNote(reason: string | undefined): string | undefined {
  if (reason === undefined) return "The trace is cut short or damaged, and reads up to its last whole chunk.";
  return EARLY_ENDINGS.get(reason);
}
