// To learn whether its own calls failed, the shim must take GL's error flags. The app gets its own back.
import { bare, type Gl } from "./bare.js";

const CONTEXT_LOST_WEBGL = 0x9242;

const heldErrors = new WeakMap<object, Set<number>>();

function takeErrors(gl: Gl): number[] {
  const errors: number[] = [];
  // Each flag is reported once, so a repeat comes from a wrapper that would never stop.
  for (let error = bare(gl).getError(); error && !errors.includes(error); error = bare(gl).getError()) {
    errors.push(error);
  }
  return errors;
}

function hold(gl: Gl, errors: number[]): void {
  if (errors.length > 0) heldErrors.set(gl, new Set([...(heldErrors.get(gl) ?? []), ...errors]));
}

/** Call it before making any call that may fail. */
export function holdAppErrors(gl: Gl): void {
  hold(gl, takeErrors(gl));
}

/** Clears the errors of our own calls, and says whether there were any. */
export function dropOwnErrors(gl: Gl): boolean {
  const errors = takeErrors(gl);
  if (errors.includes(CONTEXT_LOST_WEBGL)) hold(gl, [CONTEXT_LOST_WEBGL]);
  return errors.length > 0;
}

/** What the app's `getError` returns, given the browser's answer. */
export function errorForApp(gl: Gl, error: number): number {
  const held = heldErrors.get(gl);
  if (!held) return error;
  if (error) held.add(error);
  // A lost context reports its loss, and nothing else.
  const isLost = held.has(CONTEXT_LOST_WEBGL);
  const [first] = isLost ? [CONTEXT_LOST_WEBGL] : held;
  held.delete(first);
  if (isLost || held.size === 0) heldErrors.delete(gl);
  return first;
}
