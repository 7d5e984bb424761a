import * as PIXI from "/node_modules/pixi.js/dist/pixi.mjs";
import { tiles } from "./images.js";
import { animate, label, query, snap } from "./kit.js";

const renderer = new PIXI.WebGLRenderer();
const preferWebGLVersion = Number(query.get("webgl") ?? 2);
await renderer.init({ width: 256, height: 256, background: 0x203040, preferWebGLVersion });
document.body.append(renderer.canvas);
PIXI.Ticker.system.stop();

const stage = new PIXI.Container();
const textures = new Map();

function sprite(name, size, x, y, shown, settings = {}) {
  textures.set(name, PIXI.Texture.from(tiles(size, x + y, { alpha: 0.3 })));
  return stage.addChild(
    new PIXI.Sprite({ texture: textures.get(name), x, y, width: shown, height: shown, ...settings }),
  );
}

sprite("backdrop", 256, 0, 0, 256);
// More textures than one batch holds.
for (let index = 0; index < 36; index++) {
  sprite(`icon ${index}`, 128, (index % 12) * 21, Math.floor(index / 12) * 21, 8 + (index % 12));
}
const turning = sprite("turning", 512, 60, 120, 40, { anchor: 0.5 });
sprite("faint", 256, 120, 90, 32, { alpha: 0.4 });
sprite("glow", 256, 170, 90, 64, { blendMode: "add" });
sprite("masked", 512, 20, 180, 64).mask = stage.addChild(
  new PIXI.Graphics().circle(52, 212, 24).fill(0xffffff),
);
sprite("filtered", 512, 120, 180, 50).filters = [new PIXI.AlphaFilter({ alpha: 0.8 })];

await animate(4, (frame) => {
  turning.rotation = frame * 0.4;
  renderer.render(stage);
  if (frame === 0) {
    for (const [name, { source }] of textures) label(renderer.texture.getGlSource(source).texture, name);
  }
  snap(renderer.canvas, `frame ${frame}`);
});
