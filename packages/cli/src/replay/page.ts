// Runs in the browser, as dist/replay.js.
import { openTrace, TraceError, urlSource } from "@glscope/trace";
import { pack, unpack, type JobContext, type JobOutcome, type ReplayBridge } from "./bridge.js";
import { JOBS } from "./jobs.js";

const REPORT_INTERVAL_MS = 100;

const bridge = globalThis as unknown as ReplayBridge;
const jobs = JOBS as Record<string, (context: JobContext, input: never) => unknown>;

async function contextFor(traceUrl: string): Promise<JobContext> {
  let latest = { done: 0, total: 0 };
  let reportedAt = 0;
  function report(): void {
    if (Date.now() - reportedAt < REPORT_INTERVAL_MS) return;
    reportedAt = Date.now();
    void bridge.glscopeProgress(latest.done, latest.total);
  }
  const source = urlSource(traceUrl);
  return {
    trace: await openTrace({
      // A long trace is read for a good while before its first frame is replayed.
      read(offset, length) {
        report();
        return source.read(offset, length);
      },
    }),
    onProgress(done, total) {
      latest = { done, total };
      report();
    },
    sendPart: (part) => bridge.glscopePart(pack(part)),
  };
}

async function run(job: string, traceUrl: string, input: unknown): Promise<JobOutcome> {
  try {
    return { result: await jobs[job](await contextFor(traceUrl), input as never) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { error: message, isTraceError: error instanceof TraceError };
  }
}

bridge.glscopeRun = async (job, traceUrl, input) => pack(await run(job, traceUrl, unpack(input)));
