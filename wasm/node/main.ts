// The `camlet` command under Node.js. The module runs in a worker, since only a worker can be given a
// large stack. This thread reads the language client's messages meanwhile, as the native I/O thread does.
import { isatty } from "node:tty";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { isVisible } from "./processes";
import { type Start, type ToMain, work } from "./worker";

/** Reserved, and used only by very long chains. */
const stackSizeMb = 256;
/** With this many chunks waiting, reading pauses until the server catches up. */
const backlog = 1024;
const backlogPause = 5;
const processPoll = 250;
const couldNotRun = 2;

function watch(id: number): void {
  setInterval(() => isVisible(id) || process.exit(1), processPoll).unref();
}

function forwardInput(worker: Worker, waiting: Int32Array): void {
  const post = (chunk: Buffer | null): void => {
    // A copy, or the whole buffer that it lies in would be sent.
    worker.postMessage(chunk && new Uint8Array(chunk));
    Atomics.add(waiting, 0, 1);
    Atomics.notify(waiting, 0);
    pace();
  };
  const pace = (): void => {
    if (Atomics.load(waiting, 0) < backlog) {
      process.stdin.resume();
    } else {
      process.stdin.pause();
      setTimeout(pace, backlogPause).unref();
    }
  };
  process.stdin.on("data", post);
  for (const event of ["end", "error"]) process.stdin.on(event, () => post(null));
  worker.on("exit", () => process.stdin.destroy());
}

function start(): void {
  const output = (stream: number): NodeJS.WriteStream => (stream === 1 ? process.stdout : process.stderr);
  const waiting = new Int32Array(new SharedArrayBuffer(4));
  const data: Start = {
    arguments: process.argv.slice(2),
    terminals: [0, 1, 2].map((stream) => (isatty(stream) ? (stream === 1 && output(stream).columns) || 0 : undefined)),
    waiting,
  };
  // The worker writes to the descriptors itself, so its own streams are not joined to this thread's.
  const worker = new Worker(__filename, { workerData: data, resourceLimits: { stackSizeMb }, stdout: true, stderr: true });
  worker.on("message", (message: ToMain) => {
    if (message.kind === "serving") forwardInput(worker, waiting);
    if (message.kind === "watch") watch(message.process);
    if (message.kind === "show") output(message.stream).write(message.bytes);
  });
  worker.on("error", (error: unknown) => {
    process.stderr.write(`camlet: internal error: ${error instanceof Error ? error.message : String(error)}\n`);
    process.exitCode = couldNotRun;
  });
  worker.on("exit", (status) => (process.exitCode ??= status));
}

if (isMainThread) start();
else if (parentPort) void work(parentPort, workerData as Start).then((status) => process.exit(status));
