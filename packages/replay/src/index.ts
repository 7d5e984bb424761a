export { measure, type MeasureOptions } from "./measure/measure.js";
export { PictureError, pngOf, renderPicture, type Picture, type PictureOptions } from "./picture.js";
export type { PlayedContext } from "./player/context.js";
export { Player, type PlayerHooks, type PlayerOptions } from "./player/player.js";
export type { ProgramEdit, ProgramSources } from "./player/program.js";
export type * from "./proof/claims.js";
export { prove } from "./proof/prove.js";
