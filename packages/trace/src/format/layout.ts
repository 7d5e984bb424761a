import type { Kind, Signature } from "../api/types.js";

/** All that is needed to write or read a call. As text: `getParameter(u)v*`, where `*` means timed. */
export interface Layout {
  name: string;
  args: Kind[];
  result: Kind | undefined;
  timed: boolean;
}

export const LAYOUT_PATTERN = /^(\w{1,80})\(([uifbloFIUv]{0,20})\)([uifbloFIUv]?)(\*?)$/;

export function layoutText({ name, params, result, timed }: Signature): string {
  return `${name}(${params.map((param) => param.kind).join("")})${result?.kind ?? ""}${timed ? "*" : ""}`;
}

export function parseLayout(text: string): Layout {
  const [, name, args, result, timed] = LAYOUT_PATTERN.exec(text)!;
  return { name, args: [...args] as Kind[], result: (result || undefined) as Kind, timed: timed === "*" };
}
