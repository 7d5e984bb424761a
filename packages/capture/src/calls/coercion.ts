// Learns what the browser makes of odd arguments without running the app's code a second time.
import { IMAGE_SOURCES, type Kind } from "@glscope/trace/write";
import { className, isObject } from "../context/bare.js";
import type { Role } from "./api-function.js";

/** Stands in for an object where a number or string belongs, and keeps what the browser got from it. */
class Witness {
  value: unknown;
  readonly #original: object;

  constructor(original: object) {
    this.#original = original;
  }

  [Symbol.toPrimitive](hint: string): unknown {
    return (this.value = hint === "string" ? `${this.#original}` : +this.#original);
  }
}

export function isBufferSource(value: unknown): value is ArrayBufferView | ArrayBuffer {
  return ArrayBuffer.isView(value) || className(value).endsWith("ArrayBuffer");
}

export function isImageSource(value: unknown): value is TexImageSource {
  return (IMAGE_SOURCES as readonly string[]).includes(className(value));
}

export function isListKind(kind: Kind): kind is "F" | "I" | "U" {
  return kind === "F" || kind === "I" || kind === "U";
}

function watchedList(list: object): unknown {
  if (ArrayBuffer.isView(list) || (Array.isArray(list) && !list.some(isObject))) return list;
  if (typeof (list as Iterable<unknown>)[Symbol.iterator] !== "function") return list;
  const items: unknown[] = [];
  const iterable = {
    items,
    *[Symbol.iterator](): Generator<unknown> {
      for (const item of list as Iterable<unknown>) {
        items.push(isObject(item) ? new Witness(item) : item);
        yield items.at(-1);
      }
    },
  };
  watchedLists.add(iterable);
  return iterable;
}

const watchedLists = new WeakSet<object>();

/** The argument to hand the browser: the app's own, unless reading it would run the app's code. */
export function watched(value: unknown, kind: Kind, role: Role): unknown {
  if (!isObject(value) || kind === "o" || kind === "b") return value;
  if (isListKind(kind) || role === "strings") return watchedList(value);
  if (kind === "v" && role === "" && (isBufferSource(value) || isImageSource(value))) return value;
  return new Witness(value);
}

/** What the browser read from a `watched` argument. */
export function witnessed(value: unknown): unknown {
  if (value instanceof Witness) return value.value;
  return watchedLists.has(value as object) ? (value as { items: unknown[] }).items.map(witnessed) : value;
}

/** As WebIDL converts to a 64-bit integer, for values that a double holds. */
export function toLong(value: unknown): number {
  const number = Math.trunc(Number(value));
  return Number.isFinite(number) ? number + 0 : 0;
}
