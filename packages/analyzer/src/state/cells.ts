// GL state as cells. Reading or forgetting many cells at once stamps their scope and visits none.
import type { Write } from "./ledger.js";

/** Ticks once for each call. */
export interface Clock {
  now: number;
}

export class Scope {
  readAt = -1;
  forgottenAt = -1;
  readonly #bornAt: number;
  #cells: Map<number, Cell<unknown>> | undefined;

  constructor(
    readonly clock: Clock,
    readonly parent?: Scope,
  ) {
    this.#bornAt = clock.now;
  }

  /** Reading or forgetting this scope does the same to the child. */
  child(): Scope {
    return new Scope(this.clock, this);
  }

  /** Cells are made on first use. `initial` is GL's default, which holds until the scope is forgotten. */
  cell<Value>(key: number, initial: Value | undefined): Cell<Value> {
    let cell = this.#cells?.get(key);
    if (!cell) (this.#cells ??= new Map()).set(key, (cell = this.newCell(initial)));
    return cell as Cell<Value>;
  }

  /** A cell that its owner keeps track of. */
  newCell<Value>(initial: Value | undefined): Cell<Value> {
    return new Cell(this, initial, this.#bornAt);
  }

  read(): void {
    this.readAt = this.clock.now;
  }

  /** Makes every value unknown. */
  forget(): void {
    this.forgottenAt = this.readAt = this.clock.now;
  }

  /** For a deleted object: cells that hold it get `replacement`. */
  release(object: object, replacement: object | null | undefined): void {
    this.#cells?.forEach((cell) => {
      if (cell.peek() === object) cell.assign(replacement);
    });
  }
}

/** One value of GL state. `undefined` is unknown, and equals nothing. */
export class Cell<Value> {
  /** The call that set the value, while it may still turn out to be needless. */
  pending: Write | undefined = undefined;
  readonly #scope: Scope;
  #value: Value | undefined;
  #setAt: number;
  #readAt = -1;

  constructor(scope: Scope, value: Value | undefined, setAt: number) {
    this.#scope = scope;
    this.#value = value;
    this.#setAt = setAt;
  }

  /** The value, for an onlooker. */
  peek(): Value | undefined {
    for (let scope: Scope | undefined = this.#scope; scope; scope = scope.parent) {
      if (scope.forgottenAt >= this.#setAt) return undefined;
    }
    return this.#value;
  }

  /** The value, for a call that depends on it. */
  read(): Value | undefined {
    this.#readAt = this.#scope.clock.now;
    return this.peek();
  }

  get wasRead(): boolean {
    for (let scope: Scope | undefined = this.#scope; scope; scope = scope.parent) {
      if (scope.readAt >= this.#setAt) return true;
    }
    return this.#readAt >= this.#setAt;
  }

  assign(value: Value | undefined, pending?: Write): void {
    this.#value = value;
    this.#setAt = this.#scope.clock.now;
    this.pending = pending;
  }
}
