import { GL } from "@glscope/trace";
import { Vanishes } from "../../glsl/probe.js";
import type { DrawState } from "../state/draw-state.js";

/** How a draw's fragments lie over what is already there. */
export interface Layering {
  /** From this alpha up, a fragment hides what is below it. */
  hidesAt: number;
  vanishes: number;
}

// Stand-ins for the infinities, which not every GPU has.
const ALWAYS = -1e30;
const NEVER = 1e30;
const OPAQUE_ALPHA = 0.998;

export const OPAQUE: Layering = { hidesAt: ALWAYS, vanishes: Vanishes.never };
const SEE_THROUGH: Layering = { hidesAt: NEVER, vanishes: Vanishes.never };

/** Where the state leaves any doubt, a fragment counts as visible and hides nothing. */
export function layeringOf(state: DrawState): Layering {
  const { enabled, colorMask } = state;
  if (!colorMask[0] || !colorMask[1] || !colorMask[2]) return SEE_THROUGH;
  if (!enabled.has(GL.BLEND)) {
    return enabled.has(GL.SAMPLE_ALPHA_TO_COVERAGE) ? { ...SEE_THROUGH, hidesAt: OPAQUE_ALPHA } : OPAQUE;
  }
  const [source, destination] = state.blendFactors;
  const [equation] = state.blendEquations;
  if (equation !== GL.FUNC_ADD || (source !== GL.ONE && source !== GL.SRC_ALPHA)) return SEE_THROUGH;
  if (destination === GL.ZERO) return OPAQUE;
  if (destination !== GL.ONE && destination !== GL.ONE_MINUS_SRC_ALPHA) return SEE_THROUGH;
  return {
    hidesAt: destination === GL.ONE ? NEVER : OPAQUE_ALPHA,
    vanishes: source === GL.ONE ? Vanishes.atZeroColor : Vanishes.atZeroAlpha,
  };
}
