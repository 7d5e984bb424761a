import { blobSource, readAhead, urlSource, type TraceSource } from "@glscope/trace";
import type { TraceLocation } from "./messages.js";

export function sourceAt(location: TraceLocation): TraceSource {
  return typeof location === "string" ? urlSource(location) : readAhead(blobSource(location));
}

/** Turns the server's news about a recording into a source's `waitForMore`. */
export class Growth {
  #live: boolean;
  #hasNews = false;
  #wake: (() => void) | undefined;

  constructor(live: boolean) {
    this.#live = live;
  }

  changed(live: boolean): void {
    this.#live = live;
    this.#hasNews = true;
    this.#wake?.();
  }

  /** News that came while the reader was busy counts too. */
  async waitForMore(): Promise<boolean> {
    if (this.#live && !this.#hasNews) await new Promise<void>((resolve) => (this.#wake = resolve));
    const hadNews = this.#hasNews;
    this.#hasNews = false;
    return hadNews;
  }
}
