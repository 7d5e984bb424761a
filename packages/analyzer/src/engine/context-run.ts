// One context's model, and the rules that listen to it.
import type { Call, FunctionName, Note, ObjectType, Signature } from "@glscope/trace";
import type { TextureMeasurement } from "../measurements.js";
import type { AppEngine } from "../state/app-engine.js";
import type { ContextState } from "../state/context-state.js";
import type { Outcome, Site } from "../state/ledger.js";
import { handlerFor, Model, type CallHandler } from "../state/model.js";
import type { Texture } from "../state/objects.js";
import type { Cause, EventListeners, Judge, Listeners, Rule, RuleContext } from "./rule.js";
import { Tallies } from "./tally.js";
import type { FrameWork, Timeline } from "./timeline.js";

/** What all the contexts of a trace share. */
export interface Shared {
  rules: readonly Rule[];
  timeline: Timeline;
  pixelRatio: number;
  measurements: ReadonlyMap<number, TextureMeasurement>;
  /** Why each rule that threw did. It hears nothing more, on any context. */
  crashes: Map<Rule, string>;
}

type Listener = (first?: unknown, second?: unknown) => void;
type EventName = "sameValue" | "changed" | "overwritten" | "nullLocation" | "frameEnd";

/** All that is decided by a call's function alone. */
interface Route {
  handler: CallHandler;
  listeners: Listener[];
  work: "draw" | "multiDraw" | "creation" | "bufferUpload" | "textureUpload" | undefined;
}

function workOf({ category, core }: Signature): Route["work"] {
  if (category === "draw") return core.startsWith("multi") ? "multiDraw" : "draw";
  if (category === "upload") return core.startsWith("buffer") ? "bufferUpload" : "textureUpload";
  return /^(create(?!Query)|compileShader|linkProgram)/.test(core) ? "creation" : undefined;
}

function payloadBytes(args: Call["args"]): number {
  for (const value of args)
    if (typeof value === "object" && value && "address" in value) return value.byteLength;
  return 0;
}

export class ContextRun {
  readonly model: Model;
  readonly measured = new Map<Texture, TextureMeasurement>();
  /** Functions that the app calls where the shim can't see it. */
  readonly unseen = new Set<string>();
  /** The types of the objects that are older than the recording and were not read back. */
  readonly unknownTypes = new Set<ObjectType>();

  readonly #shared: Shared;
  readonly #instances = new Map<Rule, Listeners>();
  readonly #routes = new Map<Signature, Route>();
  readonly #events: Record<EventName, Listener[]>;
  #firstDraw: number | undefined;
  #unplaced: Listener[] = [];

