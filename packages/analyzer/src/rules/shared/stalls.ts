import type { RuleContext } from "../../engine/rule.js";
import type { Habit } from "../../engine/tally.js";
import { rounded } from "../../engine/words.js";
import type { Saving } from "../../report.js";

/** Half of a frame at 60 Hz. */
const STALL_MS = 8;
/** On software GL, one wait takes as long as the CPU is busy with drawing or with anything else. */
const SOFTWARE_STALL_CALLS = 10;
const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;

export function isStall(context: RuleContext, habit: Habit): boolean {
  const isTelling = habit.perFrame >= SOFTWARE_STALL_CALLS || !SOFTWARE.test(context.state.info.renderer);
  return habit.inMostFrames && habit.msPerFrame >= STALL_MS && isTelling;
}

/** For calls that can simply go, and their time with them. */
export function savingOf({ perFrame, msPerFrame }: Habit): Saving {
  return { callsPerFrame: perFrame, ...(msPerFrame > 0 && { msPerFrame: rounded(msPerFrame) }) };
}

/** Nothing where the calls were too quick for the page's clock. */
export function timeTaken({ msPerFrame }: Habit): string {
  return msPerFrame > 0 ? `, and takes ${rounded(msPerFrame)} ms` : "";
}
