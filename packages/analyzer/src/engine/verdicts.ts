// From what the rules saw to their statuses and findings.
import { enumName, type Labels } from "@glscope/trace";
import type { Measurements, NotMeasured } from "../measurements.js";
import type { Finding, RuleResult, Severity } from "../report.js";
import type { Subject } from "../state/ledger.js";
import type { ContextRun } from "./context-run.js";
import type { Cause, Judge, Rule } from "./rule.js";
import { HABIT_FRAMES, Tally } from "./tally.js";
import type { Phases } from "./timeline.js";
import { listed, plural } from "./words.js";

const WARNING_CALLS = 10;
const WARNING_SHARE = 0.01;
const SEVERITIES: Severity[] = ["error", "warning", "info"];
const LOAD_FIRST = "Load the glscope tag before the app";

export function createJudge(phases: Phases, labels: Labels): Judge {
  const nameOf = (subject: NonNullable<Subject>): string => {
    if (typeof subject !== "object") return typeof subject === "number" ? enumName(subject) : subject;
    const label = labels.get(subject.type, subject.id);
    return label ? JSON.stringify(label) : `${subject.type}#${subject.id}`;
  };
  return {
    habit: (...tallies) => Tally.habit(tallies.flat(), phases),
    isSteady: phases.isSteady,
    isWorthAWarning({ perFrame, inMostFrames, share }, calls = perFrame) {
      const overall = inMostFrames ? calls : calls * share;
      return overall >= WARNING_CALLS && overall >= WARNING_SHARE * phases.callsPerFrame;
    },
    nameOf,
    names: (subjects) => listed([...new Set(subjects.map(nameOf))]),
  };
}

export interface Evidence {
  runs: ContextRun[];
  phases: Phases;
  judge: Judge;
  measurements: Measurements | NotMeasured;
  crashes: ReadonlyMap<Rule, string>;
}

export interface Verdict {
  result: RuleResult;
  causes: { context: number; cause: Cause }[];
}

export function verdictOf(rule: Rule, { runs, phases, judge, measurements, crashes }: Evidence): Verdict {
  const { id } = rule;
  const isBlind = (run: ContextRun): boolean => [...run.unseen].some((name) => rule.reliesOn?.test(name));
  const judged = runs.filter((run) => !isBlind(run));
  const reasons = runs
    .filter(isBlind)
    .map(
      (run) =>
        `Context ${run.id} calls ${listed([...run.unseen])} where glscope can't see it. ${LOAD_FIRST}.`,
    );
  const without = (status: RuleResult["status"], reason?: string): Verdict => ({
    result: { id, status, ...(reason && { reason }) },
    causes: [],
  });

  if (crashes.has(rule)) return without("crashed", crashes.get(rule));
  if (runs.length === 0) return without("not-applicable");
  if (judged.length === 0) return without("not-measured", reasons.join(" "));
  if (rule.habits && phases.steadyFrames < HABIT_FRAMES) {
    const steady = plural(phases.steadyFrames, "frame");
    return without(
      "not-measured",
      `The trace has ${steady} after loading, and it takes ${HABIT_FRAMES} to show a habit.`,
    );
  }
  if (rule.gpu) {
    if ("reason" in measurements) return without("not-measured", measurements.reason);
    const { status, reason } = rule.coverage?.(measurements) ?? {};
    if (status) return without(status, reason);
    if (reason) reasons.push(reason);
  }
  const late = judged.filter((run) => run.model.info.late);
  const isLimited = (run: ContextRun): boolean =>
    rule.lateObjects?.some((type) => run.unknownTypes.has(type)) ?? true;
  if (rule.lateLimit && late.some(isLimited)) {
    reasons.push(`Recording began after the app did, so ${rule.lateLimit}. ${LOAD_FIRST} to see it all.`);
  }
  const causes = judged.flatMap((run) =>
    run.causes(rule, judge).map((cause) => ({ context: run.id, cause })),
  );
  if (crashes.has(rule)) return without("crashed", crashes.get(rule));
  if (causes.length === 0 && late.some((run) => isLimited(run) && run.judgedNothing(rule, judge))) {
    return without("not-measured", reasons.join(" "));
  }
  return { ...without(causes.length > 0 ? "flagged" : "passed", reasons.join(" ")), causes };
}

export function toFinding(rule: string, context: number, cause: Cause): Finding {
  const { seen, textures, severity, message, fix, call, saving, atlas, resize } = cause;
  const { frame, index, groups = [] } = seen.example;
  return {
    rule,
    severity,
    message,
    fix,
    context,
    ...(call && { call }),
    count: seen.count,
    frames: seen.frames,
    perFrame: seen.perFrame,
    example: { frame, index },
    ...(groups.length > 0 && { groups: [...groups] }),
    ...(textures && { textures: textures.map(({ id }) => id).sort((a, b) => a - b) }),
    saving,
    ...(atlas && { atlas }),
    ...(resize && { resize }),
  };
}

/** By severity, then measured time, bytes and calls. */
export function byCost(a: Finding, b: Finding): number {
  const costs = ({ severity, saving }: Finding): number[] => [
    -SEVERITIES.indexOf(severity),
    saving.msPerFrame ?? 0,
    Math.max(saving.bytes ?? 0, saving.bytesPerFrame ?? 0),
    saving.callsPerFrame ?? 0,
  ];
  const [ofA, ofB] = [costs(a), costs(b)];
  return ofB.map((cost, at) => cost - ofA[at]).find((difference) => difference !== 0) ?? 0;
}
