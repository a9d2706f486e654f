// A program as the fragment of an address. People keep these, so a version, once out, is read for good.
// docs/playground.md describes the format.

export type Dialect = "ml" | "lam";

export interface Program {
  dialect: Dialect;
  text: string;
}

/** A short link can inflate to a thousand times its size. */
const mostBytes = 8 << 20;

export async function toFragment({ dialect, text }: Program): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v1/${dialect}/${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Throws what the user should be told. */
export async function fromFragment(fragment: string): Promise<Program> {
  const [, version = "1", dialect, data = ""] = /^#v(\d+)\/(?:(ml|lam)\/([\w-]+)$)?/.exec(fragment) ?? [];
  if (version !== "1") throw new Error(`This link has version ${version}, which needs a newer playground.`);
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, output) => {
      size += chunk.length;
      if (size > mostBytes) throw new RangeError();
      output.enqueue(chunk);
    },
  });
  try {
    const packed = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate-raw")).pipeThrough(limit);
    const text = new TextDecoder("utf-8", { fatal: true }).decode(await new Response(unpacked).arrayBuffer());
    if (dialect === "ml" || dialect === "lam") return { dialect, text };
  } catch {
    if (size > mostBytes) throw new Error(`This link holds more than ${mostBytes >> 20} MiB, which is too much.`);
  }
  throw new Error("This link holds no program. It may have been cut short when it was copied.");
}
