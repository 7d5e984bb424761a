// State that OES_draw_buffers_indexed keeps for each draw buffer.
import { GL, isEnumOf } from "@glscope/trace";
import type { ContextState } from "../context-state.js";
import type { Validity } from "../ledger.js";
import type { Handlers } from "./handler.js";

type Part = readonly (readonly [pname: number, component: number])[];

const single = (...pnames: number[]): Part => pnames.map((pname) => [pname, 0]);
const ENABLED = single(GL.BLEND);
const EQUATIONS = single(GL.BLEND_EQUATION_RGB, GL.BLEND_EQUATION_ALPHA);
const FACTORS = single(GL.BLEND_SRC_RGB, GL.BLEND_DST_RGB, GL.BLEND_SRC_ALPHA, GL.BLEND_DST_ALPHA);
const MASK: Part = [0, 1, 2, 3].map((component) => [GL.COLOR_WRITEMASK, component]);
const MOST_DRAW_BUFFERS = 16;

const CONSTANT_COLORS: number[] = [GL.CONSTANT_COLOR, GL.ONE_MINUS_CONSTANT_COLOR];
const CONSTANT_ALPHAS: number[] = [GL.CONSTANT_ALPHA, GL.ONE_MINUS_CONSTANT_ALPHA];
const DUAL_SOURCE = new Set<number>([
  GL.SRC1_COLOR_WEBGL,
  GL.SRC1_ALPHA_WEBGL,
  GL.ONE_MINUS_SRC1_COLOR_WEBGL,
  GL.ONE_MINUS_SRC1_ALPHA_WEBGL,
]);

/** Until now one set of cells stood for all draw buffers. */
function tellBuffersApart(state: ContextState): void {
  for (const [pname, component] of [...ENABLED, ...EQUATIONS, ...FACTORS, ...MASK]) {
    const value = state.parameter(pname, component).read();
    for (let buffer = 1; buffer < MOST_DRAW_BUFFERS; buffer++) {
      state.parameter(pname, component, buffer).assign(state.info.late ? undefined : value);
    }
  }
  state.blendTargets = Math.min(state.info.limits.MAX_DRAW_BUFFERS ?? Infinity, MOST_DRAW_BUFFERS);
}

/** With no `buffer`, sets all of them. */
function set(state: ContextState, part: Part, values: readonly (number | boolean)[], buffer?: number): void {
  if (buffer !== undefined) {
    if (!state.ledger.check(buffer < MOST_DRAW_BUFFERS && state.isBelow(buffer, "MAX_DRAW_BUFFERS"))) return;
    if (state.blendTargets === 1) tellBuffersApart(state);
  }
  const end = buffer === undefined ? state.blendTargets : buffer + 1;
  for (let target = buffer ?? 0; target < end; target++) {
    for (let at = 0; at < part.length; at++) {
      state.ledger.set(state.parameter(part[at][0], part[at][1], target), Number(values[at]));
    }
  }
}

function setEquations(state: ContextState, modes: number[], buffer?: number): void {
  const isCore = state.isWebGL2 || !modes.some((mode) => mode === GL.MIN || mode === GL.MAX);
  const areEnums = modes.every((mode) => isEnumOf("blendEquation", mode));
  if (state.ledger.check(areEnums && (isCore || state.offers("EXT_blend_minmax")))) {
    set(state, EQUATIONS, modes, buffer);
  }
}

function areFactors(state: ContextState, factors: number[]): Validity {
  const [source, destination, , alphaDestination] = factors;
  if (!factors.every((factor) => isEnumOf("blendFactor", factor))) return false;
  if (CONSTANT_COLORS.includes(source) && CONSTANT_ALPHAS.includes(destination)) return false;
  if (CONSTANT_ALPHAS.includes(source) && CONSTANT_COLORS.includes(destination)) return false;
  // WebGL 1 browsers differ on this one.
  const saturates = destination === GL.SRC_ALPHA_SATURATE || alphaDestination === GL.SRC_ALPHA_SATURATE;
  if (saturates && !state.isWebGL2) return undefined;
  return !factors.some((factor) => DUAL_SOURCE.has(factor)) || state.offers("WEBGL_blend_func_extended");
}

function setFactors(state: ContextState, factors: number[], buffer?: number): void {
  if (state.ledger.check(areFactors(state, factors))) set(state, FACTORS, factors, buffer);
}

function toggle(state: ContextState, capability: number, buffer: number, value: number): void {
  if (state.ledger.check(capability === GL.BLEND)) set(state, ENABLED, [value], buffer);
}

export const blending: Handlers = {
  blendEquation: (state, [mode]) => setEquations(state, [mode, mode]),
  blendEquationSeparate: (state, modes) => setEquations(state, modes),
  blendFunc: (state, [from, to]) => setFactors(state, [from, to, from, to]),
  blendFuncSeparate: (state, factors) => setFactors(state, factors),
  colorMask: (state, mask) => set(state, MASK, mask),
  enableiOES: (state, [capability, buffer]) => toggle(state, capability, buffer, 1),
  disableiOES: (state, [capability, buffer]) => toggle(state, capability, buffer, 0),
  blendEquationiOES: (state, [buffer, mode]) => setEquations(state, [mode, mode], buffer),
  blendEquationSeparateiOES: (state, [buffer, ...modes]) => setEquations(state, modes, buffer),
  blendFunciOES: (state, [buffer, from, to]) => setFactors(state, [from, to, from, to], buffer),
  blendFuncSeparateiOES: (state, [buffer, ...factors]) => setFactors(state, factors, buffer),
  colorMaskiOES: (state, [buffer, ...mask]) => set(state, MASK, mask, buffer),
};
