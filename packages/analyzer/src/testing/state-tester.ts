// For tests: plays a script on the state model, and holds each call against what the script expects of it.
import { expect, test } from "vitest";
import type { ContextState } from "../state/context-state.js";
import { handlerFor, Model } from "../state/model.js";
import { Recording, type Gl, type Place, type RecordingOptions } from "./recording.js";

type Verdict = "same" | "overwritten" | "failed" | "unsure" | "nullLocation";

/** Any call that is not given a verdict must succeed and be needed. */
export interface Script extends Record<Verdict, (call: Place) => void> {
  gl: Gl;
  app: Recording;
  /** Looks at the state after the latest call. */
  check(look: (state: ContextState) => void): void;
}

const keyOf = ({ frame, index }: Place): string => `${frame}:${index}`;

async function play(write: (script: Script) => void, options: RecordingOptions): Promise<void> {
  const app = new Recording(options);
  const expected: Record<string, string> = {};
  const looks: [string, (state: ContextState) => void][] = [];
  const mark = (verdict: Verdict) => (place: Place) => void (expected[keyOf(place)] = verdict);
  write({
    app,
    gl: app.gl,
    same: mark("same"),
    overwritten: mark("overwritten"),
    failed: mark("failed"),
    unsure: mark("unsure"),
    nullLocation: mark("nullLocation"),
    check: (look) => looks.push([keyOf(app.place), look]),
  });

  const actual: Record<string, string> = {};
  const names: Record<string, string> = {};
  let model: Model | undefined;
  for await (const frame of (await app.open()).frames()) {
    for (const record of frame) {
      if (record.type === "event") {
        if (record.note.type === "context") model = new Model(record.note);
        else model!.observe(record.note);
        continue;
      }
      const outcome = model!.apply(record, handlerFor(record.signature), []);
      if (record.type === "setup") continue;
      const { state } = model!;
      names[keyOf(record)] = record.signature.name;
      if (outcome !== "changed" && outcome !== "done") actual[keyOf(record)] = outcome;
      for (const write of state.ledger.overwritten.slice(0, state.ledger.overwrittenCount)) {
        actual[keyOf(write)] = "overwritten";
      }
      while (looks[0]?.[0] === keyOf(record)) looks.shift()![1](state);
    }
    model!.crossFrameEdge();
  }
  const named = (verdicts: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(verdicts).map(([key, verdict]) => [`${key} ${names[key]}`, verdict]));
  expect(named(actual)).toEqual(named(expected));
  expect(looks, "checks that were never reached").toEqual([]);
}

export function testState(
  name: string,
  write: (script: Script) => void,
  options: RecordingOptions = {},
): void {
  test(name, () => play(write, options));
}
