import { COUNT_CASES, SIZE } from "./count-cases.js";
import { animate, FLAVORS, Kit } from "./kit.js";

// Frame 0 only loads. Each case is then a pass of its own.
const kits = Object.keys(FLAVORS).map((flavor) => new Kit(flavor, SIZE, SIZE));
const targets = kits.map((kit) => COUNT_CASES.map(({ name }) => kit.target(name, SIZE)));

await animate(2, (frame) => {
  kits.forEach((kit, index) => {
    const { gl } = kit;
    COUNT_CASES.forEach(({ name, draw, clears = true }, position) => {
      kit.scope = name;
      gl.bindFramebuffer(gl.FRAMEBUFFER, targets[index][position]);
      if (clears) gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
      if (frame > 0 || position === 0) draw(kit);
    });
  });
});
