import { GL, type Call, type CallTo, type Event, type FunctionName, type Note } from "@glscope/trace";
import { Resources, type Sampler, type Target, type Texture } from "./resources.js";

type Handlers = { [Name in FunctionName]?: (args: CallTo<Name>["args"], call: Call) => void };

/** The state that decides what a draw samples, where it lands, and what it hides. */
export class DrawState {
  readonly note: Note<"context">;
  readonly canvas: { width: number; height: number };
  readonly enabled = new Set<number>();
  program = 0;
  drawFramebuffer = 0;
  readFramebuffer = 0;
  // Blending and the colour mask are those of the first draw buffer.
  blend = { source: GL.ONE as number, destination: GL.ZERO as number, equation: GL.FUNC_ADD as number };
  colorMask: [boolean, boolean, boolean, boolean] = [true, true, true, true];
  depthMask = true;
  depthFunction: number = GL.LESS;
  stencilMasks = { front: 0xffffffff, back: 0xffffffff };
  /** Transform feedback is active and not paused. */
  capturesVertices = false;

  readonly #resources = new Resources();
  /** By target, and then by unit. */
  readonly #bindings = new Map<number, Map<number, Texture | undefined>>();
  #unit = 0;
  #renderbuffer = 0;

  readonly #handlers: Handlers = {
    activeTexture: ([unit]) => (this.#unit = unit - GL.TEXTURE0),
    bindTexture: ([target, id]) => {
      const texture = this.#resources.texture(id, target);
      // GL refuses a texture that was deleted, or first bound to another target.
      if (texture && (texture.isDeleted || texture.target !== target)) return;
      if (!this.#bindings.has(target)) this.#bindings.set(target, new Map());
      this.#bindings.get(target)!.set(this.#unit, texture);
    },
    deleteTexture: ([id]) => this.#resources.deleteTexture(id),
    texImage2D: (args) => {
      if (args.length !== 6) return this.#define(args[0], args[1], args[3], args[4]);
      const source = args[5] as { width?: number; height?: number } | null;
      this.#define(args[0], args[1], source?.width ?? 0, source?.height ?? 0);
    },
    texImage3D: ([target, level, , width, height]) => this.#define(target, level, width, height),
    compressedTexImage2D: ([target, level, , width, height]) => this.#define(target, level, width, height),
    compressedTexImage3D: ([target, level, , width, height]) => this.#define(target, level, width, height),
    copyTexImage2D: ([target, level, , , , width, height]) => this.#define(target, level, width, height),
    texStorage2D: ([target, , , width, height]) => this.#define(target, 0, width, height, true),
    texStorage3D: ([target, , , width, height]) => this.#define(target, 0, width, height, true),

    useProgram: ([id]) => (this.program = id),
    linkProgram: ([id]) => this.#resources.samplers.delete(id),
    getUniformLocation: ([id, name], { result }) => this.#resources.locate(result as number, id, name),
    uniform1i: ([location, unit]) => this.#resources.setUnits(location, this.program, [unit]),
    uniform1iv: ([location, units]) => this.#resources.setUnits(location, this.program, units),

    bindFramebuffer: ([target, id]) => {
      if (target !== GL.READ_FRAMEBUFFER) this.drawFramebuffer = id;
      if (target !== GL.DRAW_FRAMEBUFFER) this.readFramebuffer = id;
    },
    deleteFramebuffer: ([id]) => {
      if (this.drawFramebuffer === id) this.drawFramebuffer = 0;
      if (this.readFramebuffer === id) this.readFramebuffer = 0;
    },
    bindRenderbuffer: ([, id]) => (this.#renderbuffer = id),
    renderbufferStorage: ([, , width, height]) =>
      this.#resources.sizeRenderbuffer(this.#renderbuffer, width, height),
    renderbufferStorageMultisample: ([, , , width, height]) =>
      this.#resources.sizeRenderbuffer(this.#renderbuffer, width, height),
    framebufferRenderbuffer: ([target, point, , id]) =>
      this.#resources.attach(this.#framebuffer(target), point, {
        type: "renderbuffer",
        id,
        level: 0,
        layer: 0,
      }),
    framebufferTexture2D: ([target, point, layer, id, level]) =>
      this.#attachTexture(target, point, id, level, layer),
    framebufferTextureLayer: (args) => this.#attachTexture(...args),
    framebufferTextureMultiviewOVR: ([target, point, id, level, layer]) =>
      this.#attachTexture(target, point, id, level, layer),

    enable: ([capability]) => this.enabled.add(capability),
    disable: ([capability]) => this.enabled.delete(capability),
    enableiOES: ([capability, buffer]) => buffer === 0 && this.enabled.add(capability),
    disableiOES: ([capability, buffer]) => buffer === 0 && this.enabled.delete(capability),
    blendFunc: ([source, destination]) => this.#setFactors(0, source, destination),
    blendFuncSeparate: ([source, destination]) => this.#setFactors(0, source, destination),
    blendFunciOES: (args) => this.#setFactors(...args),
    blendFuncSeparateiOES: ([buffer, source, destination]) => this.#setFactors(buffer, source, destination),
    blendEquation: ([equation]) => (this.blend.equation = equation),
    blendEquationSeparate: ([equation]) => (this.blend.equation = equation),
    blendEquationiOES: ([buffer, equation]) => buffer === 0 && (this.blend.equation = equation),
    blendEquationSeparateiOES: ([buffer, equation]) => buffer === 0 && (this.blend.equation = equation),
    colorMask: (mask) => (this.colorMask = [...mask]),
    colorMaskiOES: ([buffer, ...mask]) => buffer === 0 && (this.colorMask = mask),
    depthMask: ([flag]) => (this.depthMask = flag),
    depthFunc: ([comparison]) => (this.depthFunction = comparison),
    stencilMask: ([mask]) => (this.stencilMasks = { front: mask, back: mask }),
    stencilMaskSeparate: ([face, mask]) => {
      if (face !== GL.BACK) this.stencilMasks.front = mask;
      if (face !== GL.FRONT) this.stencilMasks.back = mask;
    },

    beginTransformFeedback: () => (this.capturesVertices = true),
    resumeTransformFeedback: () => (this.capturesVertices = true),
    pauseTransformFeedback: () => (this.capturesVertices = false),
    endTransformFeedback: () => (this.capturesVertices = false),
    drawingBufferStorage: ([, width, height]) => Object.assign(this.canvas, { width, height }),
  };

