// Replays a context as recorded and with each fix, and compares the pictures.
import type { Difference, DropEdit, Edit, MoveEdit, Proof } from "@glscope/analyzer";
import type { Trace } from "@glscope/trace";
import { encode } from "fast-png";
import type { Claim, ProofHooks, ProofRequest } from "./claims.js";
import { differenceOf, isOneColor, verdictOf, worseOf } from "./compare.js";
import { AtlasEditor } from "./editors/atlas.js";
import type { Editor } from "./editors/editor.js";
import { ShrinkEditor } from "./editors/shrink.js";
import { StreamEditor } from "./editors/stream.js";
import { Replay } from "./replay.js";
import { planProofs, type Plan } from "./survey.js";
import { blank, type Pixels } from "./textures/pixels.js";
import { loadFrame, timeVariants } from "./timing.js";

/** Each shrunken texture has a replay, and so a figure, of its own up to this many. */
const MOST_SHRINK_REPLAYS = 8;
/** Edits that are timed against the same runs of the recorded frame. */
const TIMED_TOGETHER = 6;
/** After this long, minor claims go untimed. */
const TIMING_PATIENCE_MS = 5000;

const NO_PICTURE = "the context leaves no picture on its canvas to compare";
const UNSTEADY = "two replays of the recorded calls give different pictures";
const ONE_COLOR = "Each compared picture is one flat colour, so it shows little.";

function isLossless(edit: Edit): edit is DropEdit | MoveEdit {
  return edit.kind === "drop" || edit.kind === "move";
}

/** Claims that share a replay. Each group has edits of one sort. */
function groupsOf(claims: readonly Claim[]): Claim[][] {
  const shrinks = claims.filter(({ edit }) => edit.kind === "shrink");
  const size = Math.ceil(shrinks.length / MOST_SHRINK_REPLAYS);
  return [
    claims.filter(({ edit }) => isLossless(edit)),
    ...claims.filter(({ edit }) => edit.kind === "atlas").map((claim) => [claim]),
    ...Array.from({ length: MOST_SHRINK_REPLAYS }, (_, at) => shrinks.slice(at * size, (at + 1) * size)),
  ].filter((group) => group.length > 0);
}

/** No claims give an editor that changes nothing, so that timed runs all have the same overhead. */
function editorsFor(group: readonly Claim[]): Editor[] {
  const edits = group.map(({ edit }) => edit);
  if (edits.every(isLossless)) return [new StreamEditor(edits)];
  return edits.flatMap((edit): Editor | [] => {
    if (isLossless(edit)) return [];
    return edit.kind === "atlas" ? new AtlasEditor(edit) : new ShrinkEditor(edit);
  });
}

class Prover {
  readonly #trace: Trace;
  readonly #plan: Plan;
  readonly #request: ProofRequest;
  readonly #hooks: ProofHooks;
  readonly #recorded: Replay;
  readonly #pictures = new Map<number, Pixels>();
  /** Groups that wait for their replay. */
  readonly #queue: Claim[][];
  readonly #proven = new Set<Claim>();
  #isSteady: boolean | undefined;
  #replaysDone = 0;

  constructor(trace: Trace, plan: Plan, request: ProofRequest, hooks: ProofHooks) {
    this.#trace = trace;
    this.#plan = plan;
    this.#request = request;
    this.#hooks = hooks;
    this.#recorded = new Replay(trace, plan, []);
    this.#queue = groupsOf(request.claims);
  }

  async run(): Promise<void> {
    try {
      if (this.#plan.frames.length > 0) await this.#playRecorded();
      const obstacle = this.#recorded.gap ?? (this.#pictures.size === 0 ? NO_PICTURE : undefined);
      if (obstacle) {
        for (const { id } of this.#request.claims) await this.#hooks.onPart({ id, unproven: obstacle });
        return;
      }
      const lossless = this.#request.claims.filter(({ edit }) => isLossless(edit));
      while (this.#queue.length > 0) await this.#prove(this.#queue.shift()!);
      if (this.#request.wantsTimes)
        await this.#timeLossless(lossless.filter((claim) => this.#proven.has(claim)));
    } finally {
      this.#recorded.dispose();
    }
  }

  readonly #tick = (): void => {
    this.#hooks.onProgress?.(this.#replaysDone + 1, this.#replaysDone + 1 + this.#queue.length);
  };

  async #playRecorded(): Promise<void> {
    await this.#recorded.run((frame, picture) => {
      if (picture) this.#pictures.set(frame, picture);
      this.#tick();
    });
  }

