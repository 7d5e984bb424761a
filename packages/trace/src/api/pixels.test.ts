import { expect, test } from "vitest";
import { bytesPerPixel, GL, pixelSpan } from "../index.js";

const tight = { alignment: 4, rowLength: 0, imageHeight: 0, skipPixels: 0, skipRows: 0, skipImages: 0 };

test.each([
  ["RGBA", "UNSIGNED_BYTE", 4],
  ["RGB", "HALF_FLOAT_OES", 6],
  ["RG_INTEGER", "INT", 8],
  ["LUMINANCE_ALPHA", "FLOAT", 8],
  ["RGB", "UNSIGNED_SHORT_5_6_5", 2],
  ["DEPTH_STENCIL", "FLOAT_32_UNSIGNED_INT_24_8_REV", 8],
  ["BLEND", "FLOAT", 0],
])("a %s %s pixel has %i bytes", (format, type, bytes) => {
  expect(bytesPerPixel(GL[format], GL[type])).toBe(bytes);
});

test("every row but the last is padded", () => {
  expect(pixelSpan(tight, 3, 3, 3)).toEqual({ skip: 0, span: 12 + 12 + 9 });
});

test("images are skipped only in 3D", () => {
  const layout = { ...tight, rowLength: 10, imageHeight: 5, skipPixels: 1, skipRows: 2, skipImages: 3 };
  expect(pixelSpan(layout, 4, 2, 2)).toEqual({ skip: 80 + 4, span: 40 + 8 });
  expect(pixelSpan(layout, 4, 2, 2, 2)).toEqual({ skip: 600 + 80 + 4, span: 200 + 40 + 8 });
});
