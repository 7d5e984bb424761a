import { GL, type Call, type Note, type ObjectType } from "@glscope/trace";
import { LOAD_THE_TAG_FIRST } from "../../player/omissions.js";
import type { DrawState } from "./draw-state.js";
import { dispatch, type Handlers } from "./handlers.js";

/** Stands for the element buffer among a vertex array's attributes. */
const ELEMENTS = -1;

function reasonFor(what: string, detail: string | undefined): string {
  const why = detail ? ` (${detail})` : "";
  return `${what} is older than the recording and could not be recovered${why}; ${LOAD_THE_TAG_FIRST}`;
}

/** After a late attach: which objects the trace does not hold, and which draws depend on them. */
export class Gaps {
  readonly #state: DrawState;
  /** The reason to give, by type and then by id. */
  readonly #unknown = new Map<ObjectType, Map<number, string>>();
  /** The buffer of each attribute, by vertex array. */
  readonly #vertexBuffers = new Map<number, Map<number, number>>();
  readonly #uniformBuffers = new Map<number, number>();
  readonly #boundBuffers = new Map<number, number>();
  #vertexArray = 0;

  readonly #handlers: Handlers = {
    bindVertexArray: ([id]) => (this.#vertexArray = id),
    bindBuffer: ([target, id]) => {
      if (target === GL.ELEMENT_ARRAY_BUFFER) this.#attributes.set(ELEMENTS, id);
      else this.#boundBuffers.set(target, id);
    },
    bindBufferBase: ([target, index, id]) => this.#bindIndexed(target, index, id),
    bindBufferRange: ([target, index, id]) => this.#bindIndexed(target, index, id),
    vertexAttribPointer: ([index]) => this.#attributes.set(index, this.#bound(GL.ARRAY_BUFFER)),
    vertexAttribIPointer: ([index]) => this.#attributes.set(index, this.#bound(GL.ARRAY_BUFFER)),
    bufferData: ([target]) => this.#unknown.get("buffer")?.delete(this.#bound(target)),
  };

  constructor(state: DrawState) {
    this.#state = state;
  }

  add({ objectType, id, reason }: Note<"unknownOrigin">): void {
    const noun = objectType.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    this.#mark(objectType, id, reasonFor(`a ${noun} that it is drawn with`, reason));
  }

  apply(call: Call): void {
    const { category } = call.signature;
    const state = this.#state;
    if (category === "uniform") {
      const reason = this.#reason("uniformLocation", call.args[0] as number);
      if (reason) this.#mark("program", state.program, reason);
    } else if (category === "clear") {
      // A render target that is drawn anew in each frame owes nothing to the time before.
      for (const id of state.target?.textures ?? []) this.#unknown.get("texture")?.delete(id);
    } else if (category === "draw") {
      const reason = this.ofDraw();
      if (reason) for (const id of state.target?.textures ?? []) this.#mark("texture", id, reason);
    } else {
      dispatch(this.#handlers, call);
    }
  }

  /** It is then not even known which textures a draw reads. */
  get isProgramUnknown(): boolean {
    return this.#reason("program", this.#state.program) !== undefined;
  }

  /** Why a draw in the present state can't be replayed as the app made it. */
  ofDraw(): string | undefined {
    if (this.#unknown.size === 0) return undefined;
    const state = this.#state;
    const buffers = [...this.#attributes.values(), ...this.#uniformBuffers.values()];
    const reasons = [
      this.#reason("program", state.program),
      this.#reason("framebuffer", state.drawFramebuffer),
      this.#reason("vertexArray", this.#vertexArray),
      ...buffers.map((id) => this.#reason("buffer", id)),
      ...state.samplers.map((sampler) => this.#reason("texture", state.textureOf(sampler)?.id ?? 0)),
    ];
    return reasons.find((reason) => reason !== undefined);
  }

  get #attributes(): Map<number, number> {
    if (!this.#vertexBuffers.has(this.#vertexArray)) this.#vertexBuffers.set(this.#vertexArray, new Map());
    return this.#vertexBuffers.get(this.#vertexArray)!;
  }

  #bound(target: number): number {
    return (
      (target === GL.ELEMENT_ARRAY_BUFFER
        ? this.#attributes.get(ELEMENTS)
        : this.#boundBuffers.get(target)) ?? 0
    );
  }

  #bindIndexed(target: number, index: number, id: number): void {
    this.#boundBuffers.set(target, id);
    if (target === GL.UNIFORM_BUFFER) this.#uniformBuffers.set(index, id);
  }

  #mark(type: ObjectType, id: number, reason: string): void {
    if (!this.#unknown.has(type)) this.#unknown.set(type, new Map());
    if (!this.#reason(type, id)) this.#unknown.get(type)!.set(id, reason);
  }

  #reason(type: ObjectType, id: number): string | undefined {
    return this.#unknown.get(type)?.get(id);
  }
}
