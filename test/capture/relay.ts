import { connect, createServer, type AddressInfo, type Socket } from "node:net";

/** Stands between a page and the server, and can hold the traffic back. */
export async function startRelay(serverUrl: string) {
  const sockets = new Set<Socket>();
  const held = new Map<Socket, Socket>();
  let isHolding = false;
  const server = createServer((page) => {
    const upstream = connect(Number(new URL(serverUrl).port), "127.0.0.1");
    for (const socket of [page, upstream]) sockets.add(socket.on("error", () => {}));
    upstream.pipe(page);
    held.set(page, upstream);
    if (!isHolding) page.pipe(upstream);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    tag: `<script src="/glscope.js" data-server="http://127.0.0.1:${(server.address() as AddressInfo).port}"></script>`,
    hold() {
      isHolding = true;
      for (const page of held.keys()) page.unpipe().pause();
    },
    release() {
      isHolding = false;
      for (const [page, upstream] of held) page.pipe(upstream);
    },
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
