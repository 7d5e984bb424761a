import { beforeAll, describe, it } from "vitest";
import { expectSamePictures } from "./expectations.js";
import type { BrowserName, Harness } from "./harness.js";
import { PLAYS } from "./pages/scene-list.js";

export function exactCases(harness: Harness, browser: BrowserName) {
  describe("replays pixel for pixel", () => {
    let comparisons;
    beforeAll(async () => {
      ({ comparisons } = await harness.replay(await harness.record("exact", browser), {}, browser));
    });

    it.each(PLAYS.map(({ title, tolerance }) => [title, tolerance]))("%s", (title, tolerance) => {
      expectSamePictures(
        comparisons.filter(({ name }) => name === title),
        tolerance,
      );
    });
  });
}
