// What the WebAssembly module asks of its host; server/wasm is the other side.

export type Reply = string | Uint8Array | undefined;

/** Any method may throw an error with a `code` such as ENOENT. So does one that a host lacks. */
export interface Host extends Partial<Files>, Partial<Streams> {
  /** The command line, as `parts`. */
  arguments(): string;
  variable?(name: string): Reply;

  /** Whether `receive` has anything to give. */
  hasInput(): boolean;
  /** The next bytes from the language client, with their headers. */
  receive(): Reply;
  /** One message for the client, without a header. */
  send(_: string, body: Uint8Array): void;
  /** Ends the session when this process ends. */
  watchProcess?(id: string): void;
}

/** As in server/files/os.h. */
export interface Files {
  /** `f` for a file, `d` for a folder, `o` for anything else. */
  kindOf(path: string): Reply;
  /** As `parts`: for each entry its kind or `-`, then `l` for a link or `-`, then its name. */
  list(folder: string): Reply;
  realPath(path: string): Reply;
  spelled(argument: string): Reply;
  /** `limit` is a number of bytes, in decimal. */
  read(path: string, limit: Uint8Array): Reply;
  readInput(_: string, limit: Uint8Array): Reply;
  replaceFile(path: string, bytes: Uint8Array): void;
  writeReadOnly(path: string, bytes: Uint8Array): void;
  append(path: string, bytes: Uint8Array): void;
  makeTemporaryFolder(): Reply;
}

/** A stream is "0", "1" or "2". */
export interface Streams {
  write(stream: string, bytes: Uint8Array): void;
  /** In decimal, and 0 if unknown. Nothing if the stream is no terminal. */
  terminalWidth(stream: string): Reply;
}

export function parts(texts: string[]): string {
  return texts.map((text) => `${text}\0`).join("");
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** What goes before a message of the language server protocol. */
export function headerFor(body: Uint8Array): string {
  return `Content-Length: ${body.length}\r\n\r\n`;
}
