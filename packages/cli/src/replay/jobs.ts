// What the command can ask of its replay page. This runs in the browser.
import { measure } from "@glscope/replay";
import type { JobContext } from "./bridge.js";

export const JOBS = {
  measure: ({ trace, onProgress }: JobContext) => measure(trace, { onProgress }),
};
