import { generate } from "selfsigned";

/** A throw-away certificate for https on loopback, as PEM text. */
export async function selfSigned(): Promise<{ cert: string; key: string }> {
  const pems = await generate([{ name: "commonName", value: "localhost" }], {
    keyType: "ec",
    algorithm: "sha256",
  });
  return { cert: pems.cert, key: pems.private };
}
