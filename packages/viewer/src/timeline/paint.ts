import type { Finding } from "@glscope/analyzer";
import { formatCount, formatMs } from "../format.js";
import type { FrameColumns } from "../workers/messages.js";
import { roundUp, wholeRange, type Range } from "./range.js";

/** In CSS pixels. */
export const GUTTER = 84;
export const RIGHT_MARGIN = 14;
export const MINIMAP_BOTTOM = 32;
const MINIMAP_TOP = 10;
const RULER_BOTTOM = 56;
const TRACK_GAP = 8;

export const TRACKS = [
  { column: "cpuMs", title: "CPU time", format: formatMs, share: 0.46 },
  { column: "calls", title: "Calls", format: formatCount, share: 0.27 },
  { column: "draws", title: "Draws", format: formatCount, share: 0.27 },
] as const;

export interface Picture {
  frames: FrameColumns;
  /** One for each track. */
  ceilings: number[];
  loadingFrames: number;
  findings: Finding[];
  range: Range;
  selected: number;
  hovered: number | undefined;
}

/** Paints the timeline once. The work follows the canvas's width and the frames in view. */
export class Painter {
  readonly #pen: CanvasRenderingContext2D;
  readonly #style: CSSStyleDeclaration;
  readonly #picture: Picture;
  readonly #width: number;
  readonly #height: number;

  constructor(canvas: HTMLCanvasElement, picture: Picture) {
    this.#width = canvas.clientWidth - GUTTER - RIGHT_MARGIN;
    this.#height = canvas.clientHeight;
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    this.#pen = canvas.getContext("2d")!;
    this.#pen.scale(devicePixelRatio, devicePixelRatio);
    this.#pen.translate(GUTTER, 0);
    this.#style = getComputedStyle(canvas);
    this.#picture = picture;
  }

  paint(): void {
    const { frames, ceilings, range, hovered, selected } = this.#picture;
    if (this.#width <= 0) return;
    this.#minimap();
    this.#ruler();
    if (hovered !== undefined) this.#band(hovered, "hover");
    this.#band(selected, "selection");
    let top = RULER_BOTTOM + TRACK_GAP;
    TRACKS.forEach(({ column, title, format, share }, track) => {
      const height = Math.round((this.#height - RULER_BOTTOM - TRACK_GAP - 2) * share) - TRACK_GAP;
      this.#text(title, 14 - GUTTER, top + 6, "text", 600);
      this.#text(`0–${format(ceilings[track])}`, 14 - GUTTER, top + 20, "muted");
      this.#fill("line", 0, top + height, this.#width, 1);
      this.#bars(frames[column], ceilings[track], range, top, height, column);
      top += height + TRACK_GAP;
    });
    this.#markers();
    this.#flag();
  }

  #x(frame: number, range = this.#picture.range): number {
    return ((frame - range.start) / range.span) * this.#width;
  }

  #colour(name: string): string {
    return this.#style.getPropertyValue(`--${name}`);
  }

  /** Cut to the plot's width. */
  #fill(colour: string, x: number, y: number, width: number, height: number): void {
    const left = Math.max(x, 0);
    const right = Math.min(x + width, this.#width);
    this.#pen.fillStyle = this.#colour(colour);
    if (right > left) this.#pen.fillRect(left, y, right - left, height);
  }

  #text(text: string, x: number, y: number, colour: string, weight = 400): void {
    this.#pen.font = `${weight} 11px ${this.#style.fontFamily}`;
    this.#pen.textBaseline = "middle";
    this.#pen.fillStyle = this.#colour(colour);
    this.#pen.fillText(text, x, y);
  }

