// What a rule is. docs/rules/README.md shows how to write one.
import type { Call, CallTo, FunctionName, ObjectType } from "@glscope/trace";
import type { Edit, NoEdit, Size } from "../edits.js";
import type { Measurements, TextureMeasurement } from "../measurements.js";
import type { Finding, RuleResult } from "../report.js";
import type { AppEngine } from "../state/app-engine.js";
import type { ContextState } from "../state/context-state.js";
import type { Site, Subject, Write } from "../state/ledger.js";
import type { Texture } from "../state/objects.js";
import type { Habit, Tallies, Tally } from "./tally.js";

export interface RuleInfo {
  id: string;
  title: string;
  /** It needs measurements from replay. */
  gpu: boolean;
  /** It needs them, or judges better with them. */
  usesReplay: boolean;
}

export interface Rule extends Omit<RuleInfo, "usesReplay"> {
  /** It needs no measurements, but uses those there are. */
  prefersReplay?: boolean;
  /** It judges what recurs, so it needs three frames after loading. */
  habits: boolean;
  /** Where the app calls a function that matches and the shim can't see it, the findings are withdrawn. */
  reliesOn?: RegExp;
  /** What it can't see after a late attach. */
  lateLimit?: string;
  /** That limit holds only where an older object of one of these types could not be read back. */
  lateObjects?: ObjectType[];
  /** For a GPU rule: what the measurements leave out, and the status if they leave nothing to judge. */
  coverage?(measurements: Measurements): Partial<Omit<RuleResult, "id">>;
  /** Called once for each context. */
  create(context: RuleContext): Listeners;
}

export interface RuleContext {
  /** As it is after the current call. */
  readonly state: ContextState;
  readonly webgl: 1 | 2;
  readonly canvas: Size;
  readonly pixelRatio: number;
  /** The engine that drives the context, where its shaders tell. */
  readonly engine: AppEngine | undefined;
  /** The index of the frame's first draw, once there has been one. */
  readonly firstDraw: number | undefined;
  /** Otherwise no cause's `edit` is called, and a rule need keep nothing for it. */
  readonly wantsEdits: boolean;
  /** The context's textures that replay measured, deleted ones too. */
  readonly measured: ReadonlyMap<Texture, TextureMeasurement>;
  tallies<Key>(): Tallies<Key>;
  /** A copy of the call's place, to keep. */
  site(call: Call): Site;
  /** Once it is known whether the current call is mid-frame: at the next draw, or at the frame's end. */
  whenPlaced(call: Call, then: (isMidFrame: boolean) => void): void;
}

/** Listeners hear the app's calls in whole frames, and never a call that failed or may have. */
export interface EventListeners {
  anyDraw?(call: Call): void;
  anyQuery?(call: Call): void;
  /** A call that sets only what is already set. */
  sameValue?(call: Call, subject: Subject): void;
  /** A call that changed state; `state.ledger` has the cells. */
  changed?(call: Call): void;
  /** An earlier call, all of whose effect was replaced before anything read it. */
  overwritten?(write: Write): void;
  nullLocation?(call: Call): void;
  frameEnd?(): void;
}

export type Listeners = EventListeners & {
  /** By core name, so `drawArraysInstanced` also hears `drawArraysInstancedANGLE`. */
  calls?: { [Name in FunctionName]?: (call: CallTo<Name>) => void };
  /** May be called many times, and more frames may follow. */
  report(judge: Judge): Cause[];
  /** After a late attach: there was something to judge, and all of it was unknown. */
  judgedNothing?(judge: Judge): boolean;
};

export interface Judge {
  /** Takes the tallies as one cause. Undefined where that is no habit. */
  habit(...tallies: (Tally | Tally[])[]): Habit | undefined;
  /** The frame came after loading. */
  isSteady(frame: number): boolean;
  /** Whether it is worth a warning to save the habit's calls, or so many in each of its frames. */
  isWorthAWarning(habit: Habit, callsPerFrame?: number): boolean;
  /** An enum or an object by name. */
  nameOf(subject: NonNullable<Subject>): string;
  /** `a, b and 3 more`. */
  names(subjects: readonly NonNullable<Subject>[]): string;
}

/** A finding, less what the engine fills in. */
export interface Cause extends Pick<
  Finding,
  "severity" | "message" | "fix" | "call" | "saving" | "atlas" | "resize"
> {
  /** Usually a `Habit`. */
  seen: Pick<Habit, "count" | "frames" | "perFrame" | "example">;
  textures?: Texture[];
  /** The fix as an edit of the call stream, for `verify`. */
  edit?(): Edit | NoEdit;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}
