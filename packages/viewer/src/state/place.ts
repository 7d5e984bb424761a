/** What the user has chosen, which the URL holds. What is missing follows the newest. */
export interface Place {
  trace?: string;
  frame?: number;
  call?: number;
  filter?: string;
}

export function parsePlace(search: string): Place {
  const params = new URLSearchParams(search);
  const count = (name: string): number | undefined => {
    const text = params.get(name) ?? "";
    return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
  };
  return {
    trace: params.get("trace") || undefined,
    frame: count("frame"),
    call: count("call"),
    filter: params.get("filter") || undefined,
  };
}

export function placeToSearch({ trace, frame, call, filter }: Place): string {
  const params = new URLSearchParams();
  for (const [name, value] of Object.entries({ trace, frame, call, filter })) {
    if (value !== undefined && value !== "") params.set(name, String(value));
  }
  return params.size > 0 ? `?${params}` : "";
}
