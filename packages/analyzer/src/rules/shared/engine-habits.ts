// The needless calls that each engine makes by itself, which its user can do little or nothing about.
import type { AppEngine } from "../../state/app-engine.js";

interface EngineHabits {
  /** Matches a function's core name, a space, and the name of what it sets. */
  own: RegExp;
  /** What the user can do about those, if anything. */
  setting?: string;
  /** Where to look for any other needless call. */
  others: string;
}

const HABITS: Record<AppEngine, EngineHabits> = {
  "three.js": {
    own: /^(uniform|texParameter|activeTexture|bind(Texture|Buffer|Framebuffer|VertexArray)|useProgram|viewport|scissor|clearColor|frontFace|drawBuffers|framebuffer|vertexAttrib(I?Pointer|\d)|pixelStorei UNPACK_(FLIP|PREMULTIPLY|ALIGNMENT|COLORSPACE|ROW_LENGTH|SKIP_(PIXELS|ROWS)))/,
    others:
      "three.js skips such calls: look for renderer.resetState() in each frame, or gl calls of your own.",
  },
  PixiJS: {
    own: /^(uniform|texParameter|activeTexture|bind|useProgram|viewport|scissor|clear|stencil|colorMask|depthMask|blend|pixelStorei|(en|dis)able STENCIL_TEST)/,
    others: "PixiJS skips such calls: look for renderer.resetState() in each frame, or gl calls of your own.",
  },
  "Babylon.js": {
    own: /^/,
    setting:
      "engine.preventCacheWipeBetweenFrames = true and material.freeze() spare some of them, and the rest you can't change",
    others: "",
  },
  MapLibre: { own: /^/, others: "" },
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
  const { own, setting = "you can't change them from outside", others } = HABITS[engine];
  const isEngines = (subjects.length > 0 ? subjects : [""]).every((subject) =>
    own.test(`${core} ${subject}`),
  );
  return {
    isEngines,
    fix: isEngines ? `${engine} makes such calls itself: ${setting}.` : `${others} ${fix}`,
  };
}
