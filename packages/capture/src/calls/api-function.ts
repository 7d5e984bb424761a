import type { ObjectType } from "@glscope/trace/write";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What an argument is, beyond its kind. */
export type Role = ObjectType | "string" | "strings" | "offset" | "length" | "";

/** A function at one number of arguments. */
export interface Form {
  op: number;
  owners: string[];
  roles: Role[];
  result?: ObjectType;
}

/** A row of the generated table. */
export interface ApiFunction {
  name: string;
  /** It writes to the draw framebuffer. */
  draws: boolean;
  /** Shortest first. */
  forms: Form[];
  /** Returns an object that holds the wrapper under the function's name. */
  wrap(native: Method, slow: Method, isWebGL2: boolean): Record<string, Method>;
}
