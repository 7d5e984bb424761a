import { html, nothing, type TemplateResult } from "lit";
import { plural } from "../format.js";
import type { Store } from "../state/store.js";
import { activity } from "./status.js";

export interface ToolbarActions {
  pickFile(): void;
  showDialog(name: "help" | "setup"): void;
}

function title({ trace, traceName }: Store): TemplateResult {
  const summary = trace?.snapshot?.report.trace;
  if (!summary) return html`<div class="title"><b>${traceName}</b></div>`;
  const { frames, calls, contexts, url } = summary;
  const [first] = contexts;
  const facts = [plural(frames, "frame"), plural(calls, "call")];
  if (contexts.length === 1) facts.push(`WebGL ${first.webgl}`, `${first.width}×${first.height}`);
  else facts.push(plural(contexts.length, "context"));
  return html`<div class="title" title=${[traceName, url, first?.renderer].filter(Boolean).join("\n")}>
    <b>${url || traceName}</b><span class="facts">${facts.join(" · ")}</span>
  </div>`;
}

function recordButtons(store: Store): TemplateResult {
  const { pausedPages, traces } = store.server.listing;
  const isAnyLive = traces.some(({ live }) => live);
  const isGone = store.server.status === "gone";
  const hint =
    pausedPages > 0 ? `${plural(pausedPages, "page")} waiting` : "No page is waiting to be recorded";
  return html`
    ${isAnyLive ? html`<button class="record stop" ?disabled=${isGone} @click=${() => store.record("stop")}>Stop</button>` : nothing}
    ${isAnyLive && pausedPages === 0 ? nothing : html`<button class="record start" title=${hint} ?disabled=${isGone || pausedPages === 0} @click=${() => store.record("start")}>Record</button>`}
  `;
}

export function toolbar(store: Store, actions: ToolbarActions): TemplateResult {
  const canRecord = store.server.listing.tag !== undefined;
  const isBehind = store.isLive && store.place.frame !== undefined;
  return html`<header class="toolbar">
    <h1><img src="icon.svg" alt="" width="24" height="24" />glscope</h1>
    ${title(store)} ${activity(store)}
    ${isBehind ? html`<button @click=${() => store.followNewestFrame()}>Follow</button>` : nothing}
    ${canRecord ? html`${recordButtons(store)} <button @click=${() => actions.showDialog("setup")}>Add a page</button>` : nothing}
    <button @click=${actions.pickFile}>Open a file</button>
    <button aria-label="Keys" title="Keys (?)" @click=${() => actions.showDialog("help")}>?</button>
  </header>`;
}
