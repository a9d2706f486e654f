// Reading and writing that waits, as the module expects, also where a descriptor does not block.
import fs from "node:fs";
import { codeOf } from "../host";

const neverSet = new Int32Array(new SharedArrayBuffer(4));

function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // How Windows says that a pipe has ended.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(neverSet, 0, 0, 1);
    }
  }
}

export function readAll(descriptor: number, limit: number): Uint8Array {
  const chunks = [];
  for (let size = 0; size < limit; ) {
    const chunk = Buffer.allocUnsafe(Math.min(Math.max(size, 16 << 10), 1 << 20, limit - size));
    const count = patiently(() => fs.readSync(descriptor, chunk));
    if (count === 0) break;
    chunks.push(chunk.subarray(0, count));
    size += count;
  }
  return Buffer.concat(chunks);
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    const count = patiently(() => fs.writeSync(descriptor, bytes, done));
    if (count === 0) throw Object.assign(new Error("The pipe has ended."), { code: "EPIPE" });
    done += count;
  }
}
