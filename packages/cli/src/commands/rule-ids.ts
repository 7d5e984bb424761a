import { RULES } from "@glscope/analyzer";
import { distance } from "fastest-levenshtein";
import { UserError } from "../errors.js";

export type RuleInfo = (typeof RULES)[number];

export function ruleById(id: string): RuleInfo {
  const rule = RULES.find((candidate) => candidate.id === id);
  if (rule) return rule;
  // A part of an id, such as "atlas", is nearer than any spelling.
  const gap = (known: string): number => distance(id, known) - (known.includes(id) ? 1000 : 0);
  const [nearest] = RULES.map((known) => known.id).sort((a, b) => gap(a) - gap(b));
  throw new UserError(
    `unknown rule "${id}"; the nearest is ${nearest}, and \`glscope rules\` lists them all`,
  );
}