  constructor(
    readonly id: number,
    info: Note<"context">,
    shared: Shared,
  ) {
    this.model = new Model(info);
    this.#shared = shared;
    for (const rule of shared.rules) {
      this.#guard(rule, () => this.#instances.set(rule, rule.create(this.#contextFor(rule))))();
    }
    const listen = (name: keyof EventListeners): Listener[] => this.#listeners((own) => own[name]);
    this.#events = {
      sameValue: listen("sameValue"),
      changed: listen("changed"),
      overwritten: listen("overwritten"),
      nullLocation: listen("nullLocation"),
      frameEnd: listen("frameEnd"),
    };
  }

  observe(note: Note): void {
    if (note.type === "unseenCalls") note.functions.forEach((name) => this.unseen.add(name));
    if (note.type === "unknownOrigin") this.unknownTypes.add(note.objectType);
    this.model.observe(note);
    if (note.type === "unknownOrigin" && note.objectType === "texture") this.#keepIfMeasured(note.id);
  }

  apply(call: Call, work: FrameWork, isJudged: boolean): void {
    const route = this.#routes.get(call.signature) ?? this.#addRoute(call.signature);
    const outcome = this.model.apply(call, route.handler, this.#shared.timeline.groups);
    if (route.work === "creation" && call.signature.core === "createTexture")
      this.#keepIfMeasured(call.result);
    if (call.type === "setup") return;
    if (route.work) this.#count(call, route, outcome, work);
    if (!isJudged || outcome === "failed" || outcome === "unsure") return;

    const events = this.#events;
    const { ledger } = this.model.state;
    if (outcome === "same") {
      for (const listener of events.sameValue) listener(call, ledger.subject);
    } else if (outcome === "changed") {
      for (const listener of events.changed) listener(call);
      for (let at = 0; at < ledger.overwrittenCount; at++) {
        for (const listener of events.overwritten) listener(ledger.overwritten[at]);
      }
    } else if (outcome === "nullLocation") {
      for (const listener of events.nullLocation) listener(call);
    }
    for (const listener of route.listeners) listener(call);
  }

  endFrame(): void {
    this.#place(false);
    this.#firstDraw = undefined;
    this.model.crossFrameEdge();
    for (const listener of this.#events.frameEnd) listener();
  }

  causes(rule: Rule, judge: Judge): Cause[] {
    let causes: Cause[] = [];
    this.#guard(rule, () => (causes = this.#instances.get(rule)!.report(judge)))();
    return causes;
  }

  judgedNothing(rule: Rule, judge: Judge): boolean {
    return this.#instances.get(rule)?.judgedNothing?.(judge) ?? false;
  }

  #count(call: Call, route: Route, outcome: Outcome, work: FrameWork): void {
    const { state } = this.model;
    if (call.threw !== undefined || state.isLost) return;
    if (route.work === "creation") {
      work.creations++;
    } else if (route.work === "bufferUpload") {
      work.uploadedBytes += payloadBytes(call.args);
    } else if (route.work === "textureUpload") {
      work.uploadedBytes += state.upload.bytes;
      if (state.upload.isNewSize) work.creations++;
    } else {
      work.draws += route.work === "draw" ? 1 : Math.max(0, call.args[call.args.length - 1] as number);
      if (outcome === "failed" || call.between) return;
      this.#firstDraw ??= call.index;
      this.#place(true);
    }
  }

  #place(isMidFrame: boolean): void {
    if (this.#unplaced.length === 0) return;
    for (const then of this.#unplaced) then(isMidFrame);
    this.#unplaced = [];
  }

  #keepIfMeasured(id: unknown): void {
    const measurement = this.#shared.measurements.get(id as number);
    const texture = this.model.state.objects.texture.get(id as number);
    if (measurement && texture) this.measured.set(texture, measurement);
  }

  #addRoute(signature: Signature): Route {
    const listeners = this.#listeners((own) => own.calls?.[signature.core as FunctionName]);
    if (signature.category === "draw") listeners.push(...this.#listeners((own) => own.anyDraw));
    if (signature.category === "query") listeners.push(...this.#listeners((own) => own.anyQuery));
    const route = { handler: handlerFor(signature), listeners, work: workOf(signature) };
    this.#routes.set(signature, route);
    return route;
  }

  #listeners(pick: (listeners: Listeners) => unknown): Listener[] {
    return [...this.#instances].flatMap(([rule, listeners]) => {
      const listener = pick(listeners) as Listener | undefined;
      return listener ? [this.#guard(rule, listener)] : [];
    });
  }

  #guard(rule: Rule, listener: Listener): Listener {
    const { crashes } = this.#shared;
    return (first, second) => {
      if (crashes.size > 0 && crashes.has(rule)) return;
      try {
        listener(first, second);
      } catch (error) {
        crashes.set(rule, error instanceof Error ? error.message : String(error));
      }
    };
  }

  #contextFor(rule: Rule): RuleContext {
    const { model, measured } = this;
    const { timeline, pixelRatio } = this.#shared;
    const firstDraw = (): number | undefined => this.#firstDraw;
    return {
      get engine(): AppEngine | undefined {
        return model.engine;
      },
      get firstDraw(): number | undefined {
        return firstDraw();
      },
      get state(): ContextState {
        return model.state;
      },
      webgl: model.info.webgl,
      canvas: model,
      pixelRatio,
      wantsEdits: timeline.keepsSites,
      measured,
      tallies: () => new Tallies(timeline),
      site: ({ frame, index, between }): Site => ({ frame, index, between, groups: timeline.groups }),
      whenPlaced: (call, then) => {
        if (this.#firstDraw !== undefined && !call.between)
          this.#unplaced.push(this.#guard(rule, then as Listener));
        else then(false);
      },
    };
  }
}
