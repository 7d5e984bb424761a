import type { Trace } from "@glscope/trace";
import { Engine } from "./engine/engine.js";
import type { Rule, RuleInfo } from "./engine/rule.js";
import type { Measurements, NotMeasured } from "./measurements.js";
import type { Report } from "./report.js";
import { ALL_RULES } from "./rules/index.js";

export const RULES: readonly RuleInfo[] = ALL_RULES.map(({ id, title, gpu }) => ({ id, title, gpu }));

export interface AnalysisOptions {
  /** From replay. Without them, the GPU rules are `not-measured`. */
  measurements?: Measurements | NotMeasured;
  /** The ids of the rules to run; all of them by default. */
  rules?: readonly string[];
  /** `analyze` calls it after each frame. */
  onProgress?(framesDone: number): void;
}

function select(ids: readonly string[] | undefined): readonly Rule[] {
  const unknown = ids?.find((id) => !ALL_RULES.some((rule) => rule.id === id));
  if (unknown !== undefined) throw new Error(`there is no rule ${JSON.stringify(unknown)}`);
  return ALL_RULES.filter(({ id }) => ids?.includes(id) ?? true);
}

/** Takes frames as they come, and reports at any time. */
export class Analysis extends Engine {
  constructor(trace: Trace, { rules, measurements }: AnalysisOptions = {}) {
    super(trace, select(rules), measurements ?? { reason: "The trace was not replayed." });
  }
}

export async function analyze(trace: Trace, options: AnalysisOptions = {}): Promise<Report> {
  const analysis = new Analysis(trace, options);
  let framesDone = 0;
  for await (const frame of trace.frames()) {
    analysis.add(frame);
    options.onProgress?.(++framesDone);
  }
  return analysis.report();
}
