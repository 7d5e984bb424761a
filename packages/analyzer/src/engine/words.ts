// Wording that messages share.
import type { Habit } from "./tally.js";

const NAMES_SHOWN = 3;

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : nouns}`;
}

export function howOften({ perFrame, frames, inMostFrames }: Habit): string {
  const times = perFrame === 1 ? "once" : plural(perFrame, "time");
  return `${times} a frame${inMostFrames ? "" : ` in ${plural(frames, "frame")}`}`;
}

export function listed(names: readonly string[]): string {
  const rest = names.length - NAMES_SHOWN;
  const parts = rest > 1 ? [...names.slice(0, NAMES_SHOWN), `${rest} more`] : names;
  return parts.length <= 1 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}

/** ` (text)`, or nothing for no text. */
export function aside(text: string): string {
  return text ? ` (${text})` : "";
}

/** To so many significant digits, so that a measurement claims no false precision. */
export function rounded(value: number, digits = 2): number {
  return Number(value.toPrecision(digits));
}

export function byteSize(bytes: number): string {
  const units = ["bytes", "KB", "MB", "GB"];
  const step = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const amount = bytes / 1024 ** step;
  return `${amount >= 100 ? Math.round(amount) : rounded(amount, 3)} ${units[step]}`;
}
