import { LitElement } from "lit";

/** Where a click or a key leads. With no `call`, the frame as a whole. */
export interface Selection {
  frame: number;
  call?: number;
}

declare global {
  interface HTMLElementEventMap {
    "gs-select": CustomEvent<Selection>;
  }
}

/** Renders without a shadow root, so that one style sheet and ARIA references reach everything. */
export class Panel extends LitElement {
  #connection = new AbortController();

  /** Ends listeners on the window when the element leaves the page. */
  protected get whileConnected(): { signal: AbortSignal } {
    return { signal: this.#connection.signal };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.abort();
    this.#connection = new AbortController();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected select(selection: Selection): void {
    this.dispatchEvent(new CustomEvent("gs-select", { detail: selection, bubbles: true }));
  }

  protected onResize(target: Element, callback: () => void): void {
    const observer = new ResizeObserver(callback);
    observer.observe(target);
    this.#connection.signal.addEventListener("abort", () => observer.disconnect());
  }
}

/** A key that is free to act as a shortcut: not typed into a field, nor meant for the browser or a dialog. */
export function isShortcut(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  return !(event.target instanceof Element && event.target.closest("input, dialog"));
}
