import type { Finding } from "@glscope/analyzer";

const SHOWN_OF_A_RULE = 2;
/** Past this many, a rule shows only its first. */
const SHOWN_IN_ALL = 10;

/** What the text report shows in full, and what it only counts. All keep the report's order. */
export interface Selection {
  shown: Finding[];
  /** Warnings and errors past the cap, by rule. */
  capped: Map<string, Finding[]>;
  /** `info`, by rule. */
  folded: Map<string, Finding[]>;
}

function add(byRule: Map<string, Finding[]>, finding: Finding): void {
  const list = byRule.get(finding.rule) ?? [];
  list.push(finding);
  byRule.set(finding.rule, list);
}

export function selectFindings(findings: Finding[], showAll: boolean): Selection {
  const selection: Selection = { shown: showAll ? findings : [], capped: new Map(), folded: new Map() };
  if (showAll) return selection;
  const rules = new Set(findings.filter(({ severity }) => severity !== "info").map(({ rule }) => rule));
  let repeatsLeft = SHOWN_IN_ALL - rules.size;
  for (const finding of findings) {
    const earlier = selection.shown.filter(({ rule }) => rule === finding.rule).length;
    if (finding.severity === "info") add(selection.folded, finding);
    else if (earlier === 0 || (earlier < SHOWN_OF_A_RULE && repeatsLeft-- > 0)) selection.shown.push(finding);
    else add(selection.capped, finding);
  }
  return selection;
}
