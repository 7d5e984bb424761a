import { install } from "./install.js";

/** The page API: the global `glscope`, and the exports of `glscope/capture`. */
export interface Glscope {
  /**
   * Starts a recording, unless one is running. `server` is the address that `glscope serve` prints;
   * it applies from the next recording that has yet to connect.
   */
  start(options?: { server?: string }): void;
  /** Ends the recording at once. Resolves when the server has written all of it, or to false if it can't. */
  stop(): Promise<boolean>;
  /** Ends a frame by hand. */
  frame(): void;
  /** Names a GL object, a context or a canvas. */
  label(object: object | null | undefined, name: string): void;
  /** Names the calls from here to `groupEnd`. Groups nest. */
  group(name: string): void;
  groupEnd(): void;
  /** Ends the recording and saves it as a file, where no server has it. A worker only gets the Blob. */
  download(): Promise<Blob | undefined>;
}

const glscope: Glscope = install();

export default glscope;
export const start: Glscope["start"] = glscope.start;
export const stop: Glscope["stop"] = glscope.stop;
export const frame: Glscope["frame"] = glscope.frame;
export const label: Glscope["label"] = glscope.label;
export const group: Glscope["group"] = glscope.group;
export const groupEnd: Glscope["groupEnd"] = glscope.groupEnd;
export const download: Glscope["download"] = glscope.download;
