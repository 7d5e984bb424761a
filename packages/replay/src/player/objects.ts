import { OBJECT_TYPES, type Call, type CallTo, type FunctionName, type ObjectType } from "@glscope/trace";
import type { PlayedContext } from "./context.js";
import { PlayedProgram, type PlayedShader, type ProgramEdit, type ProgramSources } from "./program.js";

export type EditProgram = (
  sources: ProgramSources,
  id: number,
  context: PlayedContext,
) => ProgramEdit | undefined;

type Handlers = { [Name in FunctionName]?: (call: CallTo<Name>, context: PlayedContext) => void };

/** Maps recorded ids to real objects, and plays the calls that build programs. */
export class Objects {
  readonly programs = new Map<number, PlayedProgram>();
  readonly #shaders = new Map<number, PlayedShader>();
  // Deleted objects stay, since GL treats them differently from null.
  readonly #handles = Object.fromEntries(OBJECT_TYPES.map((type) => [type, [] as unknown[]]));
  readonly #editProgram: EditProgram | undefined;

  readonly #handlers: Handlers = {
    createShader: ({ args: [type], result }) => {
      if (result) this.#shaders.set(result as number, { type, source: "" });
    },
    shaderSource: ({ args: [id, source] }) => {
      const shader = this.#shaders.get(id);
      if (shader) shader.source = source;
    },
    compileShader: ({ args: [id] }) => {
      const shader = this.#shaders.get(id);
      if (shader) shader.compiledSource = shader.source;
    },
    // A deleted shader lives on while it is attached, and can be detached.
    deleteShader: () => {},
    attachShader: ({ args: [program, id] }) => {
      const shader = this.#shaders.get(id);
      if (shader) this.programs.get(program)?.shaders.add(shader);
    },
    detachShader: ({ args: [program, id] }) => {
      const shader = this.#shaders.get(id);
      if (shader) this.programs.get(program)?.shaders.delete(shader);
    },
    createProgram: ({ result }, context) => {
      if (result) this.#addProgram(result as number, context);
    },
    linkProgram: ({ args: [id] }, context) => {
      this.programs.get(id)?.link((sources) => this.#editProgram?.(sources, id, context));
    },
    getUniformLocation: ({ args: [id, name], result }) => {
      const program = this.programs.get(id);
      program?.whenMatched(() =>
        this.set("uniformLocation", result as number, program.uniformLocation(name)),
      );
    },
    uniformBlockBinding: ({ args: [id, index, binding] }) => {
      const program = this.programs.get(id);
      program?.whenMatched(() => program.bindBlock(index, binding));
    },
  };

  constructor(editProgram?: EditProgram) {
    this.#editProgram = editProgram;
  }

  get(type: ObjectType, id: number): unknown {
    return this.#handles[type][id] ?? null;
  }

  set(type: ObjectType, id: number, handle: unknown): void {
    if (id !== 0) this.#handles[type][id] = handle;
  }

  /** The real objects of one type, by recorded id. */
  table(type: ObjectType): readonly unknown[] {
    return this.#handles[type];
  }

  /** What plays this function, where passing it on to GL would not do. */
  handler(core: string): ((call: Call, context: PlayedContext) => void) | undefined {
    return this.#handlers[core as FunctionName] as ReturnType<Objects["handler"]>;
  }

  /** Gives an object from before the recording an empty stand-in, which later calls can fill. */
  addStandIn(type: ObjectType, id: number, context: PlayedContext): void {
    // One that was partly rebuilt keeps what it has.
    if (this.get(type, id)) return;
    const { gl } = context;
    const createVertexArray = (): unknown =>
      context.note.webgl === 2
        ? gl.createVertexArray()
        : gl.getExtension("OES_vertex_array_object")?.createVertexArrayOES();
    const makers: Partial<Record<ObjectType, () => unknown>> = {
      buffer: gl.createBuffer,
      framebuffer: gl.createFramebuffer,
      query: gl.createQuery,
      renderbuffer: gl.createRenderbuffer,
      sampler: gl.createSampler,
      texture: gl.createTexture,
      transformFeedback: gl.createTransformFeedback,
      vertexArray: createVertexArray,
    };
    if (type === "sync") this.set(type, id, gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0));
    else if (type === "program") this.#addProgram(id, context);
    else this.set(type, id, makers[type]?.call(gl));
  }

  #addProgram(id: number, context: PlayedContext): void {
    const program = new PlayedProgram(context);
    this.programs.set(id, program);
    this.set("program", id, program.handle);
  }
}
