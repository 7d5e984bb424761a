// Rebuilds objects from before the recording, as setup calls. docs/capture.md has the limits.
import type { ObjectType } from "@glscope/trace/write";
import { bare } from "../context/bare.js";
import { dropOwnErrors, holdAppErrors } from "../context/errors.js";
import type { RecordedContext } from "../context/recorded-context.js";
import type { Recording } from "../recording.js";
import * as buffers from "./buffers.js";
import { recoverFramebuffer, recoverRenderbuffer } from "./framebuffers.js";
import { recoverProgram, recoverShader } from "./programs.js";
import { recoverSampler, recoverTexture } from "./textures.js";
import { recoverLocation } from "./uniforms.js";
import { Unrecoverable, Workbench } from "./workbench.js";

type Recoverer = (bench: Workbench, object: object, target?: number) => void;

const IN_WEBGL_1: Partial<Record<ObjectType, Recoverer>> = {
  program: recoverProgram,
  shader: recoverShader,
  uniformLocation: recoverLocation,
};
const IN_WEBGL_2: Partial<Record<ObjectType, Recoverer>> = {
  ...IN_WEBGL_1,
  buffer: buffers.recoverBuffer,
  framebuffer: recoverFramebuffer,
  query: (bench, query) => bench.create("createQuery", query),
  renderbuffer: recoverRenderbuffer,
  sampler: recoverSampler,
  texture: recoverTexture,
  transformFeedback: buffers.recoverTransformFeedback,
  vertexArray: buffers.recoverVertexArray,
};

let depth = 0;

/** Returns the reason if it failed. The app sees none of its errors, and the frame none of its time. */
function attempt(
  recording: Recording,
  context: RecordedContext,
  work: (bench: Workbench) => void,
): string | undefined {
  if (depth++ === 0) recording.frames.untimed(() => holdAppErrors(context.gl));
  try {
    recording.frames.untimed(() => work(new Workbench(recording, context)));
    return undefined;
  } catch (error) {
    if (error instanceof Unrecoverable) return error.message;
    // A context that is lost on the way answers null to everything.
    if (bare(context.gl).isContextLost()) return "the context was lost";
    throw error;
  } finally {
    dropOwnErrors(context.gl);
    depth--;
  }
}

/** False for an object that is deleted, foreign or not yet bound, about which any question would fail. */
export function isRecoverable(context: RecordedContext, objectType: ObjectType, object: object): boolean {
  if (!context.isLate || context.isLost || !(context.webgl === 2 ? IN_WEBGL_2 : IN_WEBGL_1)[objectType])
    return false;
  // Locations have no such test.
  if (objectType === "uniformLocation") return true;
  return Reflect.get(bare(context.gl), `is${objectType[0].toUpperCase()}${objectType.slice(1)}`)(object);
}

/** `target` is the one that the app most likely binds it to. Returns the reason if it failed. */
export function recoverObject(
  recording: Recording,
  context: RecordedContext,
  objectType: ObjectType,
  object: object,
  target?: number,
): string | undefined {
  return attempt(recording, context, (bench) => IN_WEBGL_2[objectType]!(bench, object, target));
}

/** The state of a WebGL 2 context that no object holds. What fails stays unknown. */
export function recoverContextState(recording: Recording, context: RecordedContext): void {
  attempt(recording, context, (bench) => {
    buffers.recoverAttributeConstants(bench);
    buffers.recoverVertexArray(bench, null);
    buffers.recoverUniformBindings(bench);
    buffers.recoverTransformFeedback(bench, null);
  });
}
