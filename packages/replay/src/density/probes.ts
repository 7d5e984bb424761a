import { GL } from "@glscope/trace";
import { instrument, type InstrumentedProgram } from "../glsl/instrument.js";
import type { Version } from "../glsl/preprocess.js";
import { MODE_UNIFORM } from "../glsl/probe.js";
import { companionUniform, samplerName } from "../glsl/samplers.js";
import { RewriteError } from "../glsl/tokens.js";
import type { PlayedContext } from "../player/context.js";
import { compileShader } from "../player/linking.js";
import type { PlayedProgram, ProgramSources } from "../player/program.js";
import type { Sampler } from "./resources.js";

/** A linked program that can measure. */
export interface Probe {
  mode: WebGLUniformLocation | null;
  discards: boolean;
  /** In the order of the program's samplers. A sampler with no filtered lookup has no companion. */
  samplers: { companion: WebGLUniformLocation | null; readsAsData: boolean }[];
}

/** Instruments one context's programs as they are linked. A string is the reason why one can't measure. */
export class Probes {
  readonly #context: PlayedContext;
  readonly #edits = new Map<number, InstrumentedProgram | string>();
  readonly #probes = new Map<number, Probe | string>();
  readonly #predefined = new Map<string, boolean>();

  constructor(context: PlayedContext) {
    this.#context = context;
  }

  edit(id: number, sources: ProgramSources): InstrumentedProgram | undefined {
    const { gl, note } = this.#context;
    this.#probes.delete(id);
    try {
      const edit = instrument(sources, { webgl: note.webgl, isPredefined: this.#isPredefined });
      if (note.webgl === 1) gl.getExtension("OES_standard_derivatives");
      this.#edits.set(id, edit);
      return edit;
    } catch (error) {
      // A RangeError is a stack overflow, from brackets nested thousands deep.
      if (!(error instanceof RewriteError || error instanceof RangeError)) throw error;
      this.#edits.set(id, `its shader ${error instanceof RewriteError ? error.message : "is too large"}`);
      return undefined;
    }
  }

  get(id: number, program: PlayedProgram | undefined, samplers: readonly Sampler[]): Probe | string {
    if (!this.#probes.has(id)) this.#probes.set(id, this.#locate(id, program, samplers));
    return this.#probes.get(id)!;
  }

  #locate(id: number, program: PlayedProgram | undefined, samplers: readonly Sampler[]): Probe | string {
    const edit = this.#edits.get(id) ?? "its shader is not in the recording";
    if (typeof edit === "string") return edit;
    if (!program?.edit)
      return `its shader does not compile once rewritten (${program?.editError?.slice(0, 120)})`;
    const { gl } = this.#context;
    return {
      mode: gl.getUniformLocation(program.handle, MODE_UNIFORM),
      discards: edit.discards,
      samplers: samplers.map(({ name }) => ({
        companion: gl.getUniformLocation(program.handle, companionUniform(edit.rename(name))),
        readsAsData: edit.dataSamplers.has(samplerName(edit.rename(name))),
      })),
    };
  }

  /** Only the compiler knows. A macro appears when its extension is enabled, so a "no" is not kept. */
  readonly #isPredefined = (name: string, version: Version): boolean => {
    const key = `${name} ${version}`;
    if (this.#predefined.get(key)) return true;
    const { gl } = this.#context;
    const header = version === 300 ? "#version 300 es\n" : "";
    const shader = compileShader(
      gl,
      GL.FRAGMENT_SHADER,
      `${header}#ifndef ${name}\n#error\n#endif\nvoid main() {}`,
    );
    const isDefined = !!shader && (gl.getShaderParameter(shader, GL.COMPILE_STATUS) as boolean);
    gl.deleteShader(shader);
    this.#predefined.set(key, isDefined);
    return isDefined;
  };
}
