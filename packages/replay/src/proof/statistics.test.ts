import { expect, test } from "vitest";
import { timingOf } from "./statistics.js";

/** Seeded, and skewed as times are. */
function noisyRuns(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return (count, ms) => Array.from({ length: count }, () => ms - Math.log(random()));
}

test("gives the median saving and its interquartile range", () => {
  const after = [9, 8, 7, 6, 5, 4, 3, 2, 1];
  expect(timingOf(Array(9).fill(20), after)).toEqual({
    beforeMs: 20,
    savedMs: 15,
    spreadMs: 4,
    measurable: true,
  });
  expect(timingOf(after, Array(9).fill(20))).toMatchObject({ savedMs: -15, measurable: true });
});

test.each([9, 25])("with %i runs, noise is almost never called a change, and a real saving is", (count) => {
  const runs = noisyRuns(count);
  const measurableOf = (savedMs) =>
    Array.from({ length: 1000 }, () => timingOf(runs(count, 10), runs(count, 10 - savedMs))).filter(
      (each) => each.measurable,
    ).length;
  expect(measurableOf(0)).toBeLessThanOrEqual(10);
  expect(measurableOf(5)).toBeGreaterThan(950);
});

test("a steady difference of a hundredth is within what two replays differ by", () => {
  expect(timingOf(Array(25).fill(10), Array(25).fill(9.9)).measurable).toBe(false);
});
