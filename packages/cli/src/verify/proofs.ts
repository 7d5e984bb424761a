// Has a browser prove each finding's edit, and puts the results on the findings.
import type { Conclusion, Finding } from "@glscope/analyzer";
import type { Asset, Claim, ProofPart } from "@glscope/replay";
import { ReplayFault, type Replayer } from "../replay/replayer.js";

export interface ProvingOptions {
  wantsTimes: boolean;
  wantsAssets: boolean;
}

function claimsByContext({ report, edits }: Conclusion): Map<number, Claim[]> {
  const claims = new Map<number, Claim[]>();
  report.findings.forEach((finding, id) => {
    const edit = edits[id];
    if ("reason" in edit) return void (finding.unproven = edit.reason);
    const { context = 1, example, severity } = finding;
    if (!claims.has(context)) claims.set(context, []);
    claims.get(context)!.push({ id, edit, frame: example.frame, isMinor: severity === "info" });
  });
  return claims;
}

function accept(finding: Finding, part: ProofPart, assets: Map<Finding, Asset[]>): void {
  if ("proof" in part) finding.proof = part.proof;
  if ("unproven" in part) finding.unproven = part.unproven;
  if ("assets" in part) assets.set(finding, part.assets);
  if (!("time" in part) || !finding.proof) return;
  const { savedMs, measurable } = part.time.mainThread;
  finding.proof.time = part.time;
  if (measurable && savedMs > 0) finding.proof.saved.msPerFrame = savedMs;
}

/** Each finding gets a `proof` or is `unproven`. A hang or a crash costs only the rest of one context's. */
export async function proveFindings(
  replayer: Replayer,
  conclusion: Conclusion,
  options: ProvingOptions,
): Promise<Map<Finding, Asset[]>> {
  const { findings, trace } = conclusion.report;
  const assets = new Map<Finding, Asset[]>();
  const frames = { from: (trace.range?.from ?? 0) + trace.loadingFrames, to: trace.range?.to ?? Infinity };
  const onPart = (part: ProofPart): void => accept(findings[part.id], part, assets);
  for (const [context, claims] of claimsByContext(conclusion)) {
    // A texture can be at its closest while the app is loading, or the trace can be all loading.
    const from = Math.min(frames.from, ...claims.map(({ frame }) => frame));
    const request = { context, claims, frames: { ...frames, from }, ...options };
    try {
      await replayer.run("prove", request, { label: "Proving: replay", onPart });
    } catch (error) {
      if (!(error instanceof ReplayFault)) throw error;
      for (const { id } of claims) if (!findings[id].proof) findings[id].unproven ??= error.message;
    }
  }
  return assets;
}
