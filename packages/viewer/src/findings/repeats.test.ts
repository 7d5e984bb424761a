import { expect, test } from "vitest";
import { foldRepeats } from "./repeats.js";

test("a rule's third and later findings fold under its second, and none is lost", () => {
  const findings = ["a1", "b1", "a2", "a3", "c1", "a4", "b2"].map((message) => ({
    rule: message[0],
    message,
  }));
  const shown = foldRepeats(findings).map(({ finding, repeats }) =>
    [finding, ...repeats].map(({ message }) => message),
  );
  expect(shown).toEqual([["a1"], ["b1"], ["a2", "a3", "a4"], ["c1"], ["b2"]]);
});
