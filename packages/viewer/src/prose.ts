import { html } from "lit";

/** Sets what is between backticks as code. All of it stays text. */
export function prose(text: string): unknown[] {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));
}
