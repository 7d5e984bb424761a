export { measure, type MeasureOptions } from "./density/measure.js";
export type { PlayedContext } from "./player/context.js";
export { Player, type PlayerHooks } from "./player/player.js";
export type { ProgramEdit, ProgramSources } from "./player/program.js";
