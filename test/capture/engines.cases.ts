import { expect, test } from "vitest";
import { COUNTER } from "./lab.js";

const ENGINES = '<script src="/capture/pages/engines.js"></script>';

export function engineCases(lab) {
  test.each(["three", "babylon", "pixi", "maplibre"])(
    "%s draws the same picture, and the trace holds exactly the calls that a counter saw",
    async (engine) => {
      const app = async (input) => {
        await globalThis.runEngine(input);
        void globalThis.glscope?.stop();
        return globalThis.countedCalls.map(({ name }) => name);
      };
      const options = { after: COUNTER + ENGINES, input: { engine, frames: 4 } };
      const bare = await lab.run(app, { ...options, attach: "never" });
      const { result: counted, outcome, warnings, mark } = await lab.run(app, options);
      expect({ outcome, warnings }).toEqual({ outcome: bare.outcome, warnings: bare.warnings });
      expect(new Set(outcome[0].pixels.match(/\d+,\d+,\d+,\d+/g)).size).toBeGreaterThan(1);

      const [trace] = await lab.traces(mark);
      expect(counted.length).toBeGreaterThan(100);
      expect(trace.calls.map(({ name }) => name)).toEqual(counted);
    },
  );

  test("C40: OGL's saved methods are noticed after a late tag, and the report says so", async () => {
    const { trace } = await lab.compare((input) => globalThis.runEngine(input), {
      attach: "late",
      after: ENGINES,
      input: { engine: "ogl", framesBefore: 3, frames: 8 },
    });
    expect(trace.drawsPerFrame()).toEqual(Array(8).fill(2));
    expect(trace.notesOf("unseenCalls")).toMatchObject([{ functions: ["bindVertexArray"] }]);
    const { rules } = await trace.report();
    expect(rules.find(({ id }) => id === "redundant-state").reason).toMatch(/bindVertexArray.*tag/);
  });
}
