import { headerFor } from "../../../wasm/host";

const encoder = new TextEncoder();

/** A message as the module receives it. */
export function frame(message: string): Uint8Array[] {
  const body = encoder.encode(message);
  return [encoder.encode(headerFor(body)), body];
}
