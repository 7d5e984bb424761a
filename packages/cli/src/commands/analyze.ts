import { analyze as analyzeTrace, RULES, type Measurements, type NotMeasured } from "@glscope/analyzer";
import type { Report } from "@glscope/analyzer";
import type { Trace } from "@glscope/trace";
import pc from "picocolors";
import { checkOutput, print, writeOutput } from "../files/output.js";
import { withTrace } from "../files/trace-file.js";
import { measureInBrowser } from "../replay/measure.js";
import { exampleCalls } from "../report/examples.js";
import { selectFindings } from "../report/selection.js";
import { reportText } from "../report/text.js";
import { clearProgress, progress, say } from "../terminal/status.js";
import { counted, numeral, printable, terminalWidth } from "../terminal/text.js";
import { exitOnAbort, interruption } from "../waiting.js";
import { ruleById } from "./rule-ids.js";

const OVER_BUDGET = 1;

export interface AnalyzeFlags {
  format: "text" | "json";
  output?: string;
  rule?: string[];
  replay: boolean;
  maxWarnings?: number;
  replayTimeout: number;
  browser?: string;
  browserArg?: string[];
}

async function measure(path: string, flags: AnalyzeFlags): Promise<Measurements | NotMeasured> {
  if (!flags.replay) return { reason: "replay was turned off with --no-replay" };
  const signal = interruption();
  const { browser, browserArg: args, replayTimeout: timeoutSeconds } = flags;
  const outcome = await measureInBrowser(path, { browser, args, timeoutSeconds, signal });
  // The browser is closed, so from here on Ctrl+C has nothing to wait for.
  exitOnAbort(signal);
  return outcome;
}

async function render(report: Report, trace: Trace, flags: AnalyzeFlags): Promise<string> {
  if (flags.format === "json")
    return `${JSON.stringify(report, null, 2).split("\n").map(printable).join("\n")}\n`;
  const selection = selectFindings(report.findings, flags.rule !== undefined);
  const examples = await exampleCalls(trace, selection.shown);
  const color =
    flags.output === undefined &&
    pc.isColorSupported &&
    Boolean(process.stdout.isTTY || process.env.FORCE_COLOR);
  return reportText(report, selection, { examples, color, width: terminalWidth() });
}

export async function analyze(path: string, flags: AnalyzeFlags): Promise<void> {
  const needsReplay = (flags.rule?.map(ruleById) ?? RULES).some((rule) => rule.gpu);
  const { report, text, output } = await withTrace(path, async (trace) => {
    const output = flags.output === undefined ? undefined : await checkOutput(flags.output, path);
    const { frames } = await trace.survey();
    const report = await analyzeTrace(trace, {
      measurements: needsReplay ? await measure(path, flags) : undefined,
      rules: flags.rule,
      onProgress: (done) =>
        progress(`Analyzing: frame ${numeral(done)} of ${numeral(Math.max(frames, done))}`),
    });
    return { report, output, text: await render(report, trace, flags) };
  });
  const warnings = report.findings.filter(({ severity }) => severity !== "info").length;
  const isOver = warnings > (flags.maxWarnings ?? Infinity);
  // Set first: a reader that closes the pipe ends the process.
  if (isOver) process.exitCode = OVER_BUDGET;
  clearProgress();
  await (output ? writeOutput(output, text) : print(text));
  if (isOver) say(`glscope: ${counted(warnings, "warning")}, and --max-warnings allows ${flags.maxWarnings}`);
}
