import * as vscode from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, TransportKind } from "vscode-languageclient/node";
import { servedLanguages } from "./languages";
import { locateServer } from "./locate";
import { serverSettings, setting, workspaceFolder } from "./settings";

/** The language server's process. Starts and stops are queued, so there is never more than one. */
export class Server {
  readonly log = vscode.window.createOutputChannel("Camlet");
  private client: LanguageClient | undefined;
  private queue = Promise.resolve();

  constructor(private readonly bundled: string) {}

  restart(): Promise<void> {
    this.queue = this.stop()
      .then(() => this.start())
      .catch((error: unknown) => void this.reportFailure(error));
    return this.queue;
  }

  stop(): Promise<void> {
    this.queue = this.queue.then(async () => {
      const client = this.client;
      this.client = undefined;
      // A server that has crashed or hangs refuses to stop, which must not prevent the next start.
      await client?.dispose().catch((error: unknown) => this.log.appendLine(String(error)));
    });
    return this.queue;
  }

  async sendSettings(): Promise<void> {
    await this.queue;
    if (!this.client?.isRunning()) return;
    await this.client.sendNotification(DidChangeConfigurationNotification.type, {
      settings: { camlet: serverSettings() },
    });
  }

  async request<Result>(method: string, params: object): Promise<Result | null> {
    await this.queue;
    if (!this.client?.isRunning()) throw new Error('The Camlet server is not running. Run "Camlet: Restart Server".');
    return this.client.sendRequest<Result | null>(method, params);
  }

  private async start(): Promise<void> {
    const command = await locateServer({
      setting: setting("server.path", "").trim(),
      bundled: this.bundled,
      searchPath: process.env.PATH ?? "",
      trustedFolder: vscode.workspace.isTrusted ? workspaceFolder() : undefined,
    });
    this.log.appendLine(`Starting ${command}`);
    this.client = new LanguageClient(
      "camlet",
      "Camlet",
      { command, transport: TransportKind.stdio },
      {
        documentSelector: servedLanguages().flatMap((language) => [
          { language, scheme: "file" },
          { language, scheme: "untitled" },
        ]),
        initializationOptions: () => ({ ...serverSettings(), hoverLanguage: "camlet", clientCommands: true }),
        outputChannel: this.log,
      },
    );
    await this.client.start();
  }

  private async reportFailure(error: unknown): Promise<void> {
    const message = error instanceof Error ? error.message : String(error);
    this.log.appendLine(message);
    const choice = await vscode.window.showErrorMessage(message, "Open Settings", "Show Log");
    if (choice === "Show Log") this.log.show();
    if (choice === "Open Settings") {
      await vscode.commands.executeCommand("workbench.action.openSettings", "camlet.server.path");
    }
  }
}
