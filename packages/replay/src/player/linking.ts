import { GL } from "@glscope/trace";

export interface ProgramSources {
  vertex: string;
  fragment: string;
}

const LONGEST_MESSAGE = 120;

/** Gives null on a lost context. */
export function compileShader(gl: WebGLRenderingContext, type: number, source: string): WebGLShader | null {
  const shader = gl.createShader(type);
  if (!shader) return null;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}

function compileStages(gl: WebGLRenderingContext, { vertex, fragment }: ProgramSources): WebGLShader[] {
  const shaders = [
    compileShader(gl, GL.VERTEX_SHADER, vertex),
    compileShader(gl, GL.FRAGMENT_SHADER, fragment),
  ];
  return shaders.filter((shader) => shader !== null);
}

/** Does not wait for the result. */
export function linkSources(gl: WebGLRenderingContext, program: WebGLProgram, sources: ProgramSources): void {
  const shaders = compileStages(gl, sources);
  for (const shader of shaders) gl.attachShader(program, shader);
  gl.linkProgram(program);
  for (const shader of shaders) {
    gl.detachShader(program, shader);
    gl.deleteShader(shader);
  }
}

/** The first complaint about the program's last link, or undefined where it linked. */
export function linkError(
  gl: WebGLRenderingContext,
  program: WebGLProgram,
  sources: ProgramSources,
): string | undefined {
  if (gl.getProgramParameter(program, GL.LINK_STATUS) !== false) return undefined;
  // The shaders went with the link, so their logs take another compile.
  const shaders = compileStages(gl, sources);
  const logs = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(program)];
  for (const shader of shaders) gl.deleteShader(shader);
  const lines = logs.join("\n").split("\n");
  const complaint = lines.find((line) => /\w/.test(line) && !line.startsWith("WARNING"));
  return complaint?.slice(0, LONGEST_MESSAGE) ?? "no message";
}
