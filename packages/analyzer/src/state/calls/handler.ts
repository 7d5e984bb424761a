import type { ApiArguments, Call, FunctionName } from "@glscope/trace";
import type { ContextState } from "../context-state.js";

/** Applies a call that did not throw: checks it, reads what it depends on, and stages what it sets. */
export type Handler<Args = never> = (state: ContextState, args: Args, call: Call) => void;

/** By core name, so an extension's alias shares the handler. */
export type Handlers = { [Name in FunctionName]?: Handler<ApiArguments[Name]> };
