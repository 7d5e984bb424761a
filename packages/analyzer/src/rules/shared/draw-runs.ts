// Follows runs of draws that share a program, a target and fixed-function state.
import type { Call, Signature } from "@glscope/trace";
import type { RuleContext } from "../../engine/rule.js";
import type { Cell } from "../../state/cells.js";
import type { SamplerSlot } from "../../state/context-state.js";
import type { Texture } from "../../state/objects.js";
import type { Uniform } from "../../state/program.js";

/** What may move into vertex or instance data: two matrices and a little more. */
const MOST_UNIFORM_COMPONENTS = 36;
/** A mesh up to this size is cheap to transform on the CPU or to copy into a shared buffer. */
const SMALL_MESH_VERTICES = 64;

type Role = "textureBind" | "uniform" | "geometry" | "uniformBlock" | "harmless" | "pipeline";

function roleOf({ core, category }: Signature): Role {
  if (category === "uniform") return "uniform";
  if (core === "bindTexture") return "textureBind";
  if (/^bindBuffer(Base|Range)/.test(core)) return "uniformBlock";
  if (/^(bindBuffer|bindVertexArray)$|ertexAttrib/.test(core)) return "geometry";
  return /^(activeTexture|pixelStorei|bindRenderbuffer|bindSampler|clear|texParameter)/.test(core)
    ? "harmless"
    : "pipeline";
}

/** The cells that calls changed since the last draw, so that a change which was undone does not count. */
class Changes extends Map<Cell<unknown>, unknown> {
  /** Whether any differs now. Starts afresh. */
  take(): boolean {
    if (this.size === 0) return false;
    let differs = false;
    for (const [cell, before] of this) differs ||= before === undefined || !Object.is(cell.peek(), before);
    this.clear();
    return differs;
  }
}

/** What lies between a draw and the one before it in the same run. */
export interface Gap {
  /** The later draw's number on this context. */
  draw: number;
  /** What the two draws sample, slot for slot. */
  before: readonly SamplerSlot[];
  after: readonly SamplerSlot[];
  /** Textures that were bound in the gap, and in the one before it. */
  bound: ReadonlySet<Texture>;
  boundEarlier: ReadonlySet<Texture>;
  /** Those that changed, other than samplers. */
  uniforms: ReadonlySet<Uniform>;
  changesGeometry: boolean;
  /** With the same textures, the two draws could be one. */
  canMerge: boolean;
}

export class DrawRuns {
  readonly #context: RuleContext;
  readonly #roles = new Map<Signature, Role>();
  readonly #changes = { pipeline: new Changes(), geometry: new Changes(), uniformBlock: new Changes() };
  readonly #uniforms = new Set<Uniform>();
  readonly #slots: SamplerSlot[] = [];
  /** Undefined where the next draw starts a run. */
  #lastDraw: Signature | undefined;
  #lastMode = 0;
  #draws = 0;
  #bound = new Set<Texture>();
  #boundEarlier = new Set<Texture>();

  constructor(context: RuleContext) {
    this.#context = context;
  }

  readonly end = (): void => {
    this.#lastDraw = undefined;
  };

  endFrame(): void {
    this.end();
    // An app that binds and never draws must not fill the set.
    this.#bound.clear();
  }

  readonly changed = ({ signature }: Call): void => {
    const { ledger, uniform } = this.#context.state;
    let role = this.#roles.get(signature);
    if (!role) this.#roles.set(signature, (role = roleOf(signature)));
    if (role === "textureBind") {
      if (typeof ledger.subject === "object") this.#bound.add(ledger.subject as Texture);
    } else if (!this.#lastDraw) {
      return;
    } else if (role === "uniform") {
      if (uniform!.target === undefined) this.#uniforms.add(uniform!);
    } else if (role !== "harmless") {
      const changes = this.#changes[role];
      for (let at = 0; at < ledger.size; at++) {
        if (!changes.has(ledger.cells[at])) changes.set(ledger.cells[at], ledger.before[at]);
      }
    }
  };

  /** Calls `onSwitch` where this draw goes on with a run, but samples other textures. */
  draw(call: Call, onSwitch: (call: Call, gap: Gap) => void): void {
    const { slots, slotCount } = this.#context.state;
    const before = this.#slots;
    const endsRun = this.#changes.pipeline.take();
    const changesGeometry = this.#changes.geometry.take();
    const changesBlock = this.#changes.uniformBlock.take();
    let switches = false;
    if (this.#lastDraw && !endsRun && before.length === slotCount && before[0].uniform === slots[0].uniform) {
      for (let at = 0; at < slotCount; at++) switches ||= before[at].texture !== slots[at].texture;
    }
    this.#draws++;
    if (switches) {
      onSwitch(call, {
        draw: this.#draws,
        before,
        after: slots.slice(0, slotCount),
        bound: this.#bound,
        boundEarlier: this.#boundEarlier,
        uniforms: this.#uniforms,
        changesGeometry,
        canMerge: !changesBlock && this.#canMerge(call, changesGeometry),
      });
    }
    before.length = slotCount;
    for (let at = 0; at < slotCount; at++) {
      const slot = (before[at] ??= { ...slots[at] });
      ({ uniform: slot.uniform, texture: slot.texture, sampling: slot.sampling } = slots[at]);
    }
    const spare = this.#boundEarlier;
    if (spare.size > 0) spare.clear();
    this.#boundEarlier = this.#bound;
    this.#bound = spare;
    if (this.#uniforms.size > 0) this.#uniforms.clear();
    this.#lastDraw = slotCount > 0 ? call.signature : undefined;
    this.#lastMode = call.args[0] as number;
  }

  #canMerge({ signature, args }: Call, changesGeometry: boolean): boolean {
    if (signature.core !== this.#lastDraw!.core || args[0] !== this.#lastMode) return false;
    let components = 0;
    for (const uniform of this.#uniforms) components += uniform.components * uniform.size;
    if (components === 0) return true;
    const vertices = args[signature.params.findIndex(({ name }) => name === "count")] as number;
    const isPlain = !/Instanced|^multi/.test(signature.core);
    return (
      isPlain &&
      components <= MOST_UNIFORM_COMPONENTS &&
      (!changesGeometry || vertices <= SMALL_MESH_VERTICES)
    );
  }
}
