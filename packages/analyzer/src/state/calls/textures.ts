// Texture units, and the parameters of textures and samplers.
import { GL, isEnumOf, parameterValueGroup } from "@glscope/trace";
import type { ContextState } from "../context-state.js";
import type { Validity } from "../ledger.js";
import type { Sampler, Texture } from "../objects.js";
import type { Handler, Handlers } from "./handler.js";

const UNITS = "MAX_COMBINED_TEXTURE_IMAGE_UNITS";

function isTarget(state: ContextState, target: number): boolean {
  if (target === GL.TEXTURE_2D || target === GL.TEXTURE_CUBE_MAP) return true;
  return state.isWebGL2 && (target === GL.TEXTURE_3D || target === GL.TEXTURE_2D_ARRAY);
}

/** The texture that a call works on: null fails it, and undefined leaves it in doubt. */
export function boundTexture(state: ContextState, target: number): Texture | null | undefined {
  const unit = state.activeUnit.read();
  let texture: Texture | null | undefined = null;
  if (isTarget(state, target))
    texture = unit === undefined ? unit : state.textureBinding(unit, target).read();
  if (unit === undefined) state.scopes.textureUnits.read();
  state.ledger.check(texture === undefined ? undefined : texture !== null);
  return texture;
}

function isParameter(state: ContextState, pname: number, value: number, isTexture: boolean): Validity {
  const group = parameterValueGroup(pname);
  if (group && !isEnumOf(group, value)) return Number.isInteger(value) ? false : undefined;
  switch (pname) {
    case GL.TEXTURE_MIN_FILTER:
    case GL.TEXTURE_MAG_FILTER:
      return true;
    case GL.TEXTURE_WRAP_S:
    case GL.TEXTURE_WRAP_T:
    case GL.TEXTURE_WRAP_R:
      if (pname === GL.TEXTURE_WRAP_R && !state.isWebGL2) return false;
      return value !== GL.MIRROR_CLAMP_TO_EDGE_EXT || state.offers("EXT_texture_mirror_clamp_to_edge");
    case GL.TEXTURE_COMPARE_MODE:
    case GL.TEXTURE_COMPARE_FUNC:
    case GL.TEXTURE_MIN_LOD:
    case GL.TEXTURE_MAX_LOD:
      return state.isWebGL2;
    case GL.TEXTURE_BASE_LEVEL:
    case GL.TEXTURE_MAX_LEVEL:
      return state.isWebGL2 && isTexture && (Number.isInteger(value) ? value >= 0 : undefined);
    case GL.TEXTURE_MAX_ANISOTROPY_EXT:
      // Past the GPU's limit, which is 16 nearly everywhere, some browsers clamp and some refuse.
      return value >= 1 && state.offers("EXT_texture_filter_anisotropic") && (value <= 16 || undefined);
    case GL.DEPTH_STENCIL_TEXTURE_MODE_WEBGL:
      return (
        isTexture &&
        (value === GL.DEPTH_COMPONENT || value === GL.STENCIL_INDEX_WEBGL) &&
        state.offers("WEBGL_stencil_texturing")
      );
    default:
      return false;
  }
}

function setParameter(state: ContextState, owner: Sampler, pname: number, value: number): void {
  if (!state.ledger.check(isParameter(state, pname, value, owner.type === "texture"))) return;
  state.ledger.subject = pname;
  state.ledger.set(owner.parameter(pname), value);
}

const texParameter: Handler<[number, number, number]> = (state, [target, pname, value]) => {
  const texture = boundTexture(state, target);
  if (texture) setParameter(state, texture, pname, value);
  else if (texture === undefined) state.families.texture.forget();
};

const samplerParameter: Handler<[number, number, number]> = (state, [id, pname, value]) => {
  const sampler = state.find("sampler", id);
  if (sampler) setParameter(state, sampler, pname, value);
  else state.ledger.check(false);
};

export const textures: Handlers = {
  activeTexture(state, [texture]) {
    const unit = texture - GL.TEXTURE0;
    if (!state.ledger.check(state.isBelow(unit, UNITS))) return;
    state.ledger.subject = texture;
    state.ledger.set(state.activeUnit, unit);
  },
  bindTexture(state, [target, id]) {
    const unit = state.activeUnit.read();
    const texture = state.find("texture", id);
    const isValid = isTarget(state, target) && (texture?.target ?? target) === target;
    if (!state.ledger.check(isValid && state.accepts(texture))) return;
    if (texture) texture.target = target;
    if (unit !== undefined) return state.bind(state.textureBinding(unit, target), texture);
    if (texture) texture.wasBound = true;
    state.scopes.textureUnits.forget();
  },
  bindSampler(state, [unit, id]) {
    const sampler = state.find("sampler", id);
    if (sampler) sampler.wasBound = true;
    if (state.ledger.check(state.accepts(sampler) && state.isBelow(unit, UNITS))) {
      state.bind(state.samplerBinding(unit), sampler);
    }
  },
  texParameteri: texParameter,
  texParameterf: texParameter,
  samplerParameteri: samplerParameter,
  samplerParameterf: samplerParameter,
};
