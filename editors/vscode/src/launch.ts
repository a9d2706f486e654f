// The one place that knows how the server is run: as a native process, or as WebAssembly under VS Code's own Node.js.
import * as vscode from "vscode";
import { type BaseLanguageClient, LanguageClient, type LanguageClientOptions, TransportKind } from "vscode-languageclient/node";
import { locateServer } from "./locate";
import { setting, workspaceFolder } from "./settings";

/** A client that is not started yet. Throws what the user should do. */
export async function createClient(extension: vscode.Uri, options: LanguageClientOptions): Promise<BaseLanguageClient> {
  const bundled = (file: string): string => vscode.Uri.joinPath(extension, "dist/server", file).fsPath;
  const server = await locateServer({
    setting: setting("server.path", "").trim(),
    native: bundled(`${process.platform}-${process.arch}/camlet`),
    webAssembly: bundled("wasm/camlet.js"),
    searchPath: process.env.PATH ?? "",
    trustedFolder: vscode.workspace.isTrusted ? workspaceFolder() : undefined,
  });
  options.outputChannel?.appendLine(`Starting ${"command" in server ? server.command : server.module}`);
  return new LanguageClient("camlet", "Camlet", { ...server, transport: TransportKind.stdio }, options);
}
