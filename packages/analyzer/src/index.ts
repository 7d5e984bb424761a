export { Analysis, analyze, RULES, type AnalysisOptions } from "./analysis.js";
export type { RuleInfo } from "./engine/rule.js";
export type * from "./measurements.js";
export type * from "./report.js";
