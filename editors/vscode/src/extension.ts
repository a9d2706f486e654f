import * as vscode from "vscode";
import { registerExpressionCommands } from "./commands";
import { registerLambdaInput } from "./lambda-input";
import { handOver, servedLanguages } from "./languages";
import { Server } from "./server";

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = new Server(context.asAbsolutePath("server/camlet"));
  running = server;
  context.subscriptions.push(
    server.log,
    registerExpressionCommands(server, context.extensionUri),
    registerLambdaInput(),
    vscode.commands.registerCommand("camlet.restartServer", () => server.restart()),
    vscode.commands.registerCommand("camlet.showLog", () => server.log.show()),
    vscode.workspace.onDidOpenTextDocument(handOver),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("camlet.server.path") || change.affectsConfiguration("camlet.ocamlFiles")) {
        await serve(server);
      } else if (change.affectsConfiguration("camlet")) {
        await server.sendSettings();
      }
    }),
  );
  await serve(server);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

async function serve(server: Server): Promise<void> {
  await Promise.all([
    server.restart(),
    // The menus in package.json read this list.
    vscode.commands.executeCommand("setContext", "camlet.languages", servedLanguages()),
    ...vscode.workspace.textDocuments.map(handOver),
  ]);
}
