// Tells which engine drives a context, from the marks that it leaves in its shaders.
import type { Note } from "@glscope/trace";

export type AppEngine = "three.js" | "PixiJS" | "Babylon.js" | "MapLibre";

const SOURCE_MARKS: [AppEngine, RegExp][] = [
  ["three.js", /^#define SHADER_TYPE \w+\s+#define SHADER_NAME|^uniform bool isOrthographic;/m],
  ["PixiJS", /^#define SHADER_NAME \S+-(vertex|fragment)(-\d+)?$|\buWorldTransformMatrix\b/m],
  ["Babylon.js", /^#define SHADER_NAME (vertex|fragment):/m],
  ["MapLibre", /\bvec4 projectTile\(/],
];

/** After a late attach there may be no source. A program needs all of a row's uniforms or blocks. */
const NAME_MARKS: [AppEngine, string[]][] = [
  ["three.js", ["modelViewMatrix", "projectionMatrix", "diffuse", "opacity"]],
  ["PixiJS", ["uProjectionMatrix", "uWorldTransformMatrix"]],
  ["Babylon.js", ["Scene", "Material", "Mesh"]],
  ["Babylon.js", ["viewProjection", "vEyePosition"]],
  ["MapLibre", ["u_projection_matrix", "u_opacity"]],
];

export function engineOfSource(source: string): AppEngine | undefined {
  return SOURCE_MARKS.find(([, mark]) => mark.test(source))?.[0];
}

export function engineOfProgram({ uniforms, blocks }: Note<"program">): AppEngine | undefined {
  const names = new Set([...uniforms.map(({ name }) => name), ...blocks]);
  return NAME_MARKS.find(([, marks]) => marks.every((mark) => names.has(mark)))?.[0];
}
