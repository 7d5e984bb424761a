import type { Finding } from "@glscope/analyzer";

const SHOWN_OF_A_RULE = 2;

export interface Entry {
  finding: Finding;
  /** The rule's later findings, to be folded under this one. */
  repeats: Finding[];
}

/** Keeps a rule with many findings from pushing the other rules out of sight. The order is kept. */
export function foldRepeats(findings: Finding[]): Entry[] {
  const entries: Entry[] = [];
  for (const finding of findings) {
    const ofRule = entries.filter((entry) => entry.finding.rule === finding.rule);
    if (ofRule.length < SHOWN_OF_A_RULE) entries.push({ finding, repeats: [] });
    else ofRule.at(-1)!.repeats.push(finding);
  }
  return entries;
}
