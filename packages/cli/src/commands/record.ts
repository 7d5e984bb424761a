import { print } from "../files/output.js";
import { recordPage } from "../record/record.js";
import type { Limits } from "../record/schedule.js";
import { figuresOf } from "../server/recording.js";
import { recordingNote } from "../terminal/endings.js";
import { say } from "../terminal/status.js";
import { shorten } from "../terminal/text.js";
import { interruption } from "../waiting.js";

const DEFAULT_VIEWPORT = { width: 1280, height: 720 };

export interface RecordFlags extends Limits {
  output?: string;
  viewport?: { width: number; height: number };
  dpr?: number;
  maxSize: number;
  browser?: string;
  browserArg?: string[];
}

export async function record(page: string, flags: RecordFlags): Promise<void> {
  const followsWindow = flags.headed && !flags.viewport && !flags.dpr;
  const result = await recordPage(page, {
    ...flags,
    args: flags.browserArg,
    viewport: followsWindow
      ? null
      : { ...(flags.viewport ?? DEFAULT_VIEWPORT), deviceScaleFactor: flags.dpr ?? 1 },
    maxBytes: flags.maxSize,
    signal: interruption(),
  });
  const [first, ...others] = result.recordings;
  say(`Recorded ${figuresOf(first)}. Next: glscope analyze ${flags.output ?? first.path}`);
  // Closing the window is how a headed recording is meant to end.
  const ending = flags.headed && result.ending === "closed" ? undefined : recordingNote(first);
  if (ending) say(ending);
  else if (result.ending === "idle" && first.endReason !== "frames")
    say("The page stopped drawing before the frame limit.");
  for (const other of others) {
    say(
      `Also recorded the ${other.head.scope === "worker" ? "worker" : "page"} ${shorten(other.head.url, 120)} (${figuresOf(other)}): ${other.path}`,
    );
  }
  if (result.scriptError !== undefined) say(`The page had a script error: ${result.scriptError}`);
  await print(`${first.path}\n`);
}
