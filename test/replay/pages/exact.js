// Plays the scenes whose titles match `?only=`, or all of them.
import { query } from "./kit.js";
import { PLAYS } from "./scene-list.js";
import { Stage } from "./stage.js";

const wanted = new RegExp(query.get("only") ?? "");

for (const { title, api, attributes, play } of PLAYS.filter(({ title }) => wanted.test(title))) {
  const stage = new Stage(title, api, attributes);
  await play(stage);
  // Browsers allow only a few live contexts.
  await new Promise((resolve) => setTimeout(resolve));
  stage.gl.getExtension("WEBGL_lose_context").loseContext();
  stage.gl.canvas.remove();
}
