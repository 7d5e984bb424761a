import { isPayload, type Call, type Event, type Frame, type Signature, type Trace } from "@glscope/trace";
import { PlayedContext } from "./context.js";
import { Objects, type EditProgram } from "./objects.js";
import { loadPayload, withStoredImage } from "./payloads.js";

export interface PlayerHooks {
  /** Stands between each call and GL. `execute` makes the call: leave it out to drop it, or repeat it. */
  onCall?(call: Call, context: PlayedContext, execute: () => void): void;
  /** Comes before the player acts on the event. */
  onEvent?(event: Event): void;
  editProgram?: EditProgram;
}

/** Loss is played from its notes, and a session with a headset can't be played at all. */
const NEVER_PLAYED = new Set(["restoreContext", "makeXRCompatible"]);
const QUERIES_WITH_EFFECTS = new Set(["getExtension", "getUniformLocation"]);

function hasEffect({ signature, args, threw }: Call): boolean {
  if (threw !== undefined || signature.owners.length === 0) return false;
  if (signature.category !== "query") return !NEVER_PLAYED.has(signature.core);
  // With an offset, readPixels writes to a buffer that later calls can read.
  if (signature.core === "readPixels") return typeof args[6] === "number";
  return QUERIES_WITH_EFFECTS.has(signature.core);
}

function paints({ category, core }: Signature): boolean {
  return category === "draw" || category === "clear" || core === "blitFramebuffer";
}

/** Re-executes a trace on real contexts. Give it every frame, in order, from the first. */
export class Player {
  /** By recorded id. A restored context is a new entry under the same id. */
  readonly contexts = new Map<number, PlayedContext>();
  readonly objects: Objects;
  /** Functions that the app called and that this browser lacks or refused. */
  readonly leftOut = new Set<string>();

  readonly #trace: Trace;
  readonly #hooks: PlayerHooks;

  constructor(trace: Trace, hooks: PlayerHooks = {}) {
    this.#trace = trace;
    this.#hooks = hooks;
    this.objects = new Objects(hooks.editProgram);
  }

  /** Afterwards each canvas holds what the app's held at the end of the frame, or after `lastCall`. */
  async play(frame: Frame, lastCall = Infinity): Promise<void> {
    for (const context of this.contexts.values()) {
      // The browser composited the frame before this one.
      if (!context.isLost && !context.note.attributes.preserveDrawingBuffer) context.wipe();
    }
    for (const record of frame) {
      if (record.index > lastCall) return;
      if (record.type === "event") {
        this.#hooks.onEvent?.(record);
        this.#playEvent(record);
        continue;
      }
      const context = this.contexts.get(record.context);
      if (!context || context.isLost || !hasEffect(record)) continue;
      const stored = record.signature.category === "upload" ? record.args.find(isPayload) : undefined;
      const payload = stored && (await loadPayload(this.#trace, stored));
      const send = (): void => this.#execute(record, context, payload);
      const execute = stored?.type === "image" ? () => withStoredImage(context.gl, stored, send) : send;
      if (this.#hooks.onCall) this.#hooks.onCall(record, context, execute);
      else execute();
    }
  }

  dispose(): void {
    for (const context of this.contexts.values()) context.dispose();
  }

  #playEvent({ note, context: id }: Event): void {
    const context = this.contexts.get(id);
    if (note.type === "context") {
      context?.dispose();
      this.contexts.set(id, new PlayedContext(id, note));
    } else if (context && note.type === "restored") {
      const { width, height } = context.canvas;
      context.dispose();
      this.contexts.set(id, new PlayedContext(id, { ...context.note, width, height, late: false }));
    } else if (context && note.type === "resize") {
      context.resize(note.width, note.height);
    } else if (!context || context.isLost) {
      return;
    } else if (note.type === "lost") {
      context.dispose();
    } else if (note.type === "program") {
      this.objects.programs.get(note.id)?.match(note);
    } else if (note.type === "unknownOrigin") {
      this.objects.addStandIn(note.objectType, note.id, context);
    } else if (note.type === "colorSpace" && note.property === "drawingBufferColorSpace") {
      // unpackColorSpace needs nothing: images are stored as it converted them.
      context.gl.drawingBufferColorSpace = note.value as PredefinedColorSpace;
      context.wipe();
    }
  }

  #execute(call: Call, context: PlayedContext, payload: unknown): void {
    const { signature } = call;
    try {
      const handler = this.objects.handler(signature.core);
      if (handler) handler(call, context);
      else if (signature.core === "loseContext") context.dispose();
      else if (signature.core !== "getExtension") this.#passOn(call, context, payload);
      else if (call.result) context.enableExtension(call.args[0] as string);
    } catch (error) {
      // Browsers differ in the overloads that they accept.
      if (!(error instanceof TypeError)) throw error;
      this.leftOut.add(signature.name);
    }
  }

  #passOn({ signature, args, result }: Call, context: PlayedContext, payload: unknown): void {
    const method = context.method(signature);
    if (!method) {
      this.leftOut.add(signature.name);
      return;
    }
    const values = signature.params.map((param, index) => {
      const value = args[index];
      if (param.object) return this.objects.get(param.object, value as number);
      if (param.range) return 0;
      if (param.kind !== "v") return value;
      if (isPayload(value)) return payload;
      // In compressed uploads, what follows a view is its srcOffset, and what follows a size is not.
      return payload && param.name === "offset" ? 0 : value;
    });
    const made = method(...values);
    if (signature.result?.object) this.objects.set(signature.result.object, result as number, made);
    if (paints(signature)) context.isPainted = true;
  }
}