  /** Where frames are narrower than a pixel, a bar shows the largest of several. */
  #bars(
    values: ArrayLike<number>,
    ceiling: number,
    range: Range,
    top: number,
    height: number,
    colour: string,
  ): void {
    const perBar = Math.ceil(range.span / this.#width);
    const barWidth = (this.#width / range.span) * perBar;
    const gap = barWidth > 14 ? 2 : barWidth > 4 ? 1 : 0;
    const end = Math.min(range.start + range.span, values.length);
    for (let first = Math.floor(range.start / perBar) * perBar; first < end; first += perBar) {
      let value = 0;
      for (let frame = first; frame < Math.min(first + perBar, values.length); frame++) {
        value = Math.max(value, values[frame]);
      }
      if (value === 0) continue;
      const left = Math.round(this.#x(first, range));
      const width = Math.max(Math.round(this.#x(first + perBar, range)) - left - gap, 1);
      const tall = Math.max(Math.round(Math.min(value / ceiling, 1) * height), 1);
      const isLoading = first < this.#picture.loadingFrames;
      this.#fill(isLoading ? "loading" : colour, left, top + height - tall, width, tall);
      if (value > ceiling) this.#fill("text", left, top, width, 2);
    }
  }

  #minimap(): void {
    const { frames, ceilings, range, selected } = this.#picture;
    const whole = wholeRange(frames.count);
    const height = MINIMAP_BOTTOM - MINIMAP_TOP;
    const left = Math.round(this.#x(range.start, whole));
    const width = Math.max(Math.round(this.#x(range.span, whole)), 3);
    this.#text("Overview", 14 - GUTTER, MINIMAP_TOP + height / 2, "muted");
    this.#fill("sunken", 0, MINIMAP_TOP, this.#width, height);
    this.#bars(frames.cpuMs, ceilings[0], whole, MINIMAP_TOP + 2, height - 2, "loading");
    this.#fill("accent", this.#x(selected + 0.5, whole) - 1, MINIMAP_TOP, 2, height);
    if (range.span >= whole.span) return;
    this.#fill("selection", left, MINIMAP_TOP, width, height);
    this.#pen.strokeStyle = this.#colour("accent");
    this.#pen.strokeRect(left + 0.5, MINIMAP_TOP + 0.5, width - 1, height - 1);
  }

  #ruler(): void {
    const { start, span } = this.#picture.range;
    const step = roundUp(Math.max((span / this.#width) * 70, 1));
    const selectedX = this.#x(this.#picture.selected + 0.5);
    const clearance = 20 + 9 * String(this.#picture.selected).length;
    this.#text("Frame", 14 - GUTTER, RULER_BOTTOM - 9, "muted");
    this.#pen.textAlign = "center";
    for (let frame = Math.ceil((start - 0.5) / step) * step; frame + 0.5 <= start + span; frame += step) {
      const x = Math.round(this.#x(frame + 0.5));
      if (Math.abs(x - selectedX) > clearance) this.#text(String(frame), x, RULER_BOTTOM - 9, "muted");
      this.#fill("line", x, RULER_BOTTOM, 1, this.#height - RULER_BOTTOM - TRACK_GAP - 2);
    }
    this.#pen.textAlign = "left";
  }

  #band(frame: number, colour: string): void {
    const width = Math.max(this.#width / this.#picture.range.span, 3);
    this.#fill(
      colour,
      this.#x(frame + 0.5) - width / 2 - 1,
      RULER_BOTTOM,
      width + 1,
      this.#height - RULER_BOTTOM,
    );
  }

  /** The most costly finding is painted last, on top. */
  #markers(): void {
    for (const { example, severity } of this.#picture.findings.toReversed()) {
      const x = this.#x(example.frame + 0.5);
      if (severity === "info" || x < 0 || x > this.#width) continue;
      this.#pen.fillStyle = this.#colour(`${severity}-mark`);
      this.#pen.fill(new Path2D(`M${x - 5} ${RULER_BOTTOM + 1}h10l-5 7z`));
    }
  }

  /** The selected frame's number. */
  #flag(): void {
    const label = String(this.#picture.selected);
    const x = this.#x(this.#picture.selected + 0.5);
    if (x < 0 || x > this.#width) return;
    const width = label.length * 7 + 12;
    const middle = Math.min(x, this.#width + RIGHT_MARGIN - 2 - width / 2);
    this.#pen.fillStyle = this.#colour("accent");
    this.#pen.beginPath();
    this.#pen.roundRect(middle - width / 2, RULER_BOTTOM - 18, width, 17, 4);
    this.#pen.fill();
    this.#pen.textAlign = "center";
    this.#text(label, middle, RULER_BOTTOM - 9, "on-accent", 600);
  }
}
