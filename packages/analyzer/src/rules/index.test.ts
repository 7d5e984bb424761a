import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ALL_RULES } from "./index.js";

const sources = new URL(".", import.meta.url);
const docs = new URL("../../../../docs/rules/", import.meta.url);
const ids = ALL_RULES.map(({ id }) => id).sort();

function stems(folder, ending) {
  const names = readdirSync(folder).filter((name) => name.slice(name.indexOf(".")) === ending);
  return names
    .map((name) => name.slice(0, -ending.length))
    .filter((stem) => !/^(index|README)$/.test(stem))
    .sort();
}

test("each rule has one source, one test and one page, and there are no others", () => {
  expect(stems(sources, ".ts")).toEqual(ids);
  expect(stems(sources, ".test.ts")).toEqual(ids);
  expect(stems(docs, ".md")).toEqual(ids);
});

test.each(ids)("the page of %s has every section, and the index links to it", (id) => {
  const page = readFileSync(new URL(`${id}.md`, docs), "utf8");
  const headings = [
    `# ${id}`,
    "## What it finds",
    "## Why it costs",
    "## Before",
    "## After",
    "## When to ignore it",
  ];
  expect(page.split("\n").filter((line) => headings.includes(line))).toEqual(headings);
  expect(readFileSync(new URL("README.md", docs), "utf8")).toContain(`(${id}.md)`);
});
