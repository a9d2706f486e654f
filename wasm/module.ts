// Joins the WebAssembly module to a host. It is the same in Node.js and in a browser.
import { codeOf, type Host, type Reply } from "./host";

/** server/wasm/exports.cpp describes these. */
export interface Camlet {
  run(): number;
  serve(isLast: boolean): number;
  tidyUp(): number;
}

/** In place of an exit status. */
export const stillServing = -1;
/** Until `tidyUp` says otherwise. */
export const firstQuietTime = 1000;

type Method = (text: string, bytes: Uint8Array) => Reply;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** As arguments these take 128 KiB of stack, which must do for the levels that core/base/stack.h takes at once. */
const ballast = Array.from({ length: 16 << 10 }, () => 0);
const accept = (): boolean => true;

/** C++ cannot catch an overflow of the engine's stack, so it asks beforehand. */
function hasStack(): boolean {
  try {
    return Reflect.apply(accept, undefined, ballast) as boolean;
  } catch {
    return false;
  }
}

export async function instantiate(module: WebAssembly.Module, host: Host): Promise<Camlet> {
  // The memory may grow during any call, so no view of it is kept.
  const bytesAt = (address: number, size: number): Uint8Array => new Uint8Array(memory.buffer, address >>> 0, size);
  const view = (): DataView => new DataView(memory.buffer);
  let reply: Uint8Array = new Uint8Array();

  const call = (name: number, nameSize: number, text: number, textSize: number, bytes: number, size: number): number => {
    const method = (host as unknown as Partial<Record<string, Method>>)[decoder.decode(bytesAt(name, nameSize))];
    let failure = "ENOENT";
    try {
      if (method !== undefined) {
        const answer = method(decoder.decode(bytesAt(text, textSize)), bytesAt(bytes, size)) ?? "";
        reply = typeof answer === "string" ? encoder.encode(answer) : answer;
        return reply.length;
      }
    } catch (error) {
      const code = codeOf(error);
      if (code === undefined) throw error;
      failure = code;
    }
    reply = encoder.encode(failure);
    return -reply.length;
  };

  const imports: Record<string, WebAssembly.ModuleImports | undefined> = {
    host: {
      call,
      take: (address: number) => bytesAt(address, reply.length).set(reply),
      hasInput: () => host.hasInput(),
      hasStack,
    },
    env: { emscripten_notify_memory_growth: () => undefined },
    wasi_snapshot_preview1: {
      clock_time_get: (clock: number, _precision: bigint, result: number) => {
        const milliseconds = clock === 0 ? Date.now() : performance.now();
        view().setBigUint64(result, BigInt(Math.round(milliseconds * 1e6)), true);
        return 0;
      },
      environ_sizes_get: (count: number, size: number) => {
        for (const address of [count, size]) view().setUint32(address, 0, true);
        return 0;
      },
      environ_get: () => 0,
    },
  };
  // The C library links in more, such as its own files, which Camlet never uses.
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    (imports[group] ??= {})[name] ??= () => {
      throw new Error(`The module called ${name}, which its host lacks.`);
    };
  }

  const { exports } = await WebAssembly.instantiate(module, imports as WebAssembly.Imports);
  const memory = exports.memory as WebAssembly.Memory;
  (exports._initialize as () => void)();
  return exports as unknown as Camlet;
}
