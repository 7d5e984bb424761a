export interface Recording {
  id: string;
  name: string;
  bytes: number;
  live: boolean;
  /** Of the page that was recorded. */
  url: string;
  modifiedAt: string | number;
}

export interface Listing {
  /** Newest first. */
  traces: Recording[];
  /** These three come only from `glscope serve`. */
  tag?: string;
  snippet?: string;
  bookmarklet?: string;
  pausedPages: number;
}

const RETRY_MS = 1000;

/** The server lists by last write, under which two live recordings would keep changing places. */
function inOrderOfArrival(recordings: Recording[], earlier: Recording[]): Recording[] {
  const places = new Map(earlier.map(({ id }, place) => [id, place]));
  const placeOf = ({ id }: Recording): number => places.get(id) ?? -1;
  return recordings.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** The glscope server behind this page, where there is one. */
export class Server {
  /** `absent` on a static host. */
  status: "connecting" | "connected" | "gone" | "absent" = "connecting";
  listing: Listing = { traces: [], pausedPages: 0 };
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  async connect(): Promise<void> {
    const listing: Listing | undefined = await fetch("api/traces")
      .then((response) => response.json())
      .catch(() => undefined);
    if (Array.isArray(listing?.traces)) {
      this.#set("connected", listing);
      this.#listen();
    } else {
      this.#set("absent");
    }
  }

  urlOf({ id }: Recording): string {
    return new URL(`api/traces/${encodeURIComponent(id)}`, location.href).href;
  }

  async record(action: "start" | "stop"): Promise<void> {
    const response = await fetch(`api/record/${action}`, { method: "POST" });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
  }

  #listen(): void {
    const events = new EventSource("api/events");
    events.onmessage = ({ data }) => this.#set("connected", JSON.parse(data));
    // Browsers give up on some failures by themselves, so the retrying is ours.
    events.onerror = () => {
      events.close();
      this.#set("gone");
      setTimeout(() => this.#listen(), RETRY_MS);
    };
  }

  #set(status: Server["status"], listing = this.listing): void {
    this.status = status;
    this.listing = { ...listing, traces: inOrderOfArrival(listing.traces, this.listing.traces) };
    this.#onChange();
  }
}
