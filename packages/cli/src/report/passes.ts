// What replay measured of one frame, pass by pass.
import type { PassProfile, Report } from "@glscope/analyzer";
import { counted, numeral } from "../terminal/text.js";
import type { Sheet } from "./sheet.js";

const SHOWN_PASSES = 4;
const SHOWN_GAPS = 3;

function passText(pass: PassProfile, namesContext: boolean): string {
  const { context, target, width, height, draws, pixelsCovered, overdraw, gpuMs, reason } = pass;
  const figures = [
    counted(draws.length, "draw"),
    pixelsCovered !== null && `${counted(pixelsCovered, "pixel")} covered`,
    overdraw !== null && `overdraw ${numeral(overdraw)}×`,
    gpuMs !== null && `${numeral(gpuMs)} ms`,
    reason && `pixels not counted (${reason})`,
  ];
  const name = `${namesContext ? `context ${context}, ` : ""}${target} ${width}×${height}`;
  return `${name}: ${figures.filter(Boolean).join(", ")}`;
}

export function passes(sheet: Sheet, { trace: { replay, contexts } }: Report): void {
  if (!replay) return;
  const { profiles, programs, software, leftOut = [] } = replay;
  const profile = profiles?.at(-1);
  if (profile && profile.passes.length > 0) {
    const isTimed = profile.passes.some(({ gpuMs }) => gpuMs !== null);
    sheet.heading(
      `Passes of frame ${profile.frame}${isTimed && software ? " (timed on software GL, not a GPU)" : ""}`,
    );
    const heaviest = profile.passes
      .toSorted((a, b) => (b.pixelsShaded ?? 0) - (a.pixelsShaded ?? 0))
      .slice(0, SHOWN_PASSES);
    for (const pass of profile.passes.filter((each) => heaviest.includes(each))) {
      sheet.block("  • ", passText(pass, contexts.length > 1));
    }
    const rest = profile.passes.length - heaviest.length;
    if (rest > 0)
      sheet.block("    ", `and ${numeral(rest)} that shade fewer pixels; -f json has every pass and draw`);
  }
  const gaps = leftOut.slice(0, SHOWN_GAPS);
  if (leftOut.length > SHOWN_GAPS) gaps.push(`and ${numeral(leftOut.length - SHOWN_GAPS)} more, in -f json`);
  if (programs && programs.measured < programs.total) {
    gaps.push(
      `${programs.total - programs.measured} of ${counted(programs.total, "program")} could not be measured`,
    );
  }
  if (gaps.length > 0) sheet.heading("Left out of the replay");
  for (const gap of gaps) sheet.block("  • ", gap);
}
