import type { ContextSummary, Finding, Report, Saving, Severity } from "@glscope/analyzer";
import pc from "picocolors";
import { endingNote } from "../terminal/endings.js";
import { byteSize, counted, numeral, printable, shorten, wrap } from "../terminal/text.js";
import type { Selection } from "./selection.js";

const SHOWN_CONTEXTS = 4;
const LONGEST_VALUE = 1000;
const SEVERITY_COLORS = { error: "red", warning: "yellow", info: "cyan" } as const;

export interface TextOptions {
  examples: Map<Finding, string>;
  width: number;
  color: boolean;
  /** More lines under a finding. */
  details?(finding: Finding): [label: string, text: string][];
}

/** Lays text out. All that comes from a trace passes through `block`, which makes it safe to print. */
class Sheet {
  readonly lines: string[] = [];
  readonly paint: ReturnType<typeof pc.createColors>;
  readonly #width: number;

  constructor({ width, color }: TextOptions) {
    this.#width = width;
    this.paint = pc.createColors(color);
  }

  /** Wraps `text` to the right of `lead`. */
  block(lead: string, text: string, paintLead = this.paint.dim): void {
    wrap(printable(shorten(text, LONGEST_VALUE)), this.#width - lead.length).forEach((line, index) => {
      this.lines.push((index === 0 && lead.trim() ? paintLead(lead) : " ".repeat(lead.length)) + line);
    });
  }

  heading(text: string): void {
    this.lines.push("", this.paint.bold(text));
  }
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function contextText({ webgl, width, height, renderer, label }: ContextSummary): string {
  const software = /swiftshader|llvmpipe/i.exec(renderer)?.[0];
  const device = software ? `${software} (software)` : shorten(renderer, 120);
  return [label && `"${label}"`, `WebGL ${webgl}`, `${width}×${height}`, device].filter(Boolean).join(", ");
}

function header(sheet: Sheet, { trace, frames }: Report): void {
  const field = (name: string, text: string): void => sheet.block(name.padEnd(9), text);
  field("Page", shorten(trace.url, 200) + (trace.scope === "worker" ? " (worker)" : ""));
  for (const context of trace.contexts.slice(0, SHOWN_CONTEXTS)) field("Context", contextText(context));
  if (trace.contexts.length > SHOWN_CONTEXTS) field("", `and ${trace.contexts.length - SHOWN_CONTEXTS} more`);
  const loading = trace.loadingFrames > 0 ? ` (${numeral(trace.loadingFrames)} loading)` : "";
  field("Trace", `${counted(trace.frames, "frame")}${loading}, ${counted(trace.calls, "call")}`);

  const whole = frames.filter(({ kind }) => kind !== "unfinished");
  const steady = whole.length > trace.loadingFrames ? whole.slice(trace.loadingFrames) : whole;
  if (steady.length > 0) {
    const typical = (key: "cpuMs" | "calls" | "draws"): number => median(steady.map((frame) => frame[key]));
    const worst = steady.reduce((a, b) => (b.cpuMs > a.cpuMs ? b : a));
    const work = `${counted(typical("calls"), "call")}, ${counted(typical("draws"), "draw")}`;
    field(
      "Frame",
      `${numeral(typical("cpuMs"))} ms CPU, ${work} (median); slowest ${numeral(worst.cpuMs)} ms, frame ${worst.index}`,
    );
  }
  const ending = endingNote(trace.endReason);
  if (ending) field("Note", ending);
  if (trace.attachedLate)
    field("Note", "Recording began while the app was running, so some earlier state is unknown.");
}

function savingText({ msPerFrame, bytesPerFrame, callsPerFrame, bytes }: Saving): string {
  const perFrame = [
    msPerFrame && msPerFrame >= 0.01 && `${numeral(msPerFrame)} ms`,
    bytesPerFrame && byteSize(bytesPerFrame),
    callsPerFrame && counted(callsPerFrame, "call"),
  ].filter(Boolean);
  const parts = [
    perFrame.length > 0 && `${perFrame.join(" and ")} a frame`,
    bytes && `${byteSize(bytes)} of memory`,
  ];
  return parts.filter(Boolean).join(", ");
}

function findingBlock(sheet: Sheet, finding: Finding, { examples, details }: TextOptions): void {
  const call = examples.get(finding);
  const { paint } = sheet;
  const { severity, rule, example, groups } = finding;
  const saving = savingText(finding.saving);
  const title = `${paint[SEVERITY_COLORS[severity]](severity)}  ${paint.bold(rule)}`;
  sheet.lines.push("", title);
  sheet.block("  ", finding.message);
  sheet.block("  Saves    ", saving);
  const place = `frame ${example.frame}, call ${example.index}${groups?.length ? `, in ${groups.join(" › ")}` : ""}`;
  sheet.block("  Example  ", call ? `${shorten(call, 200)} at ${place}` : place);
  sheet.block("  Fix      ", finding.fix, paint.green);
  for (const [label, text] of details?.(finding) ?? []) sheet.block(`  ${label.padEnd(8)} `, text);
}

function findings(sheet: Sheet, { shown, capped, folded }: Selection, options: TextOptions): void {
  for (const finding of shown) {
    findingBlock(sheet, finding, options);
    const rest = capped.get(finding.rule);
    if (!rest || finding !== shown.findLast(({ rule }) => rule === finding.rule)) continue;
    const calls = [...new Set(rest.flatMap(({ call }) => call ?? []))];
    const about = calls.length > 0 ? ` (${shorten(calls.join(", "), 80)})` : "";
    sheet.block("  Also     ", `${numeral(rest.length)} more${about}: --rule ${finding.rule} shows all`);
  }
  if (folded.size > 0) sheet.heading("Info (--rule <id> shows these in full)");
  for (const [rule, [first, ...rest]] of folded) {
    sheet.block("  • ", `${rule}${rest.length > 0 ? ` (${rest.length + 1})` : ""}: ${first.fix}`);
  }
}

function gaps(sheet: Sheet, { rules }: Report): void {
  const sections = [
    ["Not measured", ["not-measured"]],
    ["Crashed (a bug in glscope)", ["crashed"]],
    ["Left out", ["passed", "flagged"]],
  ] as const;
  for (const [title, statuses] of sections) {
    const idsByReason = new Map<string, string[]>();
    for (const { id, status, reason } of rules) {
      if (reason && statuses.some((wanted) => wanted === status))
        idsByReason.set(reason, [...(idsByReason.get(reason) ?? []), id]);
    }
    if (idsByReason.size > 0) sheet.heading(title);
    for (const [reason, ids] of idsByReason) sheet.block("  • ", `${ids.join(", ")}: ${reason}`);
  }
}

function summary(sheet: Sheet, { findings, rules }: Report): void {
  const tally = (severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const counts = [
    tally("error") && counted(tally("error"), "error"),
    tally("warning") && counted(tally("warning"), "warning"),
    tally("info") && `${numeral(tally("info"))} info`,
  ].filter(Boolean);
  const passed = rules.filter(({ status }) => status === "passed").length;
  const verdict = `${counts.join(", ") || "No findings"}; ${passed} of ${counted(rules.length, "rule")} passed.`;
  sheet.lines.push("");
  sheet.block("", findings.length > 0 ? `${verdict} \`glscope rules <id>\` explains a rule.` : verdict);
}

export function reportText(report: Report, selection: Selection, options: TextOptions): string {
  const sheet = new Sheet(options);
  header(sheet, report);
  findings(sheet, selection, options);
  gaps(sheet, report);
  summary(sheet, report);
  return `${sheet.lines.join("\n")}\n`;
}
