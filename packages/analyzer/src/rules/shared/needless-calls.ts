import type { Signature } from "@glscope/trace";
import type { Cause, Judge, RuleContext } from "../../engine/rule.js";
import type { Tallies } from "../../engine/tally.js";
import { aside, howOften } from "../../engine/words.js";
import { dropAll } from "./drop.js";
import { adviceFor } from "./engine-habits.js";

export const UNKNOWN_STATE = "calls that set state whose earlier value is unknown are left out";

export interface NeedlessCalls {
  tallies: Tallies<Signature>;
  /** Follows the function's name in the message. */
  does: string;
  fixFor(signature: Signature): string;
}

/** One cause for each function whose needless calls are a habit. */
export function needlessCalls(context: RuleContext, judge: Judge, calls: NeedlessCalls): Cause[] {
  const { tallies, does, fixFor } = calls;
  // Overloads of one function have a signature each.
  const functions = new Map([...tallies.keys()].map((signature) => [signature.name, signature]));
  return [...functions].flatMap(([name, signature]): Cause[] => {
    const seen = judge.habit([...tallies].filter(([key]) => key.name === name).map(([, tally]) => tally));
    if (!seen) return [];
    const subjects = seen.subjects.map(judge.nameOf);
    const { fix, isEngines } = adviceFor(context.engine, signature.core, subjects, fixFor(signature));
    return [
      {
        seen,
        call: name,
        severity: !isEngines && judge.isWorthAWarning(seen) ? "warning" : "info",
        message: `${name} ${does}, ${howOften(seen)}${aside(judge.names(seen.subjects))}.`,
        fix,
        saving: { callsPerFrame: seen.perFrame },
        edit: () => dropAll(seen),
      },
    ];
  });
}
