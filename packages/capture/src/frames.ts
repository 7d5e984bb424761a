// Finds where frames begin and end. docs/capture.md has the rules.
import type { FRAME_KINDS, TraceWriter } from "@glscope/trace/write";
import { closeFastPath } from "./calls/hot.js";

type Kind = (typeof FRAME_KINDS)[number];

/** One task, or the callbacks of one animation frame, with their microtasks. */
export interface Span {
  kind: Exclude<Kind, "manual">;
  /** The window or XR session that called back, and the time that it passed. */
  source?: unknown;
  timestamp?: unknown;
  /** These two tell one task from the next where the task that ends the span is held up. */
  event: unknown;
  tick: unknown;
  startMs: number;
  lastActiveMs: number;
  hasCalls: boolean;
  drewToCanvas: boolean;
  hasMarker: boolean;
}

interface Scheduler {
  postTask(task: () => void, options: { priority: string }): unknown;
}

/** Detection resumes after this many frames' worth of drawing with no `frame()` call. */
const MARKER_PATIENCE = 60;

// Taken at load, so that an app which fakes time later does not stop our clock.
export const now: () => number = performance.now.bind(performance);
const { scheduler } = globalThis as { scheduler?: Scheduler };
const postTask = scheduler?.postTask?.bind(scheduler);
const resolved = Promise.resolve();

/**
 * An urgent task runs before the app's timers and messages, so it marks a task's end exactly.
 * Without one, a long lull in the microtask queue has to stand for it.
 */
const IDLE_MICROTASKS = postTask ? 4 : 256;

function afterThisTask(callback: () => void): void {
  if (postTask) {
    postTask(callback, { priority: "user-blocking" });
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}

/** The same all through a task, and through all callbacks of an animation frame. */
function currentTick(): unknown {
  return globalThis.document?.timeline?.currentTime;
}

/** Input events and animation frames are urgent too, so they can come before the task that ends a span. */
function isFromEarlierTask({ event, tick }: Span): boolean {
  return !postTask || event !== globalThis.event || tick !== currentTick();
}

export class FrameFinder {
  span: Span | undefined;

  readonly #writer: TraceWriter;
  readonly #onPause: () => void;
  readonly #originMs = now();
  #microtasksToWait = 0;
  #isTaskEndPosted = false;
  #patience = 0;
  // The frame in progress. Only with markers does it last longer than a span.
  #frameStartMs: number | undefined;
  #cpuMs = 0;

  /** `onPause` is called at each frame's end, and at the end of each task that made calls. */
  constructor(writer: TraceWriter, onPause: () => void) {
    this.#writer = writer;
    this.#onPause = onPause;
  }

  /** Outside animation callbacks, only a draw to the canvas makes a frame. */
  get needsCanvasDraw(): boolean {
    return this.span?.kind === "inferred" && !this.span.drewToCanvas;
  }

  drewToCanvas(): void {
    this.span!.drewToCanvas = true;
  }

  exclude(ms: number): void {
    if (this.#frameStartMs !== undefined) this.#cpuMs -= ms;
  }

  /** `requestedIn` is the span in which the app asked for this callback, which can't be its own. */
  callbackStarted(kind: "animation" | "xr", source: unknown, timestamp: unknown, requestedIn?: Span): void {
    const { span } = this;
    const isOtherTick = span && span.source === source && span.timestamp !== timestamp;
    if (span && (span.kind !== kind || span === requestedIn || isOtherTick)) this.closeSpan();
    this.span ??= this.#openSpan(kind, source, timestamp);
    this.#stayActive();
  }

  /** Must be told of at least the first call after each `closeFastPath`. */
  glCall(): void {
    const isSettled = this.#microtasksToWait === 0;
    if (this.span && isSettled && isFromEarlierTask(this.span)) this.closeSpan();
    const span = (this.span ??= this.#openSpan("inferred"));
    this.#stayActive();
    span.hasCalls = true;
    if (this.#frameStartMs === undefined) {
      this.#frameStartMs = span.startMs;
      this.#writer.beginFrame();
      if (span.hasMarker) this.#writer.note({ type: "sameTask" });
    }
  }

  /** The app's own end of a frame. */
  marker(): void {
    closeFastPath();
    const { span } = this;
    this.#patience = MARKER_PATIENCE;
    if (span) {
      const endMs = this.#endOf(span);
      if (span.hasCalls) this.#cpuMs += endMs - span.startMs;
      Object.assign(span, { startMs: endMs, lastActiveMs: endMs, hasCalls: false, hasMarker: true });
    }
    if (this.#frameStartMs === undefined) return;
    this.#endFrame("manual");
    this.#onPause();
  }

  closeSpan(): void {
    closeFastPath();
    const { span } = this;
    this.span = undefined;
    if (!span?.hasCalls) return;
    this.#cpuMs += this.#endOf(span) - span.startMs;
    const isFrame = span.kind !== "inferred" || span.drewToCanvas;
    if (this.#patience === 0) {
      if (isFrame) this.#endFrame(span.kind);
      else this.#forgetFrame();
    } else if (isFrame && !span.hasMarker && --this.#patience === 0) {
      this.#endFrame(span.kind);
    }
    this.#onPause();
  }

  #endOf(span: Span): number {
    return this.#microtasksToWait > 0 ? now() : span.lastActiveMs;
  }

  #endFrame(kind: Kind): void {
    this.#writer.endFrame(kind, this.#frameStartMs! - this.#originMs, Math.max(0, this.#cpuMs));
    this.#forgetFrame();
  }

  #forgetFrame(): void {
    this.#frameStartMs = undefined;
    this.#cpuMs = 0;
  }

  #openSpan(kind: Span["kind"], source?: unknown, timestamp?: unknown): Span {
    if (!this.#isTaskEndPosted) {
      this.#isTaskEndPosted = true;
      afterThisTask(this.#taskEnded);
    }
    const startMs = now();
    const flags = { hasCalls: false, drewToCanvas: false, hasMarker: false };
    const task = { event: globalThis.event, tick: currentTick() };
    return { kind, source, timestamp, startMs, lastActiveMs: startMs, ...task, ...flags };
  }

  readonly #taskEnded = (): void => {
    this.#isTaskEndPosted = false;
    this.closeSpan();
  };

  #stayActive(): void {
    if (this.#microtasksToWait === 0) void resolved.then(this.#microtask);
    this.#microtasksToWait = IDLE_MICROTASKS;
  }

  readonly #microtask = (): void => {
    closeFastPath();
    if (--this.#microtasksToWait > 0) void resolved.then(this.#microtask);
    else if (this.span) this.span.lastActiveMs = now();
  };
}
