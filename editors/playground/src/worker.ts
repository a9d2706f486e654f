// The language server, in a worker. Each message either way is one JSON-RPC message, as text.
import { parts } from "../../../wasm/host";
import { firstQuietTime, instantiate } from "../../../wasm/module";
import { frame } from "./frame";
import { warmUp } from "./warm-up";

/** After work that took this many milliseconds, more keys may be waiting. */
const slow = 10;

const decoder = new TextDecoder();
const input: Uint8Array[] = [];
let onInput = (): void => undefined;

self.addEventListener("message", ({ data }: MessageEvent<string>) => {
  input.push(...frame(data));
  onInput();
});

async function load(): Promise<WebAssembly.Module> {
  const response = await fetch("camlet.wasm");
  if (!response.ok) throw new Error(`camlet.wasm could not be fetched (status ${response.status}).`);
  // Not every web server knows this type, which streaming insists on.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

async function start(): Promise<void> {
  const module = await load();
  const camlet = await instantiate(module, {
    arguments: () => parts(["--stdio"]),
    hasInput: () => input.length > 0,
    receive: () => input.shift(),
    send: (_, body) => self.postMessage(decoder.decode(body)),
    write: (_, bytes) => console.error(decoder.decode(bytes)),
  });
  camlet.run();

  let took = 0;
  let ended = 0;
  const serve = (): void => {
    const started = performance.now();
    camlet.serve(false);
    ended = performance.now();
    took = ended - started;
  };
  // A worker cannot see what is queued for it. A timer lets that in first, so that a burst of edits is analysed once.
  onInput = () => (took < slow ? serve() : void setTimeout(() => input.length > 0 && serve()));
  setInterval(() => performance.now() - ended > firstQuietTime && camlet.tidyUp(), firstQuietTime);
  serve();
  await warmUp(module);
}

start().catch(reportError);
