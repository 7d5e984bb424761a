import { mkdirSync, writeFileSync } from "node:fs";
import type { Kind, Signature } from "../src/api/types.js";
import { readApi } from "./idl.js";

const DECODED_TYPES: Record<Kind, string> = {
  u: "number",
  i: "number",
  f: "number",
  l: "number",
  o: "number",
  b: "boolean",
  F: "Float32Array",
  I: "Int32Array",
  U: "Uint32Array",
  v: "Value",
};

function argumentTypes(signatures: Signature[]): string {
  const tuples = new Map<string, string[]>();
  for (const { name, core, params } of signatures) {
    if (name !== core) continue;
    const members = params.map(
      (param) => `${param.name}: ${param.text === "string" ? "string" : DECODED_TYPES[param.kind]}`,
    );
    tuples.set(name, [...(tuples.get(name) ?? []), `[${members.join(", ")}]`]);
  }
  return [...tuples].map(([name, forms]) => `  ${name}: ${forms.join(" | ")};`).join("\n");
}

/** Writes `src/generated`, which the rest of the workspace is built on. */
export function generateApi(): void {
  const { signatures, constants } = readApi();
  const folder = new URL("../src/generated/", import.meta.url);
  const banner = "// Generated from the WebGL IDL by scripts/generate.ts.";
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    new URL("constants.ts", folder),
    `${banner}\nexport const GL = ${JSON.stringify(constants, null, 2)} as const;\n`,
  );
  writeFileSync(
    new URL("signatures.ts", folder),
    `${banner}
import type { Signature } from "../api/types.js";
import type { Value } from "../format/values.js";

export const SIGNATURES: readonly Signature[] = [
${signatures.map((signature) => `  ${JSON.stringify(signature)},`).join("\n")}
];

/** The decoded arguments of each function. Objects are ids, and 0 is null. */
export interface ApiArguments {
${argumentTypes(signatures)}
}
`,
  );
}
