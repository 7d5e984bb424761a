// All that the generated wrappers touch on their fast path.
import { FLUSH_AT, type ObjectType, type TraceWriter } from "@glscope/trace/write";

/** Equal to no context, nor to any `this` that an app can pass. */
const NOBODY = {};
const LONGEST_FAST_LIST = 1 << 14;

export type ObjectIds = Record<ObjectType, WeakMap<object, number>>;

export const hot = {
  /** A recording is running, and it is the app that is calling. */
  isOn: false,
  /**
   * The context whose calls may take the fast path. It is let go after each callback, which
   * keeps the context collectable and sends the next callback's first call down the slow path.
   */
  context: NOBODY,
  /** The same for draws, which the slow path may want to see when it needs no other call. */
  drawContext: NOBODY,
  // These three are set whenever `context` is.
  out: undefined as TraceWriter | undefined,
  ids: undefined as ObjectIds | undefined,
  reflectedPrograms: undefined as WeakMap<object, number> | undefined,
};

/** The context that each extension object came from, where we saw it come. */
export const extensionContexts = new WeakMap<object, object>();

export function closeFastPath(): void {
  hot.context = hot.drawContext = NOBODY;
}

export function isIndex(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value && value >= 0;
}

export function commit(out: TraceWriter, end: number): void {
  out.at = end;
  out.callsInChunk++;
  if (end > FLUSH_AT) out.flush();
}

/** How many elements a call reads, or -1 where the slow path must decide. */
function listLength(available: number, offset: unknown, length: unknown): number {
  if (!isIndex(offset) || !isIndex(length)) return -1;
  const count = length || available - offset;
  return offset + count <= available && count <= LONGEST_FAST_LIST ? count : -1;
}

// Each of these writes a list and returns the word after it, or 0 for a list that it does not take.
// They stay apart so that each loop meets one kind of array, which is what keeps it fast.

export function putFloats(
  out: TraceWriter,
  at: number,
  list: unknown,
  offset: number,
  length: number,
): number {
  if (!(list instanceof Float32Array)) return putNumbers(out, out.floats, at, list, offset, length);
  const count = listLength(list.length, offset, length);
  if (count < 0) return 0;
  const floats = out.floats;
  out.words[at++] = count;
  for (let index = 0; index < count; index++) floats[at + index] = list[offset + index];
  return at + count;
}

export function putInts(out: TraceWriter, at: number, list: unknown, offset: number, length: number): number {
  if (list instanceof Int32Array) return putWords(out, at, list, offset, length);
  return putNumbers(out, out.words, at, list, offset, length);
}

export function putUints(
  out: TraceWriter,
  at: number,
  list: unknown,
  offset: number,
  length: number,
): number {
  if (list instanceof Uint32Array) return putWords(out, at, list, offset, length);
  return putNumbers(out, out.words, at, list, offset, length);
}

function putWords(
  out: TraceWriter,
  at: number,
  list: Int32Array | Uint32Array,
  offset: number,
  length: number,
): number {
  const count = listLength(list.length, offset, length);
  if (count < 0) return 0;
  const words = out.words;
  words[at++] = count;
  for (let index = 0; index < count; index++) words[at + index] = list[offset + index];
  return at + count;
}

function putNumbers(
  out: TraceWriter,
  target: Float32Array | Uint32Array,
  at: number,
  list: unknown,
  offset: number,
  length: number,
): number {
  if (!Array.isArray(list)) return 0;
  const count = listLength(list.length, offset, length);
  if (count < 0) return 0;
  out.words[at++] = count;
  for (let index = 0; index < count; index++) {
    const value: unknown = list[offset + index];
    if (typeof value !== "number") return 0;
    target[at + index] = value;
  }
  return at + count;
}
