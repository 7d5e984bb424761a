// How app.js is built, for it and for the tests.
export const LABEL = "<img src=x onerror=alert(1)> `a`";
export const GROUP = "<b id=injected>hud</b>\nsecond line";
export const REDUNDANT_ENABLES = 12;
export const BIG_FRAME = 20;
export const BIG_FRAME_UNIFORMS = 20_000;

export const extraDraws = (frame) => 1 + (frame % 3);
export const drawsIn = (frame) => 1 + extraDraws(frame);

/** A bind, the enables, the draws and a getError. Frame 0 also has the calls that set the app up. */
export function callsIn(frame) {
  return 1 + REDUNDANT_ENABLES + drawsIn(frame) + 1 + (frame === BIG_FRAME ? BIG_FRAME_UNIFORMS : 0);
}
