// How the command and its replay page talk. Both sides import this.
import type { Trace } from "@glscope/trace";

/** The first argument of each job. The second is the job's input. */
export interface JobContext {
  trace: Trace;
  /** Shows that the job is alive. One that is silent for `--replay-timeout` is ended. */
  onProgress(done: number, total: number): void;
  /** Hands over a part of the result now, so that a later hang or crash can't lose it. */
  sendPart(part: unknown): Promise<void>;
}

/** A job's result, or its error: `isTraceError` where the trace is at fault. */
export type JobOutcome = { result: unknown } | { error: string; isTraceError: boolean };

/** Globals of the replay page. Values cross as the text that `pack` makes. */
export interface ReplayBridge {
  /** Defined by the page. Resolves to a packed `JobOutcome`. */
  glscopeRun(job: string, traceUrl: string, input: string): Promise<string>;
  /** Defined by the command. */
  glscopeProgress(done: number, total: number): Promise<void>;
  glscopePart(part: string): Promise<void>;
}

const BYTES_KEY = "$bytes";
const NUMBER_KEY = "$number";
const BLOCK_BYTES = 1 << 14;

function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BLOCK_BYTES));
  }
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** JSON that also keeps a `Uint8Array`, `Infinity` and `NaN`. */
export function pack(value: unknown): string {
  return JSON.stringify([value], function (this: Record<string, unknown>, key, field) {
    // A Buffer has been through its `toJSON` by now.
    const original = this[key];
    if (original instanceof Uint8Array) return { [BYTES_KEY]: toBase64(original) };
    return typeof field === "number" && !Number.isFinite(field) ? { [NUMBER_KEY]: String(field) } : field;
  });
}

export function unpack(text: string): unknown {
  const [value] = JSON.parse(text, (_, field) => {
    if (typeof field?.[BYTES_KEY] === "string") return fromBase64(field[BYTES_KEY]);
    return typeof field?.[NUMBER_KEY] === "string" ? Number(field[NUMBER_KEY]) : field;
  });
  return value ?? undefined;
}
