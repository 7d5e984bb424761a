import { GL, isEnumOf, type EnumGroup } from "@glscope/trace";
import type { ContextState } from "../context-state.js";
import type { Validity } from "../ledger.js";
import { CAPABILITIES, PIXEL_STORE } from "../parameters.js";
import type { Handler, Handlers } from "./handler.js";

type Values = readonly (number | boolean)[];

/** Sets the components of one parameter. */
function setVector(state: ContextState, pname: number, values: Values): void {
  for (let at = 0; at < values.length; at++) state.ledger.set(state.parameter(pname, at), Number(values[at]));
}

/** Sets one parameter for each value. */
function setEach(state: ContextState, pnames: readonly number[], values: Values): void {
  for (let at = 0; at < pnames.length; at++)
    state.ledger.set(state.parameter(pnames[at]), Number(values[at]));
}

function vector(pname: number): Handler<Values> {
  return (state, values) => setVector(state, pname, values);
}

function rectangle(pname: number): Handler<number[]> {
  return (state, values) => {
    if (state.ledger.check(values[2] >= 0 && values[3] >= 0)) setVector(state, pname, values);
  };
}

function choice(pname: number, group: EnumGroup): Handler<[number]> {
  return (state, values) => {
    if (state.ledger.check(isEnumOf(group, values[0]))) setVector(state, pname, values);
  };
}

function clamp(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}

function toggle(state: ContextState, capability: number, value: number): void {
  const parameter = CAPABILITIES.get(capability);
  if (!state.ledger.check(parameter !== undefined && state.offers(parameter.needs))) return;
  state.ledger.subject = capability;
  const buffers = capability === GL.BLEND ? state.blendTargets : 1;
  for (let at = 0; at < buffers; at++) state.ledger.set(state.parameter(capability, 0, at), value);
}

const STENCIL = {
  test: [
    [GL.STENCIL_FUNC, GL.STENCIL_REF, GL.STENCIL_VALUE_MASK],
    [GL.STENCIL_BACK_FUNC, GL.STENCIL_BACK_REF, GL.STENCIL_BACK_VALUE_MASK],
  ],
  operations: [
    [GL.STENCIL_FAIL, GL.STENCIL_PASS_DEPTH_FAIL, GL.STENCIL_PASS_DEPTH_PASS],
    [GL.STENCIL_BACK_FAIL, GL.STENCIL_BACK_PASS_DEPTH_FAIL, GL.STENCIL_BACK_PASS_DEPTH_PASS],
  ],
  mask: [[GL.STENCIL_WRITEMASK], [GL.STENCIL_BACK_WRITEMASK]],
};

function setStencil(state: ContextState, part: keyof typeof STENCIL, face: number, values: number[]): void {
  const isValid =
    isEnumOf("face", face) &&
    (part !== "test" || isEnumOf("comparison", values[0])) &&
    (part !== "operations" || values.every((value) => isEnumOf("stencilOperation", value)));
  if (!state.ledger.check(isValid)) return;
  if (face !== GL.BACK) setEach(state, STENCIL[part][0], values);
  if (face !== GL.FRONT) setEach(state, STENCIL[part][1], values);
}

function isPixelStoreValue(pname: number, value: number): boolean {
  if (pname === GL.PACK_ALIGNMENT || pname === GL.UNPACK_ALIGNMENT) return [1, 2, 4, 8].includes(value);
  return pname === GL.UNPACK_COLORSPACE_CONVERSION_WEBGL ? isEnumOf("colorConversion", value) : value >= 0;
}

function isHint(state: ContextState, target: number): Validity {
  if (target !== GL.FRAGMENT_SHADER_DERIVATIVE_HINT) return target === GL.GENERATE_MIPMAP_HINT;
  return state.isWebGL2 || state.offers("OES_standard_derivatives");
}

const POLYGON_OFFSET = [GL.POLYGON_OFFSET_FACTOR, GL.POLYGON_OFFSET_UNITS, GL.POLYGON_OFFSET_CLAMP_EXT];

