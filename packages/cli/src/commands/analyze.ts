import { analyze as analyzeTrace, RULES, type Measurements, type NotMeasured } from "@glscope/analyzer";
import { checkOutput } from "../files/output.js";
import { withTrace } from "../files/trace-file.js";
import { measureWith } from "../replay/measure.js";
import { withReplayer, type ReplayFlags } from "../replay/replayer.js";
import { publishReport, type ReportFlags } from "../report/publish.js";
import { progress } from "../terminal/status.js";
import { numeral } from "../terminal/text.js";
import { ruleById } from "./rule-ids.js";

export interface AnalyzeFlags extends ReportFlags, ReplayFlags {
  replay: boolean;
}

async function measure(path: string, flags: AnalyzeFlags): Promise<Measurements | NotMeasured> {
  if (!flags.replay) return { reason: "replay was turned off with --no-replay" };
  return withReplayer(path, flags, measureWith);
}

export async function analyze(path: string, flags: AnalyzeFlags): Promise<void> {
  const needsReplay = (flags.rule?.map(ruleById) ?? RULES).some((rule) => rule.gpu);
  await withTrace(path, async (trace) => {
    const output = flags.output === undefined ? undefined : await checkOutput(flags.output, path);
    const { frames } = await trace.survey();
    const report = await analyzeTrace(trace, {
      measurements: needsReplay ? await measure(path, flags) : undefined,
      rules: flags.rule,
      onProgress: (done) =>
        progress(`Analyzing: frame ${numeral(done)} of ${numeral(Math.max(frames, done))}`),
    });
    await publishReport(report, trace, flags, { output });
  });
}
