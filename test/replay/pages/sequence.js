// Three contexts over four marked frames. The first two frames share a task, and the page ends in a teardown.
import { animate } from "./kit.js";
import { Stage } from "./stage.js";

const [idle, busy, asBusy] = ["idle", "busy", "as busy"].map((name) => new Stage(name, "webgl2"));

function drawBusy(cell) {
  for (const stage of [asBusy, busy]) {
    stage.draw(cell);
    stage.snap();
    stage.draw(cell + 5);
    stage.snap();
  }
  glscope.frame();
}

await animate(1, () => {
  idle.draw(0);
  idle.snap();
  drawBusy(0);
  drawBusy(1);
});
await animate(2, (frame) => drawBusy(2 + frame));

await new Promise((resolve) => setTimeout(resolve));
busy.gl.canvas.width = 1;
busy.gl.getExtension("WEBGL_lose_context").loseContext();
