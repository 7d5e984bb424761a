import type { DropEdit } from "@glscope/analyzer";
import type { Trace } from "@glscope/trace";
import { Engine } from "../../packages/analyzer/src/engine/engine.js";
import type { Rule } from "../../packages/analyzer/src/engine/rule.js";
import type { Site } from "../../packages/analyzer/src/state/ledger.js";

export function dropOf(sites: Pick<Site, "frame" | "index">[]): DropEdit {
  return { kind: "drop", calls: sites.map(({ frame, index }) => ({ frame, indices: [index] })) };
}

/** All that the state rules hear of on the context with most draws: habits, loading and one-offs alike. */
export async function needlessCalls(trace: Trace) {
  const contexts: { sites: Site[]; draws: number; context?: number }[] = [];
  const listener: Rule = {
    id: "listener",
    title: "",
    gpu: false,
    habits: false,
    create({ site }) {
      const own: (typeof contexts)[0] = { sites: [], draws: 0 };
      contexts.push(own);
      return {
        sameValue: (call) => own.sites.push(site(call)),
        nullLocation: (call) => own.sites.push(site(call)),
        overwritten: (write) => own.sites.push(write),
        anyDraw: (call) => Object.assign(own, { draws: own.draws + 1, context: call.context }),
        report: () => [],
      };
    },
  };
  const engine = new Engine(trace, { rules: [listener], measurements: { reason: "" } });
  for await (const frame of trace.frames()) engine.add(frame);
  return contexts.sort((a, b) => b.draws - a.draws)[0];
}
