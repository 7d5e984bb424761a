// The frame loop. It is the same with and without the faults, which are all in lessons.js.
import { paintCaption, paintSky } from "./art.js";
import { createProgram, createTarget, createTexture, drawQuads, gl, uploadQuads } from "./gl.js";
import * as lessons from "./lessons.js";
import { balloonAt, BALLOONS, CAPTION, MOON, SKY, WHOLE } from "./scene.js";
import { LAKE, SPRITE } from "./shaders.js";

const Quad = { sky: 0, moon: 1, lake: 2, caption: 3, firstBalloon: 4 };

const toggle = document.querySelector("input");
toggle.checked = new URLSearchParams(location.search).has("mended");
// A new page load, so that each side makes a recording of its own.
toggle.onchange = () => location.replace(location.pathname + (toggle.checked ? "?mended" : ""));
const side = toggle.checked ? "mended" : "faulty";

const sprite = createProgram(SPRITE);
const lake = createProgram(LAKE);
const lakeSeconds = gl.getUniformLocation(lake.handle, "seconds");
const sky = createTexture("sky", paintSky(), gl.NEAREST);
const captionTexture = createTexture("caption", paintCaption(0), gl.NEAREST);
const aboveWater = createTarget("above the water");

const state = lessons.state[side]([sprite, lake]);
const errors = lessons.errors[side]();
const caption = lessons.caption[side](state.bind, captionTexture);
const balloons = lessons.balloons[side]();
const moon = lessons.moon[side]();
errors.afterLoading?.();

function prepare(texture, program = sprite) {
  state.use(program);
  state.bind(texture);
}

/** The viewer shows a group's calls under its name. */
function group(name, draw) {
  globalThis.glscope?.group(name);
  draw();
  globalThis.glscope?.groupEnd();
}

function frame(milliseconds) {
  const seconds = milliseconds / 1000;
  const flying = BALLOONS.map((balloon, index) => ({
    ...balloonAt(balloon, seconds),
    uv: balloons.uvs?.[index],
  }));
  uploadQuads([SKY, MOON, WHOLE, CAPTION, ...flying]);
  caption.beforeFrame?.(seconds);

  group("Sky", () => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, aboveWater.framebuffer);
    prepare(sky);
    drawQuads(Quad.sky);
    prepare(moon);
    drawQuads(Quad.moon);
  });
  group("Balloons", () => balloons.draw(prepare, Quad.firstBalloon));
  errors.afterPass?.();

  group("Lake", () => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    prepare(aboveWater.texture, lake);
    gl.uniform1f(lakeSeconds, seconds);
    drawQuads(Quad.lake);
  });
  group("Caption", () => {
    caption.beforeItsDraw?.(seconds);
    prepare(captionTexture);
    drawQuads(Quad.caption);
  });
  requestAnimationFrame(frame);
}
requestAnimationFrame(frame);
