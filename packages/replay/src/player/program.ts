import { GL, type Note } from "@glscope/trace";

export interface ProgramSources {
  vertex: string;
  fragment: string;
}

/** Shaders to link in place of the app's. */
export interface ProgramEdit extends ProgramSources {
  /** What the edited shaders call one of the app's attributes or uniforms. */
  rename(name: string): string;
}

/** Shaders are kept as text and compiled at each link, since the app's may be gone by a second link. */
export interface PlayedShader {
  type: number;
  source: string;
  compiledSource?: string;
}

/** A real program that stands for a recorded one. Its variables are matched by name. */
export class PlayedProgram {
  readonly handle: WebGLProgram;
  readonly shaders = new Set<PlayedShader>();
  /** The edit that is linked now. */
  edit: ProgramEdit | undefined;
  /** The compiler's complaint, where an edit did not link and the app's own shaders took its place. */
  editError: string | undefined;

  readonly #gl: WebGL2RenderingContext;
  #sources: ProgramSources | undefined;
  #blockNames: string[] = [];

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.handle = gl.createProgram();
  }

  link(makeEdit: (sources: ProgramSources) => ProgramEdit | undefined): void {
    const stage = (type: number): string =>
      [...this.shaders].find((shader) => shader.type === type)?.compiledSource ?? "";
    this.#sources = { vertex: stage(GL.VERTEX_SHADER), fragment: stage(GL.FRAGMENT_SHADER) };
    this.edit = makeEdit(this.#sources);
    this.editError = undefined;
    this.#link();
  }

  /** Makes the program match what the app's link gave. */
  match(note: Note<"program">): void {
    const gl = this.#gl;
    this.#blockNames = note.blocks;
    const attributes = note.attributes.filter(({ location }) => location >= 0);
    const isMisplaced = attributes.some(({ name, location }) => {
      const actual = gl.getAttribLocation(this.handle, this.#rename(name));
      return actual >= 0 && actual !== location;
    });
    if (!isMisplaced) return;
    for (const { name, location } of attributes) {
      gl.bindAttribLocation(this.handle, location, this.#rename(name));
    }
    this.#link();
  }

  uniformLocation(name: string): WebGLUniformLocation | null {
    return this.#gl.getUniformLocation(this.handle, this.#rename(name));
  }

  bindBlock(recordedIndex: number, binding: number): void {
    const name = this.#blockNames.at(recordedIndex);
    if (name === undefined) return;
    this.#gl.uniformBlockBinding(this.handle, this.#gl.getUniformBlockIndex(this.handle, name), binding);
  }

  #rename(name: string): string {
    return this.edit?.rename(name) ?? name;
  }

  #link(): void {
    const gl = this.#gl;
    const sources = this.edit ?? this.#sources;
    if (!sources) return;
    const shaders = [
      compileShader(gl, GL.VERTEX_SHADER, sources.vertex),
      compileShader(gl, GL.FRAGMENT_SHADER, sources.fragment),
    ].filter((shader) => shader !== null);
    for (const shader of shaders) gl.attachShader(this.handle, shader);
    gl.linkProgram(this.handle);
    const editFailed = this.edit && !gl.getProgramParameter(this.handle, GL.LINK_STATUS);
    if (editFailed) {
      const logs = [
        ...shaders.map((shader) => gl.getShaderInfoLog(shader)),
        gl.getProgramInfoLog(this.handle),
      ];
      const lines = logs.join("\n").split("\n");
      this.editError = lines.find((line) => /\w/.test(line) && !line.startsWith("WARNING")) ?? "no message";
      this.edit = undefined;
    }
    for (const shader of shaders) {
      gl.detachShader(this.handle, shader);
      gl.deleteShader(shader);
    }
    if (editFailed) this.#link();
  }
}

/** Gives null on a lost context. */
export function compileShader(gl: WebGLRenderingContext, type: number, source: string): WebGLShader | null {
  const shader = gl.createShader(type);
  if (!shader) return null;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}
