// Notices calls that no wrapper sees, made through methods that the app saved before the shim came.
// State is read after each recorded call and again before the next: a difference was not our doing.
import { bare, type Gl } from "./bare.js";

const FIRST_FRAMES = 3;
const CALLS_IN_FIRST_FRAMES = 3000;
const FRAMES_BETWEEN_AUDITS = 240;
const CALLS_IN_LATER_FRAMES = 300;

/** By the function that changes it. Browsers answer all of these without asking the GPU. */
const WATCHED: Record<string, (gl: Gl, webgl: number) => unknown> = {
  bindVertexArray: (gl, webgl) =>
    webgl === 2
      ? gl.getParameter(gl.VERTEX_ARRAY_BINDING)
      : gl.getVertexAttrib(0, gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING),
  useProgram: (gl) => gl.getParameter(gl.CURRENT_PROGRAM),
  bindFramebuffer: (gl) => gl.getParameter(gl.FRAMEBUFFER_BINDING),
  bindBuffer: (gl) => gl.getParameter(gl.ARRAY_BUFFER_BINDING),
  activeTexture: (gl) => gl.getParameter(gl.ACTIVE_TEXTURE),
  bindTexture: (gl) => gl.getParameter(gl.TEXTURE_BINDING_2D),
  enable: (gl) =>
    [gl.BLEND, gl.DEPTH_TEST, gl.CULL_FACE, gl.SCISSOR_TEST].map((cap) => gl.isEnabled(cap)).join(),
};
const WATCHED_NAMES = Object.keys(WATCHED);

export class Audit {
  readonly #gl: Gl;
  readonly #webgl: number;
  readonly #firstFrame: number;
  readonly #reported = new Set<string>();
  #frame = -1;
  #callsLeft = 0;
  #expected: unknown[] | undefined;

  constructor(gl: Gl, webgl: number, firstFrame: number) {
    this.#gl = gl;
    this.#webgl = webgl;
    this.#firstFrame = firstFrame;
  }

  /** While this holds, every call must come through `before` and `after`. */
  get isRunning(): boolean {
    return this.#expected !== undefined;
  }

  /** Returns the functions that were newly seen to bypass us. */
  before(): string[] {
    const expected = this.#expected;
    if (!expected || bare(this.#gl).isContextLost()) return [];
    const actual = this.#read();
    const changed = WATCHED_NAMES.filter(
      (name, index) => actual[index] !== expected[index] && !this.#reported.has(name),
    );
    changed.forEach((name) => this.#reported.add(name));
    return changed;
  }

  after(frame: number): void {
    if (frame !== this.#frame) {
      this.#frame = frame;
      const age = frame - this.#firstFrame;
      if (age < FIRST_FRAMES) this.#callsLeft = CALLS_IN_FIRST_FRAMES;
      else this.#callsLeft = age % FRAMES_BETWEEN_AUDITS === 0 ? CALLS_IN_LATER_FRAMES : 0;
    }
    this.#expected = this.#callsLeft-- > 0 && !bare(this.#gl).isContextLost() ? this.#read() : undefined;
  }

  /** State has changed for a reason that we know. */
  reset(): void {
    this.#expected = undefined;
  }

  #read(): unknown[] {
    return Object.values(WATCHED).map((read) => read(bare(this.#gl), this.#webgl));
  }
}
