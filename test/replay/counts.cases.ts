import type { Measurements } from "@glscope/analyzer";
import { describe, expect, it } from "vitest";
import { useMeasured } from "./expectations.js";
import type { BrowserName, Harness } from "./harness.js";
import { COUNT_CASES, SIZE } from "./pages/count-cases.js";
import { FLAVORS } from "./pages/kit.js";

const overdrawOf = ([covered, shaded]) => (covered && shaded ? expect.closeTo(shaded / covered, 1.9) : null);
const figures = (counts) => ({
  pixelsCovered: counts[0],
  pixelsShaded: counts[1],
  overdraw: overdrawOf(counts),
});

export function countCases(harness: Harness, browser: BrowserName) {
  const measured = useMeasured(harness, "counts", browser);

  describe.each(Object.keys(FLAVORS).map((flavor, index) => [flavor, index + 1] as const))(
    "%s",
    (_, context) => {
      const passes = () => measured.profiles![0].passes.filter((pass) => pass.context === context);

      it.each(COUNT_CASES.map((each, position) => ({ ...each, position })))("$name", (expected) => {
        const pass = passes()[expected.position];
        expect(pass).toMatchObject({ width: SIZE, height: SIZE, ...figures(expected.pass) });
        expect(pass.draws).toMatchObject(expected.draws.map(figures));
        expect(pass.reason).toEqual(expected.reason && expect.stringMatching(expected.reason));
        const densities = pass.draws.flatMap(({ textures }) =>
          textures.map((texture) => texture.texelsPerPixel),
        );
        expect(densities).toEqual(expected.densities ?? []);
        expect(pass.textures).toMatchObject(
          expected.densities ? [{ texelsPerPixel: Math.min(...expected.densities) }] : [],
        );
      });

      it("gives each draw a GPU time where there are timer queries, and each pass their sum", () => {
        for (const { gpuMs, draws } of passes()) {
          const times = draws.map((draw) => draw.gpuMs);
          // Firefox hides timer queries from pages.
          if (browser === "firefox" && gpuMs === null) expect(new Set(times)).toEqual(new Set([null]));
          else expect(gpuMs! / times.reduce((sum, time) => sum! + time!, 0)!).toBeCloseTo(1, 1);
        }
        const draws = passes().flatMap((pass) => pass.draws);
        if (draws[0].gpuMs === null) return;
        const millionFragments = draws.find(({ reason }) => reason?.includes("too many"))!;
        const small = draws.filter(({ pixelsShaded }) => pixelsShaded === 200);
        expect(millionFragments.gpuMs).toBeGreaterThan(Math.min(...small.map(({ gpuMs }) => gpuMs!)));
      });
    },
  );

  it("counts through transform feedback, blocks, instancing, the app's queries and a lost context", async () => {
    const recording = await harness.record(
      "exact&only=transform|uniform blocks|instancing|queries|lost",
      browser,
    );
    const { profiles, leftOut } = (await harness.measure(recording, {}, browser)).result as Measurements;
    const coveredIn = (scene: string) => {
      const { context, frame } = recording.pictures.findLast(({ name }) => name.includes(scene))!;
      const { passes } = profiles!.find((profile) => profile.frame === frame)!;
      return passes
        .filter((pass) => pass.context === context)
        .flatMap(({ draws }) => draws.map((draw) => draw.pixelsCovered));
    };
    expect(leftOut).toEqual([]);
    expect(coveredIn("transform")).toEqual([0, 16 * 16]);
    expect(coveredIn("uniform blocks")).toEqual([28 * 44]);
    expect(coveredIn("instancing")).toEqual([4 * 16 * 16]);
    expect(coveredIn("queries")).toEqual([16 * 16, 16 * 16]);
    expect(coveredIn("lost")).toEqual([16 * 16]);
  });
}
