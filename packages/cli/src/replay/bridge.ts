import type { Measurements, NotMeasured } from "@glscope/analyzer";

/** The globals through which the command and its replay page talk. */
export interface ReplayBridge {
  /** Defined by the page. */
  glscopeMeasure(traceUrl: string): Promise<Measurements | NotMeasured>;
  /** Defined by the command. Each call shows that the replay is alive. */
  glscopeProgress(framesDone: number, frames: number): void;
}
