import { existsSync, renameSync, rmSync } from "node:fs";
import { mkdtemp, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser, type BrowserOptions } from "../browser/launch.js";
import { closeBrowser } from "../browser/lifetime.js";
import { fileError, UserError } from "../errors.js";
import { checkOutput, createTraceFile, TRACE_EXTENSION, traceStem } from "../files/output.js";
import { withTrace } from "../files/trace-file.js";
import { Recorder } from "../server/recorder.js";
import type { Recording } from "../server/recording.js";
import { startServer } from "../server/server.js";
import { activity } from "../terminal/status.js";
import { isFirefox, newRecordedPage } from "./inject.js";
import { PageWatch } from "./page-watch.js";
import { runUntilDone, withDefaults, type Ending, type Limits } from "./schedule.js";
import { openSite, parseTarget, type Target } from "./site.js";

const STOP_PATIENCE_MS = { interrupted: 3000, other: 15_000 };

export interface RecordOptions extends Limits, BrowserOptions {
  output?: string;
  maxBytes?: number;
  /** Ends the recording early, and keeps it. */
  signal?: AbortSignal;
}

export interface RecordResult {
  /** One for each page, frame or worker that made GL calls. The first is at `output`. */
  recordings: Recording[];
  ending: Ending;
  scriptError?: string;
  failure?: UserError;
  isFirefox: boolean;
}

/** Adds each recording to `recordings` as it starts. */
async function capture(
  target: Target,
  name: string,
  folder: string,
  recordings: Recording[],
  options: RecordOptions,
): Promise<RecordResult> {
  const { signal = new AbortController().signal } = options;
  const recorder = new Recorder(folder, options.maxBytes);
  let problem: UserError | undefined;
  recorder.on("started", (recording) => recordings.push(recording));
  recorder.on("problem", (text) => (problem ??= new UserError(text)));
  const server = await startServer({ recorder });
  const site = await openSite(target);
  let browser;
  try {
    activity("Starting the browser…");
    browser = await launchBrowser(options);
    const settings = {
      server: server.recordUrl,
      frames: withDefaults(options).frames,
      paused: Boolean(options.skip),
    };
    const watch = new PageWatch(await newRecordedPage(browser, settings));
    const result = { recordings, isFirefox: await isFirefox(browser) };
    await watch.load(site.url, name, server.recordUrl);
    const ending = await runUntilDone(watch, recorder, recordings, options, signal);
    const wasCutShort = ending === "interrupted" || ending === "failed";
    await recorder.close(
      wasCutShort ? "server" : "stopped",
      STOP_PATIENCE_MS[wasCutShort ? "interrupted" : "other"],
    );
    return { ...result, ending, scriptError: watch.scriptError, failure: watch.failure ?? problem };
  } finally {
    await recorder.close("server", 0);
    if (browser) await closeBrowser(browser);
    site.close();
    server.close();
  }
}

/** A page that only computes on the GPU draws, yet has no frame. */
async function hasDrawn({ frames, path }: Recording): Promise<boolean> {
  if (frames > 0) return true;
  return withTrace(path, async (trace) => {
    for await (const frame of trace.frames()) {
      for (const record of frame)
        if (record.type === "call" && record.signature.category === "draw") return true;
    }
    return false;
  });
}

function nothingDrawn(
  name: string,
  { ending, scriptError, isFirefox }: RecordResult,
  { skip }: Limits,
): UserError {
  if (ending === "interrupted")
    return new UserError(`stopped before ${name} drew anything; no trace was written`);
  let advice = "if it starts late, wait with --seconds; if it needs a click, use --headed";
  if (skip) advice = "if it draws only at the start, leave out --skip";
  if (isFirefox) advice += "; if it draws in a worker, use Chromium";
  if (scriptError !== undefined) advice = `mend its first script error: ${scriptError}`;
  return new UserError(`${name} never drew with WebGL; ${advice}`);
}

function mostFramesFirst(a: Recording, b: Recording): number {
  return b.frames - a.frames || b.calls - a.calls;
}

/** The others go beside the first, and replace nothing. */
async function moveIntoPlace([first, ...others]: Recording[], output: string): Promise<void> {
  await rename(first.path, output);
  first.path = output;
  for (const recording of others) {
    const stem = output.endsWith(TRACE_EXTENSION) ? output.slice(0, -TRACE_EXTENSION.length) : output;
    const { path, file } = await createTraceFile(`${stem}-${recording.head.scope}`);
    await file.close();
    await rename(recording.path, path);
    recording.path = path;
  }
}

/** Records a URL or an html file. Where it throws, it has written nothing. */
export async function recordPage(page: string, options: RecordOptions = {}): Promise<RecordResult> {
  const target = await parseTarget(page);
  const url = "url" in target ? target.url : pathToFileURL(target.file).href;
  const name = options.output ?? traceStem(url) + TRACE_EXTENSION;
  const refuse = (error: unknown): Promise<never> => Promise.reject(fileError("write", name, error));
  const output = await checkOutput(name, "file" in target ? target.file : undefined);
  if (output.isStream)
    throw new UserError(`can't write ${name}: it is not a regular file; name a file after -o`);

  // Beside the output, so that the last step is a rename.
  const folder = await mkdtemp(join(dirname(output.path), ".glscope-")).catch(refuse);
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true });
  const recordings: Recording[] = [];
  const onExit = (): void => {
    // A second Ctrl+C does not wait for the recording to end, and must not lose it.
    const [best] = recordings.toSorted(mostFramesFirst);
    if (options.signal?.aborted && best?.frames && existsSync(best.path)) renameSync(best.path, output.path);
    removeFolder();
  };
  process.once("exit", onExit);
  try {
    const result = await capture(target, page, folder, recordings, options);
    result.recordings.sort(mostFramesFirst);
    const [best] = result.recordings;
    if (!best || !(await hasDrawn(best))) throw result.failure ?? nothingDrawn(page, result, options);
    // Part of a recording is worth keeping, but not in place of an older trace.
    if (result.failure && (result.ending === "failed" || best.fault !== undefined)) {
      const { path, file } = await createTraceFile(`${output.path.replace(/\.glscope$/, "")}-partial`).catch(
        refuse,
      );
      await file.close();
      await rename(best.path, path).catch(refuse);
      throw new UserError(`${result.failure.message} (the frames before that are in ${path})`);
    }
    await moveIntoPlace(result.recordings, output.path).catch(refuse);
    return result;
  } finally {
    process.off("exit", onExit);
    removeFolder();
  }
}
