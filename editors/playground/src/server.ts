// The client's side of the language server in worker.ts, for one document.
import type { Diagnostic, Range } from "vscode-languageserver-types";
import type { Program } from "./link";

interface Message {
  id?: number;
  method?: string;
  params?: { version?: number; diagnostics: Diagnostic[] };
  result?: unknown;
  error?: { message: string };
}

export interface Change {
  range: Range;
  text: string;
}

export interface Listener {
  /** Only those of the latest text. */
  diagnostics(all: Diagnostic[]): void;
  failure(message: string): void;
}

const capabilities = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  },
};

export class Server {
  private worker: Worker | undefined;
  private readonly unanswered = new Map<number, (answer: Message) => void>();
  private lastId = 0;
  private version = 0;
  private uri = "";

  constructor(private readonly listener: Listener) {}

  /** In place of the document that was open. Starts the server if it is not running. */
  open({ dialect, text }: Program): void {
    if (this.worker === undefined) this.start();
    else this.send({ method: "textDocument/didClose", params: { textDocument: { uri: this.uri } } });
    this.uri = `untitled:program.${dialect}`;
    const textDocument = { uri: this.uri, languageId: "camlet", version: ++this.version, text };
    this.send({ method: "textDocument/didOpen", params: { textDocument } });
  }

  /** `whole` is asked only to start again after a failure. */
  change(contentChanges: Change[], whole: () => Program): void {
    if (this.worker === undefined) {
      this.open(whole());
      return;
    }
    const textDocument = { uri: this.uri, version: ++this.version };
    this.send({ method: "textDocument/didChange", params: { textDocument, contentChanges } });
  }

  /** About the document. Resolves to undefined if it has changed meanwhile or the server has stopped. */
  async ask<Result>(method: string, params: object = {}): Promise<Result | null | undefined> {
    if (this.worker === undefined) return undefined;
    const version = this.version;
    const { result, error } = await this.request(method, { textDocument: { uri: this.uri }, ...params });
    if (version !== this.version) return undefined;
    if (error) this.listener.failure(error.message);
    return result as Result | null | undefined;
  }

  private start(): void {
    this.worker = new Worker("worker.js");
    this.worker.addEventListener("message", ({ data }: MessageEvent<string>) => this.receive(JSON.parse(data) as Message));
    this.worker.addEventListener("error", (event) => this.stop(event.message || "It could not be loaded."));
    // The server takes messages in order, so nothing need wait for the answer.
    void this.request("initialize", { processId: null, rootUri: null, capabilities });
    this.send({ method: "initialized", params: {} });
  }

  private stop(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const answer of this.unanswered.values()) answer({});
    this.unanswered.clear();
    this.listener.failure(`The checker has stopped, and starts again at your next edit. ${reason}`);
  }

  private request(method: string, params: object): Promise<Message> {
    const id = ++this.lastId;
    this.send({ id, method, params });
    return new Promise((resolve) => this.unanswered.set(id, resolve));
  }

  private send(message: object): void {
    this.worker?.postMessage(JSON.stringify({ jsonrpc: "2.0", ...message }));
  }

  private receive(message: Message): void {
    const { id, method, params } = message;
    if (method === undefined && id !== undefined) {
      this.unanswered.get(id)?.(message);
      this.unanswered.delete(id);
    } else if (method === "textDocument/publishDiagnostics" && params?.version === this.version) {
      this.listener.diagnostics(params.diagnostics);
    }
  }
}
