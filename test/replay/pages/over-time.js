// 150 frames of 256² textures that are mostly on 16 pixels.
import { animate, Kit } from "./kit.js";

const kit = new Kit("WebGL 2", 128, 128);
const far = (column) => [column * 16, 0, 16, 16];
const CLOSE = [0, 32, 64, 64];

await animate(150, (frame) => {
  kit.quad(far(0), { map: kit.texture("always far", 256) });
  kit.quad(frame >= 70 && frame < 78 ? CLOSE : far(1), { map: kit.texture("close for a while", 256) });
  if (frame === 43) kit.quad(far(2), { map: kit.texture("drawn once", 256) });
  kit.quad(far(3), { map: kit.texture("placeholder first", frame < 20 ? 1 : 256) });
  kit.quad(far(4), { map: kit.texture("close once, by another program", 256) });
  if (frame === 101) {
    const fragment = "uniform sampler2D map; void main() { gl_FragColor = texture2D(map, uv).bgra; }";
    kit.quad(CLOSE, { map: kit.texture("close once, by another program", 256) }, { fragment });
  }
});
