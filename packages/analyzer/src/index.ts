export type * from "./measurements.js";
export type * from "./report.js";
