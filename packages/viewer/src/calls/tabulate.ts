import { callToText, type Call, type Event, type LabelLookup } from "@glscope/trace";
import { packRows, type CallTable, type Row } from "./rows.js";

function noteText({ note, context }: Event): string | undefined {
  switch (note.type) {
    case "context":
      return `Context ${context}: WebGL ${note.webgl}, ${note.width}×${note.height}${note.late ? ", older than the recording" : ""}`;
    case "resize":
      return `Canvas resized to ${note.width}×${note.height}`;
    case "lost":
    case "restored":
      return `Context ${context} ${note.type}`;
    default:
      return undefined;
  }
}

/** Lists the calls whose text, or whose groups' names, hold every word of the filter. */
export function tabulateCalls(
  records: Iterable<Call | Event>,
  filter: string,
  labelOf: LabelLookup,
): CallTable {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const rows: Row[] = [];
  // A group gets its row with its first listed call, so one without any is left out.
  const groups: string[] = [];
  let listedGroups = 0;
  let lastContext: number | undefined;

  function addHeading(kind: "group" | "note", name: string, index: number, depth: number): void {
    rows.push({ kind, name, index, depth, between: false, ms: 0, args: "", outcome: "" });
  }

  function addEvent(event: Event): void {
    if (event.note.type === "group") groups.push(event.note.name);
    if (event.note.type === "groupEnd") groups.pop();
    if (event.note.type === "context") lastContext = event.context;
    listedGroups = Math.min(listedGroups, groups.length);
    const text = words.length === 0 && noteText(event);
    if (text) addHeading("note", text, event.index, listedGroups);
  }

  function addCall(call: Call): void {
    const { index, between, ms, context } = call;
    const { name, args: list, outcome } = callToText(call, labelOf);
    const args = list.join(", ");
    if (words.length > 0) {
      const text = `${groups.join(" ")} ${name}(${args}) ${outcome}`.toLowerCase();
      if (!words.every((word) => text.includes(word))) return;
    }
    for (; listedGroups < groups.length; listedGroups++) {
      addHeading("group", groups[listedGroups], index, listedGroups);
    }
    if (context !== (lastContext ?? context))
      addHeading("note", `On context ${context}`, index, groups.length);
    lastContext = context;
    rows.push({
      kind: call.signature.category,
      index,
      depth: groups.length,
      between,
      ms,
      name,
      args,
      outcome,
    });
  }

  for (const record of records) {
    if (record.type === "event") addEvent(record);
    else if (record.type === "call") addCall(record);
  }
  return packRows(rows);
}