  /** The worst difference from the recorded pictures. */
  async #compare(replay: Replay): Promise<Difference | undefined> {
    let worst: Difference | undefined;
    this.#replaysDone++;
    await replay.run((frame, picture) => {
      const before = this.#pictures.get(frame) ?? (picture && blank(picture));
      if (before) worst = worseOf(worst, differenceOf(frame, before, picture ?? blank(before)));
      this.#tick();
    });
    return worst;
  }

  /** Whether the recorded calls give the same pictures twice. If not, a difference proves nothing. */
  async #checkSteady(): Promise<boolean> {
    if (this.#isSteady !== undefined) return this.#isSteady;
    const again = new Replay(this.#trace, this.#plan, []);
    const difference = await this.#compare(again).finally(() => again.dispose());
    return (this.#isSteady = difference === undefined);
  }

  async #prove(group: Claim[]): Promise<void> {
    const replay = new Replay(this.#trace, this.#plan, editorsFor(group));
    try {
      const difference = await this.#compare(replay);
      const verdict = verdictOf(difference, isLossless(group[0].edit));
      const obstacle =
        replay.gap ?? (verdict === "differs" && !(await this.#checkSteady()) ? UNSTEADY : undefined);
      if (verdict === "differs" && !obstacle && group.length > 1) {
        const half = group.length >> 1;
        this.#queue.unshift(group.slice(0, half), group.slice(half));
        return;
      }
      if (this.#request.wantsAssets && !replay.gap) await this.#sendAssets(group, replay);
      await this.#sendProofs(group, replay, obstacle ?? { verdict, ...(difference && { difference }) });
      const isTimed = group.length === 1 && !isLossless(group[0].edit) && this.#proven.has(group[0]);
      if (this.#request.wantsTimes && isTimed) await this.#timeLossy(group[0], replay);
    } finally {
      replay.dispose();
    }
  }

  async #sendAssets(group: Claim[], { editors, stage }: Replay): Promise<void> {
    for (const [at, editor] of editors.entries()) {
      const images = (stage && editor.images?.(stage)) ?? [];
      const assets = images.map(({ width, height, bytes }, part) => {
        this.#tick();
        return { part, png: encode({ width, height, data: bytes }) };
      });
      if (assets.length > 0) await this.#hooks.onPart({ id: group[at].id, assets });
    }
  }

  async #sendProofs(
    group: Claim[],
    replay: Replay,
    result: Pick<Proof, "verdict" | "difference"> | string,
  ): Promise<void> {
    const frames = [...this.#pictures.keys()];
    const flatness = [...this.#pictures.values()].every(isOneColor) ? [ONE_COLOR] : [];
    for (const [at, outcome] of replay.editors.flatMap((editor) => editor.outcomes()).entries()) {
      const { id } = group[at];
      if (typeof result === "string") {
        await this.#hooks.onPart({ id, unproven: result });
      } else if ("unproven" in outcome) {
        await this.#hooks.onPart({ id, ...outcome });
      } else {
        const notes = [...outcome.notes, ...flatness];
        if (result.verdict === "differs" && outcome.noteIfDiffers) notes.push(outcome.noteIfDiffers);
        const proof = { ...result, frames, sharedWith: group.length - 1, saved: outcome.saved, notes };
        if (result.verdict !== "differs") this.#proven.add(group[at]);
        await this.#hooks.onPart({ id, proof });
      }
    }
  }

  /** The edited replay has other textures and shaders, so it is timed beside the recorded one. */
  async #timeLossy({ id }: Claim, replay: Replay): Promise<void> {
    const frame = this.#plan.frames.at(-1)!;
    const { editors } = replay;
    if (!this.#recorded.stage || !editors.every((editor) => editor.prepareTiming?.(frame))) return;
    const records = await loadFrame(this.#trace, frame, this.#plan.context);
    const recorded = { replay: this.#recorded, editors: editorsFor([]), records };
    const [time] = await timeVariants(frame, recorded, [{ replay, editors, records }], this.#tick);
    await this.#hooks.onPart({ id, time });
  }

  /** Each is timed on the last frame that it edits, by playing that again on the recorded replay. */
  async #timeLossless(claims: Claim[]): Promise<void> {
    const replay = this.#recorded;
    const last = this.#plan.frames.at(-1)!;
    const frameOf = ({ edit }: Claim): number =>
      (edit as DropEdit | MoveEdit).calls.findLast(({ frame }) => frame <= last)!.frame;
    const start = performance.now();
    let waiting = replay.stage ? claims : [];
    while (waiting.length > 0) {
      const frame = frameOf(waiting[0]);
      const batch = waiting.filter((claim) => frameOf(claim) === frame).slice(0, TIMED_TOGETHER);
      const records = await loadFrame(this.#trace, frame, this.#plan.context);
      const edited = batch.map((claim) => {
        const editors = editorsFor([claim]);
        return { replay, editors, records: [...editors[0].rewrite!(records, frame)] };
      });
      const recorded = { replay, editors: editorsFor([]), records };
      const times = await timeVariants(frame, recorded, edited, this.#tick);
      for (const [at, time] of times.entries()) await this.#hooks.onPart({ id: batch[at].id, time });
      const isLate = performance.now() - start > TIMING_PATIENCE_MS;
      waiting = waiting.filter((claim) => !batch.includes(claim) && !(isLate && claim.isMinor));
    }
  }
}

/** Hands over each result as soon as it is known, so that a later hang or crash can't lose it. */
export async function prove(trace: Trace, request: ProofRequest, hooks: ProofHooks): Promise<void> {
  const plan = await planProofs(trace, request, () => hooks.onProgress?.(0, 0));
  await new Prover(trace, plan, request, hooks).run();
}
