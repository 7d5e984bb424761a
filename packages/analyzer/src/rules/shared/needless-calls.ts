import type { Signature } from "@glscope/trace";
import type { Cause, Judge } from "../../engine/rule.js";
import type { Tallies } from "../../engine/tally.js";
import { aside, timesAFrame } from "../../engine/words.js";

export const UNKNOWN_STATE = "calls that set state whose earlier value is unknown are left out";

/** One cause for each function whose needless calls are a habit. `does` follows the function's name. */
export function needlessCalls(
  judge: Judge,
  tallies: Tallies<Signature>,
  does: string,
  fixFor: (signature: Signature) => string,
): Cause[] {
  // Overloads of one function have a signature each.
  const functions = new Map([...tallies.keys()].map((signature) => [signature.name, signature]));
  return [...functions].flatMap(([name, signature]): Cause[] => {
    const seen = judge.habit([...tallies].filter(([key]) => key.name === name).map(([, tally]) => tally));
    if (!seen) return [];
    return [
      {
        seen,
        call: name,
        severity: judge.isWorthAWarning(seen.perFrame) ? "warning" : "info",
        message: `${name} ${does}, ${timesAFrame(seen.perFrame)}${aside(judge.names(seen.subjects))}.`,
        fix: fixFor(signature),
        saving: { callsPerFrame: seen.perFrame },
      },
    ];
  });
}
