import type { Rule } from "../engine/rule.js";
import atlasCandidate from "./atlas-candidate.js";
import blockingQuery from "./blocking-query.js";
import midFrameFlush from "./mid-frame-flush.js";
import midFrameUpload from "./mid-frame-upload.js";
import oversizedTexture from "./oversized-texture.js";
import overwrittenState from "./overwritten-state.js";
import redundantState from "./redundant-state.js";
import redundantUniform from "./redundant-uniform.js";

export const ALL_RULES: readonly Rule[] = [
  redundantState,
  overwrittenState,
  redundantUniform,
  blockingQuery,
  midFrameFlush,
  midFrameUpload,
  atlasCandidate,
  oversizedTexture,
];