export const fixedFunction: Handlers = {
  enable: (state, [capability]) => toggle(state, capability, 1),
  disable: (state, [capability]) => toggle(state, capability, 0),
  viewport: rectangle(GL.VIEWPORT),
  scissor: rectangle(GL.SCISSOR_BOX),
  blendColor: vector(GL.BLEND_COLOR),
  clearColor: vector(GL.COLOR_CLEAR_VALUE),
  clearStencil: vector(GL.STENCIL_CLEAR_VALUE),
  clearDepth: (state, [depth]) => setVector(state, GL.DEPTH_CLEAR_VALUE, [clamp(depth)]),
  depthMask: vector(GL.DEPTH_WRITEMASK),
  depthFunc: choice(GL.DEPTH_FUNC, "comparison"),
  cullFace: choice(GL.CULL_FACE_MODE, "face"),
  frontFace: choice(GL.FRONT_FACE, "winding"),
  polygonOffset: (state, [factor, units]) => setEach(state, POLYGON_OFFSET, [factor, units, 0]),
  polygonOffsetClampEXT: (state, values) => setEach(state, POLYGON_OFFSET, values),
  stencilFunc: (state, values) => setStencil(state, "test", GL.FRONT_AND_BACK, values),
  stencilOp: (state, values) => setStencil(state, "operations", GL.FRONT_AND_BACK, values),
  stencilMask: (state, values) => setStencil(state, "mask", GL.FRONT_AND_BACK, values),
  stencilFuncSeparate: (state, [face, ...values]) => setStencil(state, "test", face, values),
  stencilOpSeparate: (state, [face, ...values]) => setStencil(state, "operations", face, values),
  stencilMaskSeparate: (state, [face, ...values]) => setStencil(state, "mask", face, values),

  depthRange(state, [near, far]) {
    if (state.ledger.check(!(near > far))) setVector(state, GL.DEPTH_RANGE, [clamp(near), clamp(far)]);
  },
  lineWidth(state, values) {
    if (state.ledger.check(values[0] > 0)) setVector(state, GL.LINE_WIDTH, values);
  },
  sampleCoverage(state, [value, invert]) {
    setEach(state, [GL.SAMPLE_COVERAGE_VALUE, GL.SAMPLE_COVERAGE_INVERT], [clamp(value), invert]);
  },
  hint(state, [target, mode]) {
    if (state.ledger.check(isEnumOf("hintMode", mode) && isHint(state, target)))
      setVector(state, target, [mode]);
  },
  pixelStorei(state, [pname, given]) {
    const parameter = PIXEL_STORE.get(pname);
    const isFlag = pname === GL.UNPACK_FLIP_Y_WEBGL || pname === GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL;
    const value = isFlag ? Number(given !== 0) : given;
    const isValid = parameter !== undefined && isPixelStoreValue(pname, value);
    if (!state.ledger.check(isValid && state.offers(parameter.needs))) return;
    state.ledger.subject = pname;
    state.ledger.set(state.parameter(pname), value);
  },
  provokingVertexWEBGL(state, [mode]) {
    const isValid = mode === GL.FIRST_VERTEX_CONVENTION_WEBGL || mode === GL.LAST_VERTEX_CONVENTION_WEBGL;
    if (state.ledger.check(isValid)) setVector(state, GL.PROVOKING_VERTEX_WEBGL, [mode]);
  },
  clipControlEXT(state, [origin, depth]) {
    const isValid =
      (origin === GL.LOWER_LEFT_EXT || origin === GL.UPPER_LEFT_EXT) &&
      (depth === GL.NEGATIVE_ONE_TO_ONE_EXT || depth === GL.ZERO_TO_ONE_EXT);
    if (state.ledger.check(isValid))
      setEach(state, [GL.CLIP_ORIGIN_EXT, GL.CLIP_DEPTH_MODE_EXT], [origin, depth]);
  },
  polygonModeWEBGL(state, [face, mode]) {
    const isValid = face === GL.FRONT_AND_BACK && (mode === GL.LINE_WEBGL || mode === GL.FILL_WEBGL);
    if (state.ledger.check(isValid)) setVector(state, GL.POLYGON_MODE_WEBGL, [mode]);
  },
};
