import type { Argument, Call, Signature } from "@glscope/trace";

/** One call that set a uniform. */
export interface UniformWrite {
  /** As `getUniformLocation` takes it. */
  name: string;
  signature: Signature;
  /** The arguments between the location and any range. */
  values: Argument[];
  /** Of the list among them, or 0. */
  length: number;
  time: number;
}

/** For each name, the writes that still count. There are several where a later one covered only a part. */
type Writes = Map<string, UniformWrite[]>;

/** The calls that give each program's uniforms their present values, to be repeated on its twins. */
export class UniformLog {
  /** Counts writes. */
  time = 0;
  readonly #programs = new Map<number, Writes>();
  readonly #locations: ({ name: string; of: Writes; writes: UniformWrite[] } | undefined)[] = [];

  apply(call: Call, currentProgram: number): void {
    const { category, core } = call.signature;
    if (category === "uniform") this.#write(call, currentProgram);
    else if (core === "linkProgram") this.#programs.set(call.args[0] as number, new Map());
    else if (core === "getUniformLocation") this.#locate(call);
  }

  /** In the order in which they were made, since the elements of arrays overlap. */
  writesSince(time: number, program: number): UniformWrite[] {
    const found: UniformWrite[] = [];
    for (const writes of this.#programs.get(program)?.values() ?? []) {
      for (const write of writes) if (write.time > time) found.push(write);
    }
    return found.sort((a, b) => a.time - b.time);
  }

  #locate({ args, result }: Call): void {
    const [program, name] = args as [number, string];
    const of = this.#programs.get(program);
    if (!of || !result) return;
    if (!of.has(name)) of.set(name, []);
    this.#locations[result as number] = { name, of, writes: of.get(name)! };
  }

  #write({ signature, args }: Call, currentProgram: number): void {
    const location = this.#locations[args[0] as number];
    if (!location || location.of !== this.#programs.get(currentProgram)) return;
    const values: Argument[] = [];
    let length = 0;
    for (let index = 1; index < args.length && !signature.params[index].range; index++) {
      const value = args[index];
      // A list is a view of the whole frame, which it must not keep alive.
      if (ArrayBuffer.isView(value)) length = value.length;
      values.push(ArrayBuffer.isView(value) ? value.slice() : value);
    }
    const { name, writes } = location;
    // Another setter may be of the wrong type, and so change nothing.
    const covered = writes.findIndex((write) => write.signature === signature && write.length === length);
    writes[covered < 0 ? writes.length : covered] = { name, signature, values, length, time: ++this.time };
  }
}