  constructor(note: Note<"context">) {
    this.note = note;
    this.canvas = { width: note.width, height: note.height };
  }

  apply(call: Call): void {
    const handler = this.#handlers[call.signature.core as FunctionName];
    (handler as ((args: unknown, call: Call) => void) | undefined)?.(call.args, call);
  }

  applyNote(note: Note): void {
    if (note.type === "resize") Object.assign(this.canvas, { width: note.width, height: note.height });
    if (note.type === "program") this.#resources.describeProgram(note);
  }

  /** The current program's active samplers, each element of an array on its own. */
  get samplers(): readonly Sampler[] {
    return this.#resources.samplers.get(this.program) ?? [];
  }

  textureOf(sampler: Sampler): Texture | undefined {
    return this.#bound(sampler.target, sampler.unit);
  }

  /** Where draws land now. A framebuffer with no attachment gives undefined. */
  get target(): Target | undefined {
    if (this.drawFramebuffer !== 0) return this.#resources.target(this.drawFramebuffer);
    const { depth, stencil } = this.note.attributes;
    const depthKey = depth || stencil ? "canvas" : undefined;
    return { ...this.canvas, key: "canvas", depthKey, hasDepth: !!depth, hasStencil: !!stencil };
  }

  #bound(target: number, unit: number): Texture | undefined {
    const texture = this.#bindings.get(target)?.get(unit);
    return texture?.isDeleted ? undefined : texture;
  }

  #define(target: number, level: number, width: number, height: number, isImmutable = false): void {
    const isFace = target >= GL.TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL.TEXTURE_CUBE_MAP_NEGATIVE_Z;
    const texture = this.#bound(isFace ? GL.TEXTURE_CUBE_MAP : target, this.#unit);
    if (texture && level === 0 && !texture.isImmutable)
      Object.assign(texture, { width, height, isImmutable });
  }

  #framebuffer(target: number): number {
    return target === GL.READ_FRAMEBUFFER ? this.readFramebuffer : this.drawFramebuffer;
  }

  #attachTexture(target: number, point: number, id: number, level: number, layer: number): void {
    this.#resources.attach(this.#framebuffer(target), point, { type: "texture", id, level, layer });
  }

  #setFactors(buffer: number, source: number, destination: number): void {
    if (buffer === 0) Object.assign(this.blend, { source, destination });
  }
}

/** Each context's `DrawState`, by id. */
export class DrawStates extends Map<number, DrawState> {
  applyEvent({ note, context }: Event): void {
    const state = this.get(context);
    if (note.type === "context") this.set(context, new DrawState(note));
    else if (state && note.type === "restored")
      this.set(context, new DrawState({ ...state.note, ...state.canvas }));
    else state?.applyNote(note);
  }
}

/** The call copies pixels from the read framebuffer to a place where later draws can use them. */
export function copiesPixels({ signature: { core }, args }: Call): boolean {
  if (core === "readPixels") return typeof args[6] === "number";
  return core === "blitFramebuffer" || core.startsWith("copyTex");
}
