// A browser compiles each function of the module when it is first called, which would make the first keys slow.
// So a spare instance, which shares the compiled code, checks some half-typed programs beforehand.
import { parts } from "../../../wasm/host";
import { instantiate } from "../../../wasm/module";
import { frame } from "./frame";

const sample = `type t = A | B of int
let rec size = function A -> 0 | B n -> n + String.length (string_of_int (size A)) * 2
let both f (x, y) = List.filter (fun z -> f z ^ "!" = x) [ y; if y > 1 then 2.0 else lenght x ]`;

export async function warmUp(module: WebAssembly.Module): Promise<void> {
  const input: Uint8Array[] = [];
  const spare = await instantiate(module, {
    arguments: () => parts(["--stdio"]),
    hasInput: () => input.length > 0,
    receive: () => input.shift(),
    send: () => undefined,
  });
  const post = (method: string, params: object, id?: number): void => {
    input.push(...frame(JSON.stringify({ jsonrpc: "2.0", id, method, params })));
    spare.serve(false);
  };
  spare.run();
  post("initialize", { capabilities: {} }, 1);
  const textDocument = { uri: "untitled:sample.ml", languageId: "camlet", version: 0, text: "" };
  post("textDocument/didOpen", { textDocument });
  const end = { line: sample.length, character: 0 };
  for (const text of sample) {
    post("textDocument/didChange", { textDocument, contentChanges: [{ range: { start: end, end }, text }] });
    // The user's own messages go first.
    await new Promise((resolve) => setTimeout(resolve));
  }
}
