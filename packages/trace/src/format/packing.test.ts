import fc from "fast-check";
import { expect, test } from "vitest";
import { ChunkKind, findOp, LAYOUTS, packChunk, TraceError, TraceWriter, unpackChunk } from "../index.js";

const HEAD = { url: "", userAgent: "", startedAt: "", scope: "window", pixelRatio: 1, layouts: LAYOUTS };

function chunkOf(calls) {
  let last;
  const writer = new TraceWriter(HEAD, (chunk) => (last = chunk.slice()));
  for (const [name, ...args] of calls) writer.call(findOp(name, args.length), args);
  writer.flush();
  expect(last[0]).toBe(ChunkKind.calls);
  return last;
}

const draws = (count) => Array.from({ length: count }, (_, first) => ["drawArrays", 4, first, 3]);

test("a call keeps one word, and those that differ from the last of its kind", () => {
  // The header, a mark and four words for the first draw, and two words for each of the rest.
  expect(packChunk(chunkOf(draws(1000)))).toHaveLength(32 + 4 * (5 + 2 * 999));
});

test("any calls come back word for word", () => {
  const small = fc.constantFrom(0, 1, -1);
  const call = fc.oneof(
    fc.tuple(fc.constant("viewport"), small, small, small, fc.integer()),
    fc.tuple(fc.constant("flush")),
    // Records on both sides of the longest that a mask covers.
    fc.tuple(fc.constant("uniform1fv"), fc.constant(1), fc.array(small, { minLength: 19, maxLength: 21 })),
  );
  fc.assert(
    fc.property(fc.array(call, { minLength: 100, maxLength: 300 }), (calls) => {
      const chunk = chunkOf([...draws(300), ...calls]);
      const packed = packChunk(chunk);
      expect(packed.length).toBeLessThan(chunk.length);
      expect(Buffer.from(unpackChunk(packed)).equals(chunk)).toBe(true);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("a packed chunk that is cut, too long or oversized is refused", () => {
  const packed = packChunk(chunkOf(draws(1000))).slice();
  const oversized = packed.slice();
  new DataView(oversized.buffer).setUint32(8, 1 << 30, true);
  const unknownOp = packed.slice();
  new DataView(unknownOp.buffer).setUint32(32, 7, true);
  const tooLong = Buffer.concat([packed, packed.subarray(-8)]);
  for (const bad of [
    packed.subarray(0, -4),
    packed.subarray(0, -8),
    packed.subarray(0, -1),
    tooLong,
    oversized,
    unknownOp,
  ]) {
    expect(() => unpackChunk(bad)).toThrow(TraceError);
  }
});
