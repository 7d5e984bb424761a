import type { PageMessage, ServerMessage } from "@glscope/trace/write";
import { startTimer, stopTimer } from "../tasks.js";

export interface LinkListener {
  opened(): void;
  message(message: ServerMessage): void;
  /** An attempt to connect failed. Another follows unless the link is closed. */
  unreachable(): void;
  /** An open connection went away. The link is finished. */
  dropped(): void;
}

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;

// Taken at load: service mocks replace it.
const Socket = globalThis.WebSocket;

/** One connection to the server. It keeps trying, with backoff, until it has opened once. */
export class Link {
  listener: LinkListener;
  isOpen = false;

  readonly #url: string;
  #socket: WebSocket | undefined;
  #retryMs = FIRST_RETRY_MS;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(url: string, listener: LinkListener) {
    this.#url = url;
    this.listener = listener;
    this.#connect();
  }

  /** Bytes that were sent and have not left the page yet. */
  get bufferedBytes(): number {
    return this.#socket?.bufferedAmount ?? 0;
  }

  send(data: Uint8Array<ArrayBuffer> | PageMessage): void {
    // Sending on a closing socket logs an error for each message.
    if (this.#socket?.readyState !== Socket.OPEN) return;
    this.#socket.send(data instanceof Uint8Array ? data : JSON.stringify(data));
  }

  close(): void {
    const socket = this.#socket;
    stopTimer(this.#timer);
    this.#socket = undefined;
    this.isOpen = false;
    if (!socket) return;
    socket.onmessage = socket.onclose = socket.onerror = null;
    // Closing a socket that is still connecting logs a warning.
    if (socket.readyState === Socket.CONNECTING) socket.onopen = () => socket.close();
    else socket.close();
  }

  #connect(): void {
    let socket: WebSocket;
    try {
      socket = this.#socket = new Socket(this.#url);
    } catch {
      // Mixed content, a content policy or a bad URL: no retry would fare better.
      this.#timer = startTimer(() => this.listener.unreachable());
      return;
    }
    socket.onopen = () => {
      this.isOpen = true;
      this.listener.opened();
    };
    socket.onmessage = ({ data }) => {
      let message: ServerMessage;
      try {
        message = JSON.parse(data);
      } catch {
        // Not our server.
        return;
      }
      if (message) this.listener.message(message);
    };
    // Chromium fires no `close` for a socket that a content policy refused.
    socket.onerror = socket.onclose = () => this.#lost();
  }

  #lost(): void {
    const wasOpen = this.isOpen;
    this.close();
    if (wasOpen) return this.listener.dropped();
    this.#timer = startTimer(() => this.#connect(), this.#retryMs);
    this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
    this.listener.unreachable();
  }
}
