// The thread that runs the module.
import fs from "node:fs";
import path from "node:path";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { codeOf, headerFor, type Host, parts } from "../host";
import { firstQuietTime, instantiate, stillServing } from "../module";
import { writeAll } from "./descriptors";
import { files } from "./files";
import { isWindows } from "./paths";
import { isVisible } from "./processes";

export interface Start {
  arguments: string[];
  /** For each standard stream that is a terminal, its width. */
  terminals: (number | undefined)[];
  /** One number: how many chunks of input have been posted and not taken. `null` is posted for the end. */
  waiting: Int32Array;
}

export type ToMain =
  | { kind: "serving" }
  | { kind: "watch"; process: number }
  | { kind: "show"; stream: number; bytes: Uint8Array };

/** What a shell reports of a process that SIGPIPE has ended. */
const brokenPipeStatus = 141;

/** Where Windows keeps what these name elsewhere. */
function windowsDefault(name: string): string | undefined {
  const { LOCALAPPDATA, USERPROFILE } = process.env;
  return { HOME: USERPROFILE, XDG_CACHE_HOME: LOCALAPPDATA, OPAMROOT: LOCALAPPDATA && `${LOCALAPPDATA}\\opam` }[name];
}

/** Resolves to the exit status. */
export async function work(main: MessagePort, start: Start): Promise<number> {
  const { terminals, waiting } = start;
  const tell = (message: ToMain): void => main.postMessage(message);
  const input = { hasEnded: false };
  const host: Host = {
    ...files,
    arguments: () => parts(start.arguments),
    variable: (name) => process.env[name] ?? (isWindows ? windowsDefault(name) : undefined),
    terminalWidth: (stream) => terminals[Number(stream)]?.toString(),
    write: (name, bytes) => {
      const stream = Number(name);
      try {
        // A console of Windows shows UTF-8 only through process.stdout, which is the main thread's.
        if (terminals[stream] === undefined) writeAll(stream, bytes);
        else tell({ kind: "show", stream, bytes: bytes.slice() });
      } catch (error) {
        if (codeOf(error) === "EPIPE" && stream === 1) process.exit(brokenPipeStatus);
        throw error;
      }
    },
    hasInput: () => Atomics.load(waiting, 0) > 0,
    receive: () => {
      Atomics.sub(waiting, 0, 1);
      const chunk = receiveMessageOnPort(main)?.message as Uint8Array | null;
      input.hasEnded ||= chunk === null;
      return chunk ?? undefined;
    },
    send: (_, body) => writeAll(1, Buffer.concat([Buffer.from(headerFor(body)), body])),
    // In a container the client's process may never be visible, which does not mean that it ended.
    // That is settled here, before the client has its answer and may end.
    watchProcess: (id) => {
      if (isVisible(Number(id))) tell({ kind: "watch", process: Number(id) });
    },
  };

  const module = new WebAssembly.Module(fs.readFileSync(path.join(__dirname, "camlet.wasm")));
  const camlet = await instantiate(module, host);
  let status = camlet.run();
  if (status === stillServing) tell({ kind: "serving" });
  for (let quietTime = firstQuietTime; status === stillServing; ) {
    if (!input.hasEnded && Atomics.wait(waiting, 0, 0, quietTime) === "timed-out") quietTime = camlet.tidyUp();
    status = camlet.serve(input.hasEnded);
  }
  return status;
}
