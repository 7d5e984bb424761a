import { defineRule, type Cause } from "../engine/rule.js";
import { howOften } from "../engine/words.js";
import { dropAll } from "./shared/drop.js";
import { isStall, savingOf, timeTaken } from "./shared/stalls.js";

export default defineRule({
  id: "mid-frame-flush",
  title: "flush between draws, and finish in every frame",
  gpu: false,
  habits: true,
  reliesOn: /fenceSync|draw/i,

  create(context) {
    const tallies = context.tallies<"flush" | "finish">();
    // A fence is not signalled until it has been flushed.
    let hasUnflushedFence = false;
    return {
      calls: {
        fenceSync: () => (hasUnflushedFence = true),
        finish: (call) => tallies.of("finish").add(call, undefined, 0, call.ms),
        flush(call) {
          const [site, ms] = [context.site(call), call.ms];
          if (!hasUnflushedFence) {
            context.whenPlaced(
              call,
              (isMidFrame) => isMidFrame && tallies.of("flush").add(site, undefined, 0, ms),
            );
          }
          hasUnflushedFence = false;
        },
      },
      frameEnd: () => (hasUnflushedFence = false),

      report(judge) {
        const causes: Cause[] = [];
        const flush = judge.habit(tallies.of("flush"));
        if (flush) {
          causes.push({
            seen: flush,
            call: "flush",
            severity: judge.isWorthAWarning(flush) ? "warning" : "info",
            message: `flush is called between draws ${howOften(flush)}${timeTaken(flush)}. It does not wait, but it sends the frame to the GPU in pieces.`,
            fix: "Remove it: the browser flushes at the end of each animation frame.",
            saving: savingOf(flush),
            edit: () => dropAll(flush),
          });
        }
        const finish = judge.habit(tallies.of("finish"));
        if (finish) {
          const instead =
            context.webgl === 2
              ? "To learn when the GPU is done, poll a fenceSync in later frames."
              : "To time the GPU, use EXT_disjoint_timer_query.";
          causes.push({
            seen: finish,
            call: "finish",
            severity: isStall(context, finish) ? "error" : finish.inMostFrames ? "warning" : "info",
            message: `finish is called ${howOften(finish)}${timeTaken(finish)}. Firefox stops the page until the GPU is idle; other browsers only flush.`,
            fix: `Remove it. ${instead}`,
            saving: savingOf(finish),
            edit: () => dropAll(finish),
          });
        }
        return causes;
      },
    };
  },
});
