import { GL, isEnumOf, type Call } from "@glscope/trace";
import { defineRule, type Cause, type Judge, type RuleContext } from "../engine/rule.js";
import type { Habit } from "../engine/tally.js";
import { listed, plural } from "../engine/words.js";
import type { Atlas, AtlasPage } from "../report.js";
import type { SamplerSlot } from "../state/context-state.js";
import type { Texture } from "../state/objects.js";
import { DrawRuns, type Gap } from "./shared/draw-runs.js";
import { packPages, stackLayers } from "./shared/packing.js";

const LEAST_SWITCHES = 3;
const PADDING = 2;
/** Keeps neighbours apart down to level 3, and on block edges. */
const WIDE_PADDING = 8;
const SAMPLES_KEPT = 8;
const FILTERS = [GL.TEXTURE_MIN_FILTER, GL.TEXTURE_MAG_FILTER];
const WRAPS = [GL.TEXTURE_WRAP_S, GL.TEXTURE_WRAP_T];

/** Textures that share format and sampling. */
interface Group {
  kind: Atlas["kind"];
  format: string;
  usesMips: boolean;
  isCompressed: boolean;
  /** The last frame in which each took part in a switch. */
  members: Map<Texture, number>;
  /** The steps of the frame in progress, and of some earlier frames by their number of steps. */
  steps: Step[];
  samples: Map<number, Step[]>;
  packing?: { key: string; pages: AtlasPage[] };
}

/** From one draw to the next. */
interface Step {
  switches: { from: Texture; to: Texture; byBind: boolean }[];
  canMerge: boolean;
  /** What else differs between the draws. */
  differences: string[];
}

/** A second update tells a changing texture from a placeholder that its image replaced. */
function isStatic(texture: Texture): boolean {
  return !texture.isRenderTarget && !texture.isVideo && texture.updates < 2;
}

function findGroup(context: RuleContext, groups: Map<string, Group>, slot: SamplerSlot): Group | undefined {
  const { texture, sampling } = slot;
  const image = texture?.image(0);
  if (!texture || !sampling || !image || texture.target !== GL.TEXTURE_2D || !isStatic(texture))
    return undefined;
  const measured = context.measured.get(texture);
  const filters = FILTERS.map((pname) => sampling.parameter(pname).peek());
  const wraps = WRAPS.map((pname) => sampling.parameter(pname).peek());
  if (measured?.readAsData || [...filters, ...wraps].includes(undefined)) return undefined;
  const repeats = measured?.repeats ?? wraps.some((wrap) => wrap !== GL.CLAMP_TO_EDGE);
  if (repeats && context.webgl === 1) return undefined;

  const anisotropy = sampling.parameter(GL.TEXTURE_MAX_ANISOTROPY_EXT).peek();
  const key = [image.format.name, filters, anisotropy, repeats && [wraps, image.width, image.height]].join();
  if (!groups.has(key)) {
    groups.set(key, {
      kind: repeats ? "array" : "atlas",
      format: image.format.name,
      usesMips: !isEnumOf("magFilter", filters[0]!),
      isCompressed: image.format.kind === "compressed",
      members: new Map(),
      steps: [],
      samples: new Map(),
    });
  }
  return groups.get(key);
}

function layOut(context: RuleContext, group: Group, textures: Texture[]): Pick<Atlas, "padding" | "pages"> {
  const tiles = textures.map((texture) => {
    const { width, height } = texture.image(0)!;
    return { texture: texture.id, width, height };
  });
  if (group.kind === "array") return { padding: 0, pages: stackLayers(tiles) };
  const padding = group.usesMips || group.isCompressed ? WIDE_PADDING : PADDING;
  const key = JSON.stringify(tiles);
  if (group.packing?.key !== key) {
    const maxSide = context.state.limit("MAX_TEXTURE_SIZE");
    const powerOfTwo = group.usesMips && context.webgl === 1;
    group.packing = { key, pages: packPages(tiles, { maxSide, padding, powerOfTwo }) };
  }
  return { padding, pages: group.packing.pages };
}

function describe({ kind, pages }: Atlas): string {
  const sizes = listed([...new Set(pages.map(({ width, height }) => `${width}×${height}`))]);
  if (kind === "array")
    return `They repeat, so they can't share an atlas, but a ${sizes} array of ${pages.length} layers`;
  return pages.length === 1 ? `One ${sizes} atlas` : `An atlas of ${pages.length} pages (${sizes})`;
}

