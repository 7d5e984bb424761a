import { GL } from "@glscope/trace";
import { MAX_SLOT } from "../glsl/probe.js";
import type { PlayedContext } from "../player/context.js";
import { withPixelStore } from "../player/payloads.js";
import type { Target } from "./resources.js";
import { sizedTexture, type Slot } from "./tally.js";

/** Up to here each draw has slots of its own. The rest are kept for textures that have none yet. */
const SLOTS_FOR_DRAWS = 3000;
const MAX_SLOTS_IN_DRAW = 256;

/** The mirror of a depth and stencil buffer. It outlives a mirror, since passes can share one. */
export interface MirrorDepth {
  renderbuffer: WebGLRenderbuffer;
  /** The buffer bits whose contents match the app's, because this frame cleared them. */
  known: number;
}

export function createMirrorDepth(
  { gl }: PlayedContext,
  { width, height }: Target,
  known: number,
): MirrorDepth {
  const bound = gl.getParameter(GL.RENDERBUFFER_BINDING) as WebGLRenderbuffer | null;
  const renderbuffer = gl.createRenderbuffer();
  gl.bindRenderbuffer(GL.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorage(GL.RENDERBUFFER, GL.DEPTH_STENCIL, width, height);
  gl.bindRenderbuffer(GL.RENDERBUFFER, bound);
  return { renderbuffer, known };
}

/** A stand-in for one of the app's targets during one pass. Its pixels hold measurements. */
export class Mirror {
  readonly target: Target;
  readonly depth: MirrorDepth | undefined;
  readonly slots: Slot[] = [];

  readonly #context: PlayedContext;
  readonly #framebuffer: WebGLFramebuffer;
  readonly #texture: WebGLTexture;
  readonly #latestSlots = new Map<string, number>();

  constructor(context: PlayedContext, target: Target, depth: MirrorDepth | undefined) {
    const { gl, drawTarget } = context;
    const { width, height } = target;
    this.#context = context;
    this.target = target;
    this.depth = depth;

    const bound = gl.getParameter(GL.TEXTURE_BINDING_2D) as WebGLTexture | null;
    this.#texture = gl.createTexture();
    gl.bindTexture(GL.TEXTURE_2D, this.#texture);
    // Unlike texImage2D, texStorage2D does not read a bound pixel buffer.
    if (context.note.webgl === 2) gl.texStorage2D(GL.TEXTURE_2D, 1, GL.RGBA8, width, height);
    else gl.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, height, 0, GL.RGBA, GL.UNSIGNED_BYTE, null);
    gl.bindTexture(GL.TEXTURE_2D, bound);

    this.#framebuffer = gl.createFramebuffer();
    this.whileBound(() => {
      gl.framebufferTexture2D(drawTarget, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, this.#texture, 0);
      if (!depth) return;
      gl.framebufferRenderbuffer(
        drawTarget,
        GL.DEPTH_STENCIL_ATTACHMENT,
        GL.RENDERBUFFER,
        depth.renderbuffer,
      );
    });
  }

  get isFull(): boolean {
    return this.slots.length + MAX_SLOTS_IN_DRAW > MAX_SLOT;
  }

  /** The number by which pixels will name this texture. */
  addSlot(slot: Slot): number {
    const key = sizedTexture(slot);
    if (this.slots.length < SLOTS_FOR_DRAWS || !this.#latestSlots.has(key)) {
      this.#latestSlots.set(key, this.slots.push(slot));
    }
    return this.#latestSlots.get(key)!;
  }

  whileBound(action: () => void, target: number = this.#context.drawTarget): void {
    const { gl } = this.#context;
    const binding = target === GL.READ_FRAMEBUFFER ? GL.READ_FRAMEBUFFER_BINDING : GL.FRAMEBUFFER_BINDING;
    const bound = gl.getParameter(binding) as WebGLFramebuffer | null;
    gl.bindFramebuffer(target, this.#framebuffer);
    action();
    gl.bindFramebuffer(target, bound);
  }

  /** Gives undefined where the GPU could not make the mirror. */
  read(): Uint32Array | undefined {
    const { gl, note } = this.#context;
    const { width, height } = this.target;
    const isWebgl2 = note.webgl === 2;
    const target = isWebgl2 ? GL.READ_FRAMEBUFFER : GL.FRAMEBUFFER;
    const layout: [number, number][] = [[GL.PACK_ALIGNMENT, 4]];
    if (isWebgl2) layout.push([GL.PACK_ROW_LENGTH, 0], [GL.PACK_SKIP_PIXELS, 0], [GL.PACK_SKIP_ROWS, 0]);
    const packBuffer = isWebgl2
      ? (gl.getParameter(GL.PIXEL_PACK_BUFFER_BINDING) as WebGLBuffer | null)
      : null;

    let pixels: Uint32Array | undefined;
    if (packBuffer) gl.bindBuffer(GL.PIXEL_PACK_BUFFER, null);
    this.whileBound(() => {
      if (gl.checkFramebufferStatus(target) !== GL.FRAMEBUFFER_COMPLETE) return;
      const bytes = new Uint8Array(width * height * 4);
      withPixelStore(gl, layout, () => gl.readPixels(0, 0, width, height, GL.RGBA, GL.UNSIGNED_BYTE, bytes));
      pixels = new Uint32Array(bytes.buffer);
    }, target);
    if (packBuffer) gl.bindBuffer(GL.PIXEL_PACK_BUFFER, packBuffer);
    return pixels;
  }

  dispose(): void {
    this.#context.gl.deleteFramebuffer(this.#framebuffer);
    this.#context.gl.deleteTexture(this.#texture);
  }
}
