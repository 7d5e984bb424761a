import { SCENES } from "./scenes.js";
import { SOURCE_SCENES } from "./source-scenes.js";

/** Each scene once for each of its APIs, under the title that its pictures get. */
export const PLAYS = [...SCENES, ...SOURCE_SCENES].flatMap(({ apis = ["webgl", "webgl2"], ...scene }) =>
  apis.map((api) => ({ ...scene, api, title: `${scene.name} (${api})` })),
);
