// Everything that goes to stderr. A command that fails leaves one line there, so in a log
// notices are held back until the work is well under way or done.
import { printable, shorten } from "./text.js";

const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 5000;

const stream = process.stderr;
const held: string[] = [];
let progressAt = 0;
let isProgressShown = false;

export function clearProgress(): void {
  if (isProgressShown) stream.write("\r\x1b[K");
  isProgressShown = false;
}

function writeLine(text: string): void {
  clearProgress();
  stream.write(`${printable(text)}\n`);
}

export function flushNotices(): void {
  clearProgress();
  held.splice(0).forEach(writeLine);
}

export function say(text: string): void {
  flushNotices();
  writeLine(text);
}

/** Like `say`, for a moment when the command may still fail. */
export function notice(text: string): void {
  if (stream.isTTY) writeLine(text);
  else held.push(text);
}

/** Shown on a terminal only: for steps that may still end in failure. */
export function activity(text: string): void {
  if (!stream.isTTY) return;
  stream.write(`\r\x1b[K${shorten(printable(text), (stream.columns || 80) - 1)}`);
  isProgressShown = true;
}

/** One line that changes on a terminal; in a log, a line every few seconds. */
export function progress(text: string): void {
  const now = Date.now();
  progressAt ||= now;
  if (now - progressAt < (stream.isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)) return;
  progressAt = now;
  if (stream.isTTY) activity(text);
  else say(text);
}

export function fail(text: string): void {
  held.length = 0;
  writeLine(`glscope: ${text}`);
}
