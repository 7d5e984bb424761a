// Raw WebGL that the shim joins late. One texture is drawn with older objects, and one with newer ones.
import { animate, attachIfLate, FLAVORS, Kit, label, query, snap } from "./kit.js";

const flavor = Object.keys(FLAVORS)[query.get("webgl") === "1" ? 0 : 2];
const kit = new Kit(flavor, 64, 64, { preserveDrawingBuffer: true });
const { gl } = kit;
const older = kit.texture("older", 256);
const drawOlder = () => kit.quad([0, 0, 32, 32], { map: older });

await attachIfLate(drawOlder);
label(older.handle, "older");

await animate(2, () => {
  drawOlder();
  const fragment = "uniform sampler2D map; void main() { gl_FragColor = texture2D(map, uv) * 0.5; }";
  kit.quad([40, 40, 16, 16], { map: kit.texture("newer", 256) }, { fragment });
  snap(gl.canvas, "frame");
});
