// The needless calls that each engine makes by itself, which its user can do little or nothing about.
import type { AppEngine } from "../../state/app-engine.js";

interface EngineHabits {
  /** Matches a function's core name, a space, and the name of what it sets. */
  own: RegExp;
  /** Where to look for any other needless call, besides the app's own. */
  others?: string;
}

const BINDS = "uniform|texParameter|activeTexture|bind|useProgram|viewport|scissor";
const RESET = "renderer.resetState() in each frame";

const startsWith = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join("|")})`);

const HABITS: Record<AppEngine, EngineHabits> = {
  "three.js": {
    own: startsWith(
      BINDS,
      "clearColor|frontFace|drawBuffers|framebuffer|vertexAttrib(I?Pointer|\\d)",
      "pixelStorei UNPACK_(FLIP|PREMULTIPLY|ALIGNMENT|COLORSPACE|ROW_LENGTH|SKIP_(PIXELS|ROWS))",
    ),
    others: RESET,
  },
  PixiJS: {
    own: startsWith(BINDS, "clear|stencil|colorMask|depthMask|blend|pixelStorei|(en|dis)able STENCIL_TEST"),
    others: RESET,
  },
  // These two forget what they have set, between frames or around custom layers, and so repeat anything.
  "Babylon.js": { own: /^/ },
  MapLibre: { own: /^/ },
};

export interface Advice {
  fix: string;
  /** The calls come from inside the engine. */
  isEngines: boolean;
}

/** `fix` is the advice for calls that the app makes itself. */
export function adviceFor(
  engine: AppEngine | undefined,
  core: string,
  subjects: string[],
  fix: string,
): Advice {
  if (!engine) return { fix, isEngines: false };
  const { own, others } = HABITS[engine];
  const calls = subjects.length > 0 ? subjects.map((subject) => `${core} ${subject}`) : [core];
  if (calls.every((call) => own.test(call))) {
    return {
      isEngines: true,
      fix: `${engine} makes such calls itself. Unless these are your own, you can't change them.`,
    };
  }
  return {
    isEngines: false,
    fix: `${engine} skips such calls: look for ${others}, or gl calls of your own. ${fix}`,
  };
}