function causeOf(context: RuleContext, judge: Judge, group: Group, seen: Habit): Cause[] {
  const textures = [...group.members]
    .filter(([texture, frame]) => isStatic(texture) && judge.isSteady(frame))
    .map(([texture]) => texture)
    .sort((a, b) => a.id - b.id);
  const { padding, pages } = layOut(context, group, textures);
  const perSheet = group.kind === "array" ? context.state.limit("MAX_ARRAY_TEXTURE_LAYERS") : 1;
  const sheets = new Map(
    pages.flatMap(({ placements }, page) =>
      placements.map(({ texture }) => [texture, Math.floor(page / perSheet)]),
    ),
  );
  const isSolved = ({ from, to }: Step["switches"][0]): boolean =>
    sheets.has(from.id) && sheets.get(from.id) === sheets.get(to.id);

  // The savings are those of a typical frame, with its draws in the order that they have now.
  const distance = (steps: Step[]): number => Math.abs(steps.length - seen.perFrame);
  const [steps = []] = [...group.samples.values()].sort((a, b) => distance(a) - distance(b));
  const solved = steps.flatMap(({ switches }) => switches.filter(isSolved));
  const merged = steps.filter(({ canMerge, switches }) => canMerge && switches.every(isSolved));
  const bindsSaved = solved.filter(({ byBind }) => byBind).length;
  const drawsSaved = merged.length;
  if (Math.max(bindsSaved, drawsSaved) < LEAST_SWITCHES) return [];

  const atlas = { kind: group.kind, padding, pages, bindsSaved, drawsSaved };
  const differences = listed([...new Set(merged.flatMap((step) => step.differences))]);
  return [
    {
      seen,
      textures,
      atlas,
      severity: judge.isWorthAWarning(Math.max(bindsSaved, drawsSaved)) ? "warning" : "info",
      message:
        `${textures.length} ${group.format} textures (${judge.names(textures)}) split a run of draws ` +
        `${plural(seen.perFrame, "time")} a frame. ${describe(atlas)} would save ` +
        `${plural(bindsSaved, "bind")} and ${plural(drawsSaved, "draw")} a frame` +
        `${differences ? `, once ${differences} can come from shared vertex data` : ""}.`,
      fix:
        group.kind === "array"
          ? "Make them the layers of one TEXTURE_2D_ARRAY, pass the layer with each vertex, and draw each run at once."
          : `Pack them with ${padding} texels between them, map each mesh's UVs to its rectangle, and draw each run at once.`,
      saving: { callsPerFrame: bindsSaved + drawsSaved },
    },
  ];
}

export default defineRule({
  id: "atlas-candidate",
  title: "Draws split by texture binds that an atlas would save",
  gpu: false,
  habits: true,
  reliesOn: /./,
  lateLimit: "textures whose size and format are unknown are left out",

  create(context) {
    const runs = new DrawRuns(context);
    const groups = new Map<string, Group>();
    const tallies = context.tallies<Group>();
    /** Lasts one frame, for textures that no sampler object overrides. */
    const known = new Map<Texture, Group | undefined>();

    function groupOf(slot: SamplerSlot): Group | undefined {
      const { texture } = slot;
      if (!texture || slot.sampling !== texture) return findGroup(context, groups, slot);
      if (!known.has(texture)) known.set(texture, findGroup(context, groups, slot));
      return known.get(texture);
    }

    function onSwitch(call: Call, gap: Gap): void {
      const { slots } = context.state;
      const found = new Map<Group, Step["switches"]>();
      let { canMerge } = gap;
      gap.before.forEach((earlier, at) => {
        const [from, to] = [earlier.texture!, slots[at].texture!];
        if (from === to) return;
        const group = groupOf(earlier);
        if (!group || group !== groupOf(slots[at])) return void (canMerge = false);
        if (!found.has(group)) found.set(group, []);
        const switches = found.get(group)!;
        switches.push({ from, to, byBind: gap.bound.has(to) && !switches.some((other) => other.to === to) });
        group.members.set(from, call.frame).set(to, call.frame);
      });
      for (const [group, switches] of found) {
        const differences = [...gap.uniforms].map(({ name }) => name ?? "the uniforms that change");
        if (gap.changesGeometry) differences.push("the meshes");
        group.steps.push({ switches, canMerge, differences });
        tallies.of(group).add(call);
        // Where several groups switch at once, the draw is saved only once.
        canMerge = false;
        // A batch's whole sampler array goes into the atlas, with the slots that kept their texture.
        for (const slot of gap.before) {
          if (slot.uniform.size > 1 && groupOf(slot) === group) group.members.set(slot.texture!, call.frame);
        }
      }
    }

    return {
      changed: runs.changed,
      anyDraw: (call) => runs.draw(call, onSwitch),
      calls: { clear: runs.end, blitFramebuffer: runs.end, beginQuery: runs.end, endQuery: runs.end },
      frameEnd() {
        runs.end();
        known.clear();
        for (const group of groups.values()) {
          const { steps, samples } = group;
          if (steps.length === 0) continue;
          samples.delete(steps.length);
          samples.set(steps.length, steps);
          if (samples.size > SAMPLES_KEPT) samples.delete(samples.keys().next().value!);
          group.steps = [];
          for (const texture of group.members.keys()) if (texture.isDeleted) group.members.delete(texture);
        }
      },
      report: (judge) =>
        [...tallies].flatMap(([group, tally]) => {
          const seen = judge.habit(tally);
          return seen ? causeOf(context, judge, group, seen) : [];
        }),
    };
  },
});
