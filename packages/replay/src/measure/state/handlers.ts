import type { Call, CallTo, FunctionName } from "@glscope/trace";

export type Handlers = { [Name in FunctionName]?: (args: CallTo<Name>["args"], call: Call) => void };

export function dispatch(handlers: Handlers, call: Call): void {
  const handler = handlers[call.signature.core as FunctionName];
  (handler as ((args: unknown, call: Call) => void) | undefined)?.(call.args, call);
}
