import { expect, test } from "vitest";
import { differenceOf, verdictOf, worseOf } from "./compare.js";

/** A 32×32 opaque grey picture, with `shade` added to each pixel's colour. */
function grey(shade = () => 0) {
  const pixel = (at) => [...Array(3).fill(128 + shade(at % 32, at >> 5)), 255];
  return {
    width: 32,
    height: 32,
    bytes: Uint8Array.from(Array.from({ length: 1024 }, (_, at) => pixel(at)).flat()),
  };
}

const judged = (shade, isLossless = false) => verdictOf(differenceOf(0, grey(), grey(shade)), isLossless);

test("the figures are those of the pixels that changed", () => {
  const difference = differenceOf(
    7,
    grey(),
    grey((x, y) => (x < 4 && y < 8 ? (y < 4 ? 10 : 30) : 0)),
  );
  expect(difference).toEqual({ frame: 7, pixels: 32, share: 0.0313, mean: 20, max: 30, patch: 10 });
});

test("one step in one pixel fails a lossless fix", () => {
  expect(judged(() => 0, true)).toBe("identical");
  expect(judged((x, y) => Number(x + y === 0), true)).toBe("differs");
});

test("noise that averages out is close, unless it is strong", () => {
  expect(judged((x, y) => ((x + y) % 2 ? 30 : -30))).toBe("close");
  expect(judged((x, y) => ((x + y) % 2 ? 100 : -100))).toBe("differs");
});

test("one wrong patch differs, however much else is nearly right", () => {
  expect(judged((x, y) => (x < 8 && y < 8 ? 60 : 1))).toBe("differs");
});

test("another size differs, and the worst frame is kept", () => {
  const resized = differenceOf(1, grey(), { ...grey(), width: 16, height: 64 });
  const slight = differenceOf(
    2,
    grey(),
    grey(() => 1),
  );
  expect(verdictOf(resized, false)).toBe("differs");
  expect([worseOf(slight, resized), worseOf(resized, slight), worseOf(undefined, slight)]).toEqual([
    resized,
    resized,
    slight,
  ]);
});
