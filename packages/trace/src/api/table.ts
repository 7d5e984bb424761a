import { layoutText } from "../format/layout.js";
import { SIGNATURES } from "../generated/signatures.js";
import type { Signature } from "./types.js";

/** The table as a trace names it. A signature's position is its op in the traces that we write. */
export const LAYOUTS: readonly string[] = SIGNATURES.map(layoutText);

const opsByArity = new Map(SIGNATURES.map(({ name, params }, op) => [`${name}/${params.length}`, op]));
const byLayout = new Map(LAYOUTS.map((layout, op) => [layout, SIGNATURES[op]]));

export function findOp(name: string, argumentCount: number): number | undefined {
  return opsByArity.get(`${name}/${argumentCount}`);
}

export function findSignature(layout: string): Signature | undefined {
  return byLayout.get(layout);
}
