// The top of the text report: what was recorded, and what a frame of it costs.
import type { ContextSummary, Report } from "@glscope/analyzer";
import { endingNote } from "../terminal/endings.js";
import { byteSize, counted, numeral, shorten } from "../terminal/text.js";
import type { Sheet } from "./sheet.js";

const SHOWN_CONTEXTS = 4;

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function contextText(
  { id, webgl, width, height, renderer, label, engine }: ContextSummary,
  isOnly: boolean,
): string {
  const software = /swiftshader|llvmpipe/i.exec(renderer)?.[0];
  const device = software ? `${software} (software GL)` : shorten(renderer, 120);
  const parts = [label && `"${label}"`, engine, `WebGL ${webgl}`, `${width}×${height}`, device];
  return `${isOnly ? "" : `${id}: `}${parts.filter(Boolean).join(", ")}`;
}

function traceText({ trace, textures }: Report): string {
  const { range, loadingFrames } = trace;
  const remarks = [
    range && `${range.from} to ${range.from + trace.frames - 1}`,
    loadingFrames > 0 && !range && `${numeral(loadingFrames)} loading`,
  ];
  const remark = remarks.find(Boolean);
  const textureBytes = textures.reduce((sum, { bytes }) => sum + bytes, 0);
  const parts = [
    `${counted(trace.frames, "frame")}${remark ? ` (${remark})` : ""}`,
    counted(trace.calls, "call"),
    textures.length > 0 && `${counted(textures.length, "texture")} (${byteSize(textureBytes)})`,
  ];
  return parts.filter(Boolean).join(", ");
}

function frameText({ trace, frames }: Report): string {
  const whole = frames.filter(({ kind }) => kind !== "unfinished");
  const loaded = whole.filter(({ index }) => index >= trace.loadingFrames);
  const steady = loaded.length > 0 ? loaded : whole;
  if (steady.length === 0) return "";
  const typical = (key: "cpuMs" | "calls" | "draws"): number => median(steady.map((frame) => frame[key]));
  const worst = steady.reduce((a, b) => (b.cpuMs > a.cpuMs ? b : a));
  const work = `${numeral(typical("cpuMs"))} ms CPU, ${counted(typical("calls"), "call")}, ${counted(typical("draws"), "draw")}`;
  if (steady.length === 1) return work;
  return `${work} (median); slowest is frame ${worst.index}, ${numeral(worst.cpuMs)} ms`;
}

export function overview(sheet: Sheet, report: Report, isDamaged: boolean): void {
  const { url, scope, contexts, endReason, attachedLate } = report.trace;
  const field = (name: string, text = ""): void => sheet.block(name.padEnd(9), text);
  field("Page", shorten(url, 200) + (scope === "worker" ? " (worker)" : ""));
  for (const context of contexts.slice(0, SHOWN_CONTEXTS)) {
    field("Context", contextText(context, contexts.length === 1));
  }
  if (contexts.length > SHOWN_CONTEXTS) field("", `and ${contexts.length - SHOWN_CONTEXTS} more`);
  field("Trace", traceText(report));
  field("Frame", frameText(report));
  field("Note", endingNote(endReason, isDamaged));
  if (attachedLate)
    field("Note", "Recording began while the app was running, so some earlier state is unknown.");
}
