import type { DrawProfile } from "@glscope/analyzer";
import { GL } from "@glscope/trace";
import type { PlayedContext } from "../player/context.js";

const PATIENCE_MS = 10_000;
const NS_PER_MS = 1e6;

/** The same functions, in WebGL 2 or on the WebGL 1 extension. */
interface Queries {
  create(): WebGLQuery;
  begin(query: WebGLQuery): void;
  end(): void;
  get(query: WebGLQuery, name: number): unknown;
  delete(query: WebGLQuery): void;
}

function timerQueries({ gl, note }: PlayedContext): Queries | undefined {
  if (note.webgl === 2) {
    if (!gl.getExtension("EXT_disjoint_timer_query_webgl2")) return undefined;
    return {
      create: () => gl.createQuery(),
      begin: (query) => gl.beginQuery(GL.TIME_ELAPSED_EXT, query),
      end: () => gl.endQuery(GL.TIME_ELAPSED_EXT),
      get: (query, name) => gl.getQueryParameter(query, name),
      delete: (query) => gl.deleteQuery(query),
    };
  }
  const extension = gl.getExtension("EXT_disjoint_timer_query");
  if (!extension) return undefined;
  return {
    create: () => extension.createQueryEXT(),
    begin: (query) => extension.beginQueryEXT(GL.TIME_ELAPSED_EXT, query),
    end: () => extension.endQueryEXT(GL.TIME_ELAPSED_EXT),
    get: (query, name) => extension.getQueryObjectEXT(query, name),
    delete: (query) => extension.deleteQueryEXT(query),
  };
}

/** Times the app's own draws, each with a query of its own. Without timer queries it only makes them. */
export class GpuTimer {
  readonly #gl: WebGLRenderingContext;
  readonly #queries: Queries | undefined;
  #pending: { query: WebGLQuery; draw: DrawProfile }[] = [];

  constructor(context: PlayedContext) {
    this.#gl = context.gl;
    this.#queries = timerQueries(context);
  }

  time(execute: () => void, draw: DrawProfile): void {
    const queries = this.#queries;
    if (!queries || this.#gl.isContextLost()) return execute();
    // Reading the flag resets it.
    if (this.#pending.length === 0) this.#gl.getParameter(GL.GPU_DISJOINT_EXT);
    const query = queries.create();
    queries.begin(query);
    execute();
    queries.end();
    this.#pending.push({ query, draw });
  }

  /** Results come only in a later task. Where the GPU's clock was disturbed, there are none. */
  async endFrame(): Promise<void> {
    const queries = this.#queries;
    const pending = this.#pending.splice(0);
    if (!queries || pending.length === 0) return;
    const isReady = (): boolean =>
      pending.findLast(({ query }) => !queries.get(query, GL.QUERY_RESULT_AVAILABLE)) === undefined;
    this.#gl.flush();
    const deadline = performance.now() + PATIENCE_MS;
    while (!this.#gl.isContextLost() && !isReady() && performance.now() < deadline) {
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
    const isValid = !this.#gl.isContextLost() && isReady() && !this.#gl.getParameter(GL.GPU_DISJOINT_EXT);
    for (const { query, draw } of pending) {
      if (isValid) draw.gpuMs = Number(queries.get(query, GL.QUERY_RESULT)) / NS_PER_MS;
      queries.delete(query);
    }
  }
}
