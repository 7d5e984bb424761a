import type { ProgramEdit, ProgramSources } from "../player/program.js";
import { flatten, outline, type Item } from "./outline.js";
import { preprocess, type IsPredefined } from "./preprocess.js";
import { DEFERRED_DISCARD, PROBE, probeMain } from "./probe.js";
import { SamplerRewriter } from "./samplers.js";
import { outerNames, print, RewriteError, split } from "./tokens.js";
import { nameIn300, upgradeItems, upgradeTokens } from "./upgrade.js";

export interface Compiler {
  webgl: 1 | 2;
  isPredefined: IsPredefined;
}

export interface InstrumentedProgram extends ProgramEdit {
  /** The samplers read by `texelFetch` or in the vertex stage, by their renamed `samplerName`. */
  dataSamplers: Set<string>;
  discards: boolean;
}

interface Stage {
  header: string[];
  samplers: SamplerRewriter;
  is300: boolean;
  isUpgraded: boolean;
}

function rewriteStage(source: string, stage: "vertex" | "fragment", compiler: Compiler): Stage {
  const { version, extensions, tokens } = preprocess(source, compiler.isPredefined);
  // A derivative of a 16-bit coordinate is mostly rounding.
  const precise = tokens.map((token) => (token === "mediump" || token === "lowp" ? "highp" : token));
  const isUpgraded = version === 100 && compiler.webgl === 2;
  const is300 = isUpgraded || version === 300;
  const items = isUpgraded ? upgradeItems(outline(upgradeTokens(precise, stage)), stage) : outline(precise);
  const header = is300 ? ["#version 300 es", ...extensions] : [...extensions];
  if (!is300 && stage === "fragment") header.push("#extension GL_OES_standard_derivatives : enable");
  return { header, samplers: new SamplerRewriter(items, stage), is300, isUpgraded };
}

/** The output that goes to the first draw buffer, in GLSL ES 3.00. */
function firstOutput(items: readonly Item[]): string | undefined {
  const outputs = items.flatMap((item) =>
    item.type === "declaration" && item.tokens.includes("out") ? [item.tokens] : [],
  );
  if (outputs.length === 0) return undefined;
  const first = outputs.find((tokens) => !/\b(location|index) = (?!0\b)/.test(tokens.join(" ")));
  if (!first?.includes("vec4")) throw new RewriteError("has no vec4 as its first output");
  const [declarator] = split(first.slice(first.indexOf("vec4") + 1), ",");
  const name = declarator[outerNames(declarator)[0]];
  return declarator.includes("[") ? `${name}[0]` : name;
}

/** A loop may count on its discard to end, so a shader with an open-ended one keeps them all. */
function deferDiscards(tokens: string[]): string[] {
  if (tokens.includes("while") || /\bfor \( [^;]*; (true )?;/.test(tokens.join(" "))) return tokens;
  return tokens.map((token) => (token === "discard" ? DEFERRED_DISCARD : token));
}

/**
 * Rewrites a program so that it draws as before, or, when its mode uniform says so, writes the texel
 * density of its lookups. Throws a `RewriteError` where it can't.
 */
export function instrument(sources: ProgramSources, compiler: Compiler): InstrumentedProgram {
  const vertex = rewriteStage(sources.vertex, "vertex", compiler);
  const fragment = rewriteStage(sources.fragment, "fragment", compiler);
  const items = fragment.samplers.items.map((item) =>
    item.type === "function" && item.name === "main" ? { ...item, name: "glscopeMain" } : item,
  );
  const tokens = flatten(items);
  const builtInOutput = tokens.includes("gl_FragData") ? "gl_FragData[0]" : "gl_FragColor";
  const output = fragment.is300 ? firstOutput(items) : builtInOutput;
  return {
    vertex: [...vertex.header, print(flatten(vertex.samplers.items))].join("\n"),
    fragment: [
      ...fragment.header,
      PROBE,
      output ? "" : "out vec4 glscopeColor;",
      print(deferDiscards(tokens)),
      probeMain(output ?? "glscopeColor"),
    ].join("\n"),
    rename: fragment.isUpgraded ? nameIn300 : (name) => name,
    dataSamplers: new Set([...vertex.samplers.readsAsData(), ...fragment.samplers.readsAsData()]),
    discards: tokens.includes("discard"),
  };
}
