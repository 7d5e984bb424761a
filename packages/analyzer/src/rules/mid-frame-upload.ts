import type { Call } from "@glscope/trace";
import { defineRule, type Cause, type Judge } from "../engine/rule.js";
import type { Habit, Tallies, Tally } from "../engine/tally.js";
import { byteSize, timesAFrame } from "../engine/words.js";
import type { Texture } from "../state/objects.js";

/** Engines send this much for a skeleton's bones just before its draw, and it costs next to nothing. */
const SMALL_BYTES = 4096;

/** The uploads of one function. */
interface Uploads {
  all: Tallies<Texture>;
  /** Those to a texture that a draw had already sampled in that frame. */
  inUse: Tallies<Texture>;
}

function causeOf(judge: Judge, name: string, seen: Habit, textures: Texture[], isInUse: boolean): Cause {
  const what = name === "generateMipmap" ? "rebuilds the mipmaps of" : "uploads to";
  const isSmall = seen.bytesPerFrame > 0 && seen.bytesPerFrame <= SMALL_BYTES;
  const worse = " An earlier draw of the frame samples the same texture, so the driver must wait or copy it.";
  return {
    seen,
    call: name,
    textures,
    severity: isInUse || !isSmall ? "warning" : "info",
    message:
      `${name} ${what} ${judge.names(textures)} between draws, ${timesAFrame(seen.perFrame)}` +
      `${seen.bytesPerFrame > 0 ? ` (${byteSize(seen.bytesPerFrame)})` : ""}.${isInUse ? worse : ""}`,
    fix: isInUse
      ? "Upload before the frame's first draw. If the draws need different pixels, give each its own texture."
      : "Upload before the frame's first draw, and only when the pixels have changed.",
    // The upload's time moves with it, so only the bytes that leave the middle of the frame count.
    saving: seen.bytesPerFrame > 0 ? { bytesPerFrame: seen.bytesPerFrame } : {},
  };
}

function causesOf(judge: Judge, name: string, { all, inUse }: Uploads): Cause[] {
  const recurring: [Texture, Tally][] = [];
  const once: [Texture, Tally][] = [];
  for (const entry of all) (judge.habit(entry[1]) ? recurring : once).push(entry);
  // First uploads are how assets stream in, unless most frames have one.
  const areFirstsAHabit = judge.habit(once.map(([, tally]) => tally))?.inMostFrames;
  const counted = areFirstsAHabit ? [...all] : recurring;
  const seen = judge.habit(counted.map(([, tally]) => tally));
  const textures = counted.map(([texture]) => texture);
  const isInUse = judge.habit(textures.flatMap((texture) => inUse.get(texture) ?? [])) !== undefined;
  return seen ? [causeOf(judge, name, seen, textures, isInUse)] : [];
}

export default defineRule({
  id: "mid-frame-upload",
  title: "Texture uploads between draws",
  gpu: false,
  habits: true,
  reliesOn: /tex/i,
  lateLimit: "uploads to a texture whose binding is unknown are left out",

  create(context) {
    const byFunction = new Map<string, Uploads>();

    function check(call: Call): void {
      const { texture, bytes } = context.state.upload;
      const { name } = call.signature;
      if (!texture) return;
      // A render target's mipmaps can only be made once it has been drawn to.
      const hasPixels =
        name === "generateMipmap" ? texture.uploadedFrame >= 0 && !texture.isRenderTarget : bytes > 0;
      if (!hasPixels) return;
      const site = context.site(call);
      const isInUse = texture.sampledFrame === call.frame;
      context.whenPlaced(call, (isMidFrame) => {
        if (!isMidFrame) return;
        const uploads = byFunction.get(name) ?? { all: context.tallies(), inUse: context.tallies() };
        byFunction.set(name, uploads);
        uploads.all.of(texture).add(site, undefined, bytes);
        if (isInUse) uploads.inUse.of(texture).add(site);
      });
    }

    return {
      calls: {
        texImage2D: check,
        texImage3D: check,
        texSubImage2D: check,
        texSubImage3D: check,
        compressedTexImage2D: check,
        compressedTexImage3D: check,
        compressedTexSubImage2D: check,
        compressedTexSubImage3D: check,
        generateMipmap: check,
      },
      report: (judge) => [...byFunction].flatMap(([name, uploads]) => causesOf(judge, name, uploads)),
    };
  },
});
