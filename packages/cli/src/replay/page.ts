// Runs in the browser, as dist/replay.js.
import { measure } from "@glscope/replay";
import { openTrace, urlSource } from "@glscope/trace";
import type { ReplayBridge } from "./bridge.js";

const REPORT_INTERVAL_MS = 100;
const bridge = globalThis as unknown as ReplayBridge;

bridge.glscopeMeasure = async (traceUrl) => {
  let latest: [number, number] = [0, 0];
  let reportedAt = 0;
  function report(): void {
    if (Date.now() - reportedAt < REPORT_INTERVAL_MS) return;
    reportedAt = Date.now();
    bridge.glscopeProgress(...latest);
  }
  const source = urlSource(traceUrl);
  // A long trace is read for a good while before its first frame is replayed.
  const trace = await openTrace({ read: (offset, length) => (report(), source.read(offset, length)) });
  return measure(trace, { onProgress: (...frames) => ((latest = frames), report()) });
};
