// Bundled for the browser, where the tests call it.
import { prove, type ProofPart, type ProofRequest } from "@glscope/replay";
import { bytesSource, openTrace } from "@glscope/trace";

export async function proveTrace(url: string, request: ProofRequest) {
  const trace = await openTrace(bytesSource(new Uint8Array(await (await fetch(url)).arrayBuffer())));
  const parts: ProofPart[] = [];
  let replays = 0;
  await prove(trace, request, {
    onPart: (part) => void parts.push(part),
    onProgress: (done) => (replays = done),
  });
  const results = request.claims.map(({ id }) =>
    Object.assign({}, ...parts.filter((part) => part.id === id)),
  );
  for (const result of results) result.assets &&= result.assets.map(({ png }) => [...png]);
  return { results, replays };
}
