// Sets up the scene that `?scene=` names. It draws when `drawFrames` is called, or for ever with `&loop`.
import * as scenes from "./scenes.js";

const query = new URLSearchParams(location.search);
const canvas = Object.assign(document.createElement("canvas"), { width: scenes.SIZE, height: scenes.SIZE });
const draw = await scenes[query.get("scene")](document.body.appendChild(canvas));
let frame = 0;

globalThis.drawFrames = (count) =>
  new Promise((resolve) => {
    const end = frame + count;
    requestAnimationFrame(function tick() {
      draw(frame++);
      // The pause lets the page finish sending.
      if (frame < end) requestAnimationFrame(tick);
      else setTimeout(resolve, 100);
    });
  });

if (query.has("loop")) globalThis.drawFrames(Infinity);
